// SPDX-License-Identifier: GPL-2.0-only
/* Reads as much of the ZIP format as a sigrok session uses. zlib does the unpacking. */

#include <stdlib.h>
#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

#include "zip.h"

#define MAX_COMMENT	0xffff
#define STORED		0

/* The offsets of fields in the record that ends an archive. */
enum { END_COUNT = 10, END_DIRECTORY = 16, END_SIZE = 22 };

/* The same for an entry of the directory, and for the header before a member's data. */
enum {
	ENTRY_METHOD = 10, ENTRY_CRC = 16, ENTRY_PACKED = 20, ENTRY_UNPACKED = 24, ENTRY_NAME = 28,
	ENTRY_EXTRA = 30, ENTRY_COMMENT = 32, ENTRY_OFFSET = 42, ENTRY_SIZE = 46,
};

enum { HEADER_NAME = 26, HEADER_EXTRA = 28, HEADER_SIZE = 30 };

static unsigned int le16(const unsigned char *bytes)
{
	return bytes[0] | bytes[1] << 8;
}

static __u32 le32(const unsigned char *bytes)
{
	return le16(bytes) | le16(bytes + 2) << 16;
}

/* Returns NULL unless @size bytes lie at @offset, and start with @magic. */
static const unsigned char *record(const struct zip *zip, __u64 offset, __u64 size,
				   const char *magic)
{
	if (offset + size > zip->size || memcmp(zip->data + offset, magic, strlen(magic)) != 0)
		return NULL;
	return zip->data + offset;
}

static const unsigned char *find_end(const struct zip *zip)
{
	const unsigned char *end = NULL;

	for (size_t i = END_SIZE; !end && i <= zip->size && i <= END_SIZE + MAX_COMMENT; i++)
		end = record(zip, zip->size - i, END_SIZE, "PK\5\6");
	return end;
}

/* Reads the entry at @offset, and moves that on to the next. */
static bool read_entry(const struct zip *zip, __u64 *offset, struct member *member)
{
	const unsigned char *entry = record(zip, *offset, ENTRY_SIZE, "PK\1\2");
	unsigned int length = entry ? le16(entry + ENTRY_NAME) : 0;

	if (!entry || !record(zip, *offset + ENTRY_SIZE, length, ""))
		return false;
	if (length < MAX_MEMBER_NAME)
		memcpy(member->name, entry + ENTRY_SIZE, length);
	member->method = le16(entry + ENTRY_METHOD);
	member->crc = le32(entry + ENTRY_CRC);
	member->packed_size = le32(entry + ENTRY_PACKED);
	member->size = le32(entry + ENTRY_UNPACKED);
	member->offset = le32(entry + ENTRY_OFFSET);
	*offset += ENTRY_SIZE + length + le16(entry + ENTRY_EXTRA) + le16(entry + ENTRY_COMMENT);
	return true;
}

/* Reads the directory. Call zip_close() even if this fails. */
bool zip_open(struct zip *zip)
{
	const unsigned char *end = find_end(zip);
	__u64 offset, packed = 0;

	if (!end)
		return input_error(zip->c, "the archive has no directory; is the file cut short?");
	zip->num_members = le16(end + END_COUNT);
	offset = le32(end + END_DIRECTORY);
	if (zip->num_members == 0xffff || offset == 0xffffffff)
		return input_error(zip->c,
				   "the archive is ZIP64; convert it with sigrok-cli -O vcd");

	zip->member = must_have(calloc(zip->num_members + 1, sizeof(*zip->member)));
	for (unsigned int i = 0; i < zip->num_members; i++) {
		bool found = read_entry(zip, &offset, &zip->member[i]);

		/* Members that overlap would take far more time than the file's size suggests. */
		packed += zip->member[i].packed_size;
		if (!found || packed > zip->size)
			return input_error(zip->c, "the archive's directory is damaged");
	}
	return true;
}

void zip_close(struct zip *zip)
{
	free(zip->member);
}

const struct member *zip_find(const struct zip *zip, const char *name)
{
	for (unsigned int i = 0; i < zip->num_members; i++)
		if (!strcmp(zip->member[i].name, name))
			return &zip->member[i];
	return NULL;
}

static bool inflate_member(const unsigned char *packed, const struct member *member,
			   zip_sink *sink, void *context)
{
	z_stream stream = { .next_in = packed, .avail_in = member->packed_size };
	int status = inflateInit2(&stream, -MAX_WBITS);
	unsigned char bytes[1 << 16];
	unsigned long crc = 0;

	while (status == Z_OK) {
		stream.next_out = bytes;
		stream.avail_out = sizeof(bytes);
		status = inflate(&stream, Z_NO_FLUSH);
		if (stream.total_out > member->size)
			break;
		crc = crc32(crc, bytes, stream.next_out - bytes);
		sink(context, bytes, stream.next_out - bytes);
	}
	inflateEnd(&stream);
	return status == Z_STREAM_END && stream.total_out == member->size && crc == member->crc;
}

static bool unpack(const struct zip *zip, const struct member *member, zip_sink *sink,
		   void *context)
{
	const unsigned char *header = record(zip, member->offset, HEADER_SIZE, "PK\3\4"), *packed;

	if (!header)
		return false;
	packed = record(zip, (__u64)member->offset + HEADER_SIZE + le16(header + HEADER_NAME) +
			le16(header + HEADER_EXTRA), member->packed_size, "");
	if (!packed)
		return false;
	if (member->method == Z_DEFLATED)
		return inflate_member(packed, member, sink, context);
	if (member->method != STORED || member->size != member->packed_size ||
	    crc32(0, packed, member->size) != member->crc)
		return false;
	sink(context, packed, member->size);
	return true;
}

/* Gives @sink no more than the member's size. */
bool zip_unpack(const struct zip *zip, const struct member *member, zip_sink *sink, void *context)
{
	return unpack(zip, member, sink, context) ||
	       input_error(zip->c, "the archive's member %s is damaged", member->name);
}
