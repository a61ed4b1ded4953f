/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CHIP_ROWS_H
#define CHIP_ROWS_H

/* A row for each duty in chips.txt, then NULL. The Makefile makes them. */
extern const char *const chip_rows[];

#endif
