# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034 # the tests use the variables
#
# Shared by the scripts that tests/system/map-guest.sh runs in the guest.

# shellcheck source=tests/selftests/lib.sh
. /lib.sh
# shellcheck source=tests/host/map/person.sh
. /data/person.sh

work=$scratch
SEGLCD_OWN_BOARD=yes
