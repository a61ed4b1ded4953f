# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016 # awk programs
#
# Counts what the driver costs, from the kernel's trace events. Each count
# takes a COMMAND, and covers the time for which that runs.

tracing=/sys/kernel/tracing

can_trace()
{
	[ -e $tracing/trace ] || mount -t tracefs none $tracing 2>/dev/null
	[ -e $tracing/events/gpio/gpio_value ] && [ -e $tracing/options/stacktrace ]
}

# trace EVENTS STACKS PROGRAM COMMAND...: run the awk PROGRAM over the EVENTS,
# each with its call stack if STACKS is 1. Fails if an event was lost.
trace()
(
	events=$1 program=$3
	echo 0 >$tracing/tracing_on
	echo 8192 >$tracing/buffer_size_kb
	echo 1 >$tracing/options/sym-offset
	echo "$2" >$tracing/options/stacktrace
	echo "$events" >$tracing/set_event || exit
	: >$tracing/trace
	shift 3

	echo 1 >$tracing/tracing_on
	"$@" >&2
	status=$?
	echo 0 >$tracing/tracing_on
	: >$tracing/set_event

	[ $status -eq 0 ] && ! grep '^overrun: [^0]' $tracing/per_cpu/*/stats >&2 &&
		awk "$program" $tracing/trace
)

# Prints how often the driver's work items and timers ran, and its GPIO calls.
count_wakeups()
{
	trace 'workqueue:workqueue_execute_start timer:timer_expire_entry
		timer:hrtimer_expire_entry gpio:gpio_value' 0 '
	/function.*seglcd/ { wakeups++ }
	/gpio_value:/ { calls++ }
	END { print wakeups + 0, calls + 0 }' "$@"
}

# Prints the number of allocations that have the driver in their call stack,
# and how many bytes of slab those still hold: the ones that the driver asked
# for itself, and all of them.
count_memory()
{
	trace 'kmem:kmalloc kmem:kmem_cache_alloc kmem:mm_page_alloc kmem:kfree
		kmem:kmem_cache_free' 1 '
	function field(name) {
		return match($0, " " name "=[^ ]*") ? \
			substr($0, RSTART + length(name) + 2, RLENGTH - length(name) - 2) : ""
	}
	/ (kfree|kmem_cache_free): / {
		delete own[field("ptr")]
		delete all[field("ptr")]
		open = 0
	}
	/ (kmalloc|kmem_cache_alloc|mm_page_alloc): / {
		ptr = field("ptr")
		size = field("bytes_alloc")
		direct = 1
		# An interrupt borrows the stack of whatever it interrupts.
		open = !/\] ..[hHs]/
	}
	open && /^ => .*\[seglcd\]/ {
		count++
		all[ptr] = size
		if (direct)
			own[ptr] = size
		open = 0
	}
	/^ => / && !/ _*(trace|devm_k|devm_add_action|devres_alloc|k[mvz]|kstrdup)/ { direct = 0 }
	END {
		for (ptr in own)
			own_bytes += own[ptr]
		for (ptr in all)
			all_bytes += all[ptr]
		print count + 0, own_bytes + 0, all_bytes + 0
	}' "$@"
}
