/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads what other programs save: text in any encoding, and CSV. Libraries do the work. */
#ifndef TOOLKIT_IMPORT_H
#define TOOLKIT_IMPORT_H

#include <iconv.h>

#include "../toolkit.h"

/* encoding.c */
iconv_t open_text(const char *name, const char *start, size_t size);
char *load_text(const char *name, const char *bytes, size_t size);

/* csv.c. Rows and columns count from 0, and @text lasts only for the call. */
typedef void take_cell_fn(void *context, unsigned int row, unsigned int column, const char *text);

bool split_csv(const char *text, char delimiter, take_cell_fn *take, void *context);

#endif
