# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo MESSAGE=...".

# Text that is too long for the glass scrolls.
printf '%s\n' "$MESSAGE" > message
draw
cat message
more=$((${#MESSAGE} - $(cat num_chars)))
for _ in $(seq 1 3 $((more < 24 ? more : 24))); do sleep 1; draw; done
