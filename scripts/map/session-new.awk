# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the head of a new session for the display.

BEGIN {
	use_display()
	print "seglcd-map session 1"
	print "chip " chip
	print "duty " duty
	print "segments " segments
}
