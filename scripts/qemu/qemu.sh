# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # scripts/guest sets the variables
#
# Runs QEMU and judges the outcome. All comes through the one serial port that
# every machine has: the script's output, then the sections that init prints.

kernel_reports='WARNING:|BUG:|Oops|Internal error|Kernel panic|UBSAN:|cut here|Call trace:'
kernel_reports="$kernel_reports|INFO: (task|trying|rcu)|unreferenced object"

# qemu SECONDS LOG_LEVEL SIGNALS: with SIGNALS off, Ctrl-C goes to the guest.
qemu()
{
	words="console=ttyAMA0 loglevel=$2 log_buf_len=4M panic=-1 oops=panic nokaslr"
	words="$words mitigations=off cryptomgr.notests audit=0 printk.devkmsg=on"
	# After a panic nothing else would print the reports that led up to it.
	words="$words panic_print=32"
	# These only cost time under emulation.
	words="$words init_on_alloc=0 initcall_blacklist=jent_mod_init,bpf_tcp_ca_kfunc_init"
	words="$words,bpf_dummy_struct_ops_init,crypto_kdf108_init,init_blk_tracer,ksm_init"
	words="$words,load_system_certificate_list"
	limit=$1
	set -- -chardev "stdio,id=console,signal=$3" -serial chardev:console
	[ -z "$icount" ] || set -- "$@" -icount shift=0,sleep=off
	event=pl061_set_output
	[ "$machine" = virt ] || event=memory_region_ops_write
	[ -z "$trace" ] || set -- "$@" -trace $event -D "$trace"
	# The initramfs is in memory twice while it is unpacked.
	[ "$machine" != virt ] || set -- "$@" -m $((768 + 2 * $(du -m "$tmp/initramfs" | cut -f 1)))
	if [ -d "$tmp/acpi" ]; then
		set -- "$@" -bios /usr/share/qemu-efi-aarch64/QEMU_EFI.fd
	else
		set -- "$@" -dtb "$root/board.dtb"
	fi
	[ -z "$share" ] || set -- "$@" \
		-fsdev "local,id=share,security_model=none,path=$(printf %s "$share" | sed s/,/,,/g)" \
		-device virtio-9p-device,fsdev=share,mount_tag=share,bus=virtio-mmio-bus.0
	# shellcheck disable=SC2086 # a command with its options
	timeout --foreground -k 10 "$limit" $emulator "$@" -no-reboot -kernel "$kernel/Image" \
		-initrd "$tmp/initramfs" -append "$words$append"
}

section()
{
	sed -n "/^@@guest $1\$/,/^@@guest /{/^@@guest /!p}" "$out/console.log"
}

give_up()
{
	printf '%s: %s\n' "${0##*/}" "$2" >&2
	exit "$1"
}

run_script()
{
	# init reports a hang itself if it can, and gets the time to.
	{
		status=0
		qemu $((timeout + 60 + timeout / 4)) 1 on <"$input" 2>&1 || status=$?
		echo $status >"$tmp/qemu-status"
	} | tee "$out/console.log" |
		LC_ALL=C sed -un '/@@guest status /{s/@@guest status .*//; /./p; :rest; n; b rest}; p'

	section log >"$out/kernel.log"
	mkdir "$out/files"
	section files >"$tmp/files"
	[ ! -s "$tmp/files" ] || base64 -d "$tmp/files" | tar -xz -C "$out/files"

	status=$(sed -n 's/.*@@guest status //p' "$out/console.log")
	if [ "$status" = hung ] || [ "$(cat "$tmp/qemu-status")" = 124 ]; then
		tail -n 80 "$out/kernel.log" >&2
		give_up 124 "the guest hung: no end after $timeout s"
	fi
	if ! grep -aq '^@@guest end$' "$out/console.log"; then
		! grep -aq 'reboot: Power down' "$out/console.log" ||
			give_up 123 "the guest has switched itself off"
		give_up 125 "the guest crashed"
	fi
	# kmemleak gives up when it runs out of memory.
	case $append in
	*kmemleak=off*) ;;
	*) kernel_reports="$kernel_reports|kmemleak: .*disabled" ;;
	esac
	! grep -aE -B 3 -A 40 -m 3 "$kernel_reports" "$out/kernel.log" >&2 ||
		give_up 125 "the kernel reported a fault"
	exit "$status"
}
