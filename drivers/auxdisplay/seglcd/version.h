/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The one version of the module, the packages and the tools. Scripts read the
 * definition with sed, so it stays on one line.
 */

#ifndef SEGLCD_VERSION_H
#define SEGLCD_VERSION_H

#define SEGLCD_VERSION "0.3"

#endif
