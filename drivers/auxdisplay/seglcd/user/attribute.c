// SPDX-License-Identifier: GPL-2.0-only
/* What all attributes of a display have in common. */

#include "attribute.h"
#include "parse.h"

static const struct seglcd_attribute *to_seglcd_attribute(struct attribute *attr)
{
	return container_of(attr, struct seglcd_attribute, dev_attr.attr);
}

ssize_t seglcd_attr_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	CLASS(seglcd_draft, draft)(seglcd_of_device(dev), SEGLCD_USER);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	return to_seglcd_attribute(&attr->attr)->show(draft, buf);
}

ssize_t seglcd_attr_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	const struct seglcd_attribute *a = to_seglcd_attribute(&attr->attr);
	int ret;

	/* A whole page is most likely the first piece of something longer. */
	if (count >= PAGE_SIZE || !seglcd_is_string(buf, count))
		return -EINVAL;

	CLASS(seglcd_draft, draft)(seglcd_of_device(dev), SEGLCD_USER);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	ret = a->store(draft, buf);
	if (ret)
		return ret;

	ret = seglcd_commit(draft, a->flags);

	return ret && !(a->flags & SEGLCD_STANDS) ? ret : count;
}

umode_t seglcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct seglcd_info *info = seglcd_info(seglcd_of_device(kobj_to_dev(kobj)));
	const struct seglcd_attribute *a = to_seglcd_attribute(attr);

	return !a->present || a->present(info) ? attr->mode : 0;
}
