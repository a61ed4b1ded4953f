/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "../model/model.h"

/* picture.c */
const char *picture_hz(__u64 mhz);
const char *picture_ratio(unsigned int denominator);
const struct picture *take_picture(const struct model *m, const char *caption);

/* list.c */
void list_transfer(const struct model *m, const struct transfer *t);

/* state.c */
void print_keys(FILE *out, const struct keys *keys);
void print_state(FILE *out, const struct model *m, const char *mark);

/* survey.c */
void survey_start(struct model *m, struct board *board, bool use_tables);
void survey_transfer(const struct model *m, const struct transfer *t);
bool print_survey(FILE *out, const struct model *m);

/* live.c */
void live_draw(FILE *out, const struct picture *picture, bool colour);

#endif
