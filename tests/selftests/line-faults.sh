#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# GPIO lines that fail to change, as those of an expander can.
#
# board: faults
# kernels: latest

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

# The last call only lowers DI, once all has been latched.
each_edge()
{
	put segments 2
	calls_of put segments 7
	put segments 2
	for n in $(seq $((calls - 1))); do
		put "$rec/fail_set" "$n"
		refuses EIO segments 7
		reads segments 2
		eventually is_resent
		shows lit=2
	done
}

# inh_fails FROM TO: the lines stay dead for a second, so that the resends back off
# and cannot do the next write's work.
inh_fails()
{
	put inhibit "$1"
	put "$rec/fail_set" -1
	refuses EIO inhibit "$2"
	reads inhibit "$1"
	sleep 1
	put "$rec/fail_set" 0
	put inhibit "$2"
	shows "inh=$2"
}

# Suspend makes the calls that an unbind makes, and VDD's is the next.
failed_resume()
{
	for other in plain wired dimmer driven; do
		(use "$other" && unbind)
	done
	calls_of unbind
	bind
	put "$rec/fail_set" $((calls + 1))
	suspend_resume
	shows power=off
	refuses EIO segments 20
	suspend_resume
	put segments 20
	shows lit=20
}

begin
use plain
start_model --ignore length,address,block,padding
tap_check "a failure at each edge: the error, no change, and the glass heals" each_edge
use wired
tap_check "INH cannot be asserted: the error, and the next write does it" inh_fails 0 1
tap_check "the same if it cannot be released" inh_fails 1 0
use quad
tap_check "writes fail while a failed resume has left the chip off" failed_resume
tap_end
