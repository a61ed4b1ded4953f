# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Usage, in the guest: in-guest.sh NAME VERBOSE STRIDE SEED

export SEGLCD_OWN_BOARD=yes SEGLCD_FIELD_DATA=/field-data TAP_VERBOSE="$2" SEGLCD_STRIDE="$3"
export SEGLCD_SEED="$4"
exec sh /kselftest/run_kselftest.sh --test "seglcd:$1.sh"
