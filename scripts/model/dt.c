// SPDX-License-Identifier: GPL-2.0-only
/* Reads nodes and properties of a compiled device tree. Errors are fatal. */

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>

#include "dt.h"

#define MAX_DTB_SIZE	(16 << 20)

struct dt_node dt_open(const char *path)
{
	FILE *file = fopen(path, "rb");
	void *fdt = malloc(MAX_DTB_SIZE);
	size_t size;
	int error;

	if (!file || !fdt)
		die("%s: %s", path, strerror(errno));
	size = fread(fdt, 1, MAX_DTB_SIZE, file);
	if (ferror(file))
		die("%s: %s", path, strerror(errno));
	fclose(file);

	error = size < sizeof(struct fdt_header) ? -FDT_ERR_TRUNCATED : fdt_check_full(fdt, size);
	if (error)
		die("%s: not a compiled device tree of at most 16 MiB (%s)", path,
		    fdt_strerror(error));
	return (struct dt_node){ path, fdt, 0 };
}

void dt_close(struct dt_node root)
{
	free((void *)root.fdt);
}

void dt_die(struct dt_node node, const char *format, ...)
{
	char where[256] = "", cause[256];
	va_list args;

	va_start(args, format);
	vsnprintf(cause, sizeof(cause), format, args);
	va_end(args);
	if (fdt_get_path(node.fdt, node.offset, where, sizeof(where)))
		copy_text(where, sizeof(where), dt_name(node));
	die("%s: %s: %s", node.path, where, cause);
}

static struct dt_node at(struct dt_node node, int offset)
{
	node.offset = offset;
	return node;
}

struct dt_node dt_root(struct dt_node node)
{
	return at(node, 0);
}

struct dt_node dt_next(struct dt_node node)
{
	return at(node, fdt_next_node(node.fdt, node.offset, NULL));
}

struct dt_node dt_parent(struct dt_node node)
{
	return at(node, fdt_parent_offset(node.fdt, node.offset));
}

static struct dt_node skip_disabled(struct dt_node node)
{
	while (dt_exists(node) && !dt_enabled(node))
		node.offset = fdt_next_subnode(node.fdt, node.offset);
	return node;
}

struct dt_node dt_first_child(struct dt_node node)
{
	return skip_disabled(at(node, fdt_first_subnode(node.fdt, node.offset)));
}

struct dt_node dt_sibling(struct dt_node node)
{
	return skip_disabled(at(node, fdt_next_subnode(node.fdt, node.offset)));
}

/* The node that the first cell of a property refers to. */
struct dt_node dt_follow(struct dt_node node, const char *property)
{
	if (!dt_count(node, property))
		return at(node, -FDT_ERR_NOTFOUND);
	return at(node, fdt_node_offset_by_phandle(node.fdt, dt_cell(node, property, 0)));
}

bool dt_exists(struct dt_node node)
{
	return node.offset >= 0;
}

const char *dt_name(struct dt_node node)
{
	return fdt_get_name(node.fdt, node.offset, NULL) ?: "";
}

bool dt_enabled(struct dt_node node)
{
	const char *status = dt_string(node, "status", 0);

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

bool dt_has(struct dt_node node, const char *property)
{
	return fdt_getprop(node.fdt, node.offset, property, NULL);
}

bool dt_compatible(struct dt_node node, const char *compatible)
{
	return !fdt_node_check_compatible(node.fdt, node.offset, compatible);
}

const char *dt_string(struct dt_node node, const char *property, int index)
{
	return fdt_stringlist_get(node.fdt, node.offset, property, index, NULL);
}

unsigned int dt_count(struct dt_node node, const char *property)
{
	int size;

	return fdt_getprop(node.fdt, node.offset, property, &size) ? size / sizeof(fdt32_t) : 0;
}

__u32 dt_cell(struct dt_node node, const char *property, unsigned int index)
{
	const fdt32_t *cells = fdt_getprop(node.fdt, node.offset, property, NULL);

	if (index >= dt_count(node, property))
		dt_die(node, "%s is %s", property, cells ? "too short" : "missing");
	return fdt32_ld(&cells[index]);
}

__u32 dt_number(struct dt_node node, const char *property, __u32 min, __u32 max, __u32 fallback)
{
	__u32 value;

	if (!dt_has(node, property))
		return fallback;
	value = dt_cell(node, property, 0);
	if (value < min || value > max)
		dt_die(node, "%s is %u, not %u to %u", property, value, min, max);
	return value;
}
