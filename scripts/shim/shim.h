/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the driver's pure files need of the kernel, for a program on the host.
 * The compiler reads this file before each source, and shim.mk puts an empty
 * file in the place of each kernel header.
 */
#ifndef SHIM_H
#define SHIM_H

/* The shim stands for the newest kernel, which needs nothing of compat.h. */
#define SEGLCD_COMPAT_H

#include "base.h"
#include "bits.h"
#include "clock.h"
#include "device.h"
#include "node.h"
#include "chars.h"

#endif
