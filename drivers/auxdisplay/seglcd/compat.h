/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The driver is written for the newest kernel. This header makes older ones,
 * from 6.1.79 on, look like it. Its shims carry the kernel's own names, but for
 * the three at the end, which stand for a type or a member that has changed.
 */
#ifndef SEGLCD_COMPAT_H
#define SEGLCD_COMPAT_H

#include <linux/version.h>

/* These lack <linux/cleanup.h>. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 79) || \
	(LINUX_VERSION_CODE >= KERNEL_VERSION(6, 2, 0) && \
	 LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0))
#error "seglcd needs Linux 6.5 or later, or 6.1.79 or later in the 6.1 series"
#endif

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>
#include <linux/timekeeping.h>

/* for hex_to_bin() */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

#ifndef SPI_MOSI_IDLE_LOW
#define SPI_MOSI_IDLE_LOW	0
#endif

#ifndef SPI_MOSI_IDLE_HIGH
#define SPI_MOSI_IDLE_HIGH	0
#endif

/* Stable kernels gained the return value too, so go by type, not by version. */
static inline int compat_gpiod_set(struct gpio_desc *desc, int value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(desc, value), int),
				     gpiod_set_value_cansleep(desc, value),
				     (gpiod_set_value_cansleep(desc, value), 0));
}

#define gpiod_set_value_cansleep	compat_gpiod_set

#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 2, 0)
static inline void ktime_get_snapshot_id(clockid_t clock, struct system_time_snapshot *snapshot)
{
	ktime_get_snapshot(snapshot);
}

#define monoraw	raw
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void compat_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *timer),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup	compat_hrtimer_setup
#endif

/* Only late releases of 6.1 have this helper. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
static inline const void *compat_spi_match_data(const struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);

	return device_get_match_data(&spi->dev) ?: id ? (const void *)id->driver_data : NULL;
}

#define spi_get_device_match_data	compat_spi_match_data
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
#define COMPAT_PWM_SIZE	ALIGN(sizeof(struct pwm_chip), sizeof(u64))

static inline struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int npwm,
						  size_t sizeof_priv)
{
	struct pwm_chip *chip = devm_kzalloc(dev, COMPAT_PWM_SIZE + sizeof_priv, GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = npwm;

	return chip;
}

#define pwmchip_get_drvdata(chip)	((void *)(chip) + COMPAT_PWM_SIZE)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
#define seglcd_devnode_device	struct device
#else
#define seglcd_devnode_device	const struct device
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define seglcd_gpio_set_result	void
#else
#define seglcd_gpio_set_result	int
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
#define SEGLCD_PWM_OWNER	.owner = THIS_MODULE,
#else
#define SEGLCD_PWM_OWNER
#endif

#endif
