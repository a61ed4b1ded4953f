// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller on GPIOs, as limited as most hardware: 8-bit words, most
 * significant bit first, modes 0 and 1, no regard for cs_off, and MOSI left at
 * the last bit. Documentation/test-rig.md has its interface.
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "fault.h"

/* Linux 6.1 has no way to ask for it, so there MOSI never idles high. */
#ifndef SPI_MOSI_IDLE_LOW
#define SPI_MOSI_IDLE_LOW	0
#endif

/* The SPI core runs one message at a time. */
struct test_host {
	struct gpio_desc *sck;
	struct gpio_desc *mosi;
	struct gpio_desc *miso;
	u32 max_transfer_size;
	atomic_t fail_message;
	u32 fail_after_bytes;
	u32 messages;
	u32 speed_hz;
};

static struct dentry *test_host_root;

/* MISO is sampled just before the clock's edge, so that a late level is missed. */
static u8 test_host_shift(struct test_host *host, u8 byte, bool cpha, bool receives)
{
	unsigned int half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, host->speed_hz);
	u8 received = 0;
	int bit;

	for (bit = 7; bit >= 0; bit--) {
		if (cpha)
			gpiod_set_value_cansleep(host->sck, 1);
		gpiod_set_value_cansleep(host->mosi, (byte >> bit) & 1);
		ndelay(half_ns);
		if (receives && gpiod_get_value_cansleep(host->miso))
			received |= BIT(bit);
		gpiod_set_value_cansleep(host->sck, !cpha);
		ndelay(half_ns);
		if (!cpha)
			gpiod_set_value_cansleep(host->sck, 0);
	}

	return received;
}

static bool test_host_unsafe_for_dma(const void *buffer)
{
	return buffer && (!virt_addr_valid(buffer) || object_is_on_stack(buffer));
}

static int test_host_send(struct spi_controller *ctlr, struct spi_message *message)
{
	struct test_host *host = spi_controller_get_devdata(ctlr);
	bool fails = fault_strikes(&host->fail_message);
	struct spi_transfer *transfer;
	unsigned int i;

	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		const u8 *bytes = transfer->tx_buf;
		u8 *answer = transfer->rx_buf, byte;

		if (WARN_ONCE(test_host_unsafe_for_dma(bytes) || test_host_unsafe_for_dma(answer),
			      "%s: the buffer is not safe for DMA\n", dev_name(&message->spi->dev)))
			return -EFAULT;
		if (transfer->len > host->max_transfer_size)
			return -EMSGSIZE;

		host->speed_hz = transfer->speed_hz;
		for (i = 0; i < transfer->len; i++, message->actual_length++) {
			if (fails && message->actual_length == host->fail_after_bytes)
				return -EIO;
			byte = test_host_shift(host, bytes ? bytes[i] : 0,
					       message->spi->mode & SPI_CPHA, answer);
			if (answer)
				answer[i] = byte;
		}
	}

	return fails ? -EIO : 0;
}

static int test_host_transfer(struct spi_controller *ctlr, struct spi_message *message)
{
	struct test_host *host = spi_controller_get_devdata(ctlr);

	message->status = test_host_send(ctlr, message);
	if (ctlr->mode_bits & SPI_MOSI_IDLE_LOW)
		gpiod_set_value_cansleep(host->mosi, !(message->spi->mode & SPI_MOSI_IDLE_LOW));
	host->messages++;
	spi_finalize_current_message(ctlr);

	return 0;
}

static size_t test_host_max_transfer_size(struct spi_device *spi)
{
	struct test_host *host = spi_controller_get_devdata(spi->controller);

	return host->max_transfer_size;
}

static void test_host_remove_dir(void *dir)
{
	debugfs_remove(dir);
}

static int test_host_debugfs_init(struct device *dev, struct test_host *host)
{
	struct dentry *dir = debugfs_create_dir(dev_name(dev), test_host_root);

	debugfs_create_atomic_t("fail_message", 0600, dir, &host->fail_message);
	debugfs_create_u32("fail_after_bytes", 0600, dir, &host->fail_after_bytes);
	debugfs_create_u32("messages", 0400, dir, &host->messages);
	debugfs_create_u32("speed_hz", 0400, dir, &host->speed_hz);

	return devm_add_action_or_reset(dev, test_host_remove_dir, dir);
}

static int test_host_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *ctlr;
	struct test_host *host;
	int ret;

	/* Its wrapper has another name in Linux 6.1. */
	ctlr = __devm_spi_alloc_controller(dev, sizeof(*host), false);
	if (!ctlr)
		return -ENOMEM;

	host = spi_controller_get_devdata(ctlr);
	host->sck = devm_gpiod_get(dev, "sck", GPIOD_OUT_LOW);
	if (IS_ERR(host->sck))
		return dev_err_probe(dev, PTR_ERR(host->sck), "sck-gpios\n");

	host->mosi = devm_gpiod_get(dev, "mosi", GPIOD_OUT_LOW);
	if (IS_ERR(host->mosi))
		return dev_err_probe(dev, PTR_ERR(host->mosi), "mosi-gpios\n");

	host->miso = devm_gpiod_get_optional(dev, "miso", GPIOD_IN);
	if (IS_ERR(host->miso))
		return dev_err_probe(dev, PTR_ERR(host->miso), "miso-gpios\n");

	host->max_transfer_size = U16_MAX;
	device_property_read_u32(dev, "max-transfer-size", &host->max_transfer_size);

	device_set_node(&ctlr->dev, dev_fwnode(dev));
	ctlr->bus_num = -1;
	ctlr->num_chipselect = 16;
	ctlr->mode_bits = SPI_CPHA;
	if (device_property_read_bool(dev, "mosi-idles-high"))
		ctlr->mode_bits |= SPI_MOSI_IDLE_LOW;
	ctlr->bits_per_word_mask = SPI_BPW_MASK(8);
	ctlr->flags = host->miso ? 0 : SPI_CONTROLLER_NO_RX;
	ctlr->min_speed_hz = 1000;
	ctlr->max_speed_hz = 50000000;
	ctlr->max_transfer_size = test_host_max_transfer_size;
	ctlr->transfer_one_message = test_host_transfer;

	ret = test_host_debugfs_init(dev, host);
	if (ret)
		return ret;

	return devm_spi_register_controller(dev, ctlr);
}

static const struct of_device_id test_host_ids[] = {
	{ .compatible = "seglcd,spi-test-host" },
	{ }
};
MODULE_DEVICE_TABLE(of, test_host_ids);

static struct platform_driver test_host_driver = {
	.driver = {
		.name = "spi-test-host",
		.of_match_table = test_host_ids,
	},
	.probe = test_host_probe,
};

static int __init test_host_init(void)
{
	test_host_root = debugfs_create_dir("spi-test-host", NULL);

	return platform_driver_register(&test_host_driver);
}
module_init(test_host_init);

MODULE_DESCRIPTION("Limited SPI controller for the seglcd tests");
MODULE_LICENSE("GPL");
