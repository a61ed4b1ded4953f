# SPDX-License-Identifier: GPL-2.0-only
#
# The "nodes" command.

BEGIN {
	read_session()
	build_glass(0)
	for (d = 1; d <= segments; d++)
		if (d in answer)
			unasked = 0
		else
			unasked++
	# Earlier bits without an answer are those of ports.
	if (unasked && ENVIRON["MAP_USABLE"] == "")
		warn(FILE " has no answers from D" (segments - unasked + 1) " on")
	print_nodes("Glass mapped on the " chip " at " duty " duty")
}
