// SPDX-License-Identifier: GPL-2.0-only
/* The words for a field's settings. A tree is checked against them even in a build without text. */

#include "text.h"

const char *const seglcd_aligns[SEGLCD_NUM_ALIGNS] = {
	[SEGLCD_ALIGN_LEFT] = "left",
	[SEGLCD_ALIGN_RIGHT] = "right",
};

const char *const seglcd_overflows[SEGLCD_NUM_OVERFLOWS] = {
	[SEGLCD_OVERFLOW_AUTO] = "auto",
	[SEGLCD_OVERFLOW_DASHES] = "dashes",
	[SEGLCD_OVERFLOW_SCROLL] = "scroll",
};
