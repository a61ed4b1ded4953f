// SPDX-License-Identifier: GPL-2.0-only
/* What all attributes have in common. */

#include "attribute.h"
#include "parse.h"

ssize_t seglcd_attr_show(struct device *dev, struct device_attribute *dev_attr, char *buf)
{
	const struct seglcd_attribute *attr = to_seglcd_attribute(&dev_attr->attr);

	CLASS(seglcd_view, state)(to_seglcd(dev));

	return attr->show(state, attr->arg, buf);
}

static int seglcd_attr_vet(const struct seglcd_attribute *attr, const char *buf, size_t count)
{
	if (attr->size)
		return count == attr->size ? 0 : -EINVAL;
	if (!seglcd_is_string(buf, count))
		return -EINVAL;
	if (count < PAGE_SIZE)
		return 0;

	/* sysfs cuts a longer write at a page, and would bring the rest as a new value. */
	if (!attr->is_text)
		return -EINVAL;

	return buf[count - 1] == '\n' ? 0 : -EMSGSIZE;
}

ssize_t seglcd_attr_store(struct device *dev, struct device_attribute *dev_attr, const char *buf,
			  size_t count)
{
	const struct seglcd_attribute *attr = to_seglcd_attribute(&dev_attr->attr);
	int ret;

	ret = seglcd_attr_vet(attr, buf, count);
	if (ret)
		return ret;

	CLASS(seglcd_user_draft, draft)(to_seglcd(dev));
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	ret = attr->store(draft, attr->arg, buf);
	if (ret)
		return ret;

	if (attr->no_bus)
		seglcd_commit_later(draft);
	else
		ret = seglcd_commit(draft);

	return ret ?: count;
}
