/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ZIP_H
#define ZIP_H

#include "capture.h"

#define MAX_MEMBER_NAME	64

/* An archive in memory. Its errors go to @c. */
struct zip {
	struct capture *c;
	const unsigned char *data;
	size_t size;
	unsigned int num_members;
	struct member *member;
};

struct member {
	char name[MAX_MEMBER_NAME];	/* empty if it is longer */
	unsigned int method;
	__u32 crc, packed_size, size, offset;
};

/* Takes the next bytes of a member. */
typedef void zip_sink(void *context, const unsigned char *bytes, size_t count);

bool zip_open(struct zip *zip);
void zip_close(struct zip *zip);
const struct member *zip_find(const struct zip *zip, const char *name);
bool zip_unpack(const struct zip *zip, const struct member *member, zip_sink *sink, void *context);

#endif
