// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SPI bus. CE has to rise in the middle of a transfer, which few
 * controllers can do with their chip select, so it is a GPIO and the bus stays
 * locked around it. Only 8-bit words, most significant bit first, are asked of
 * the controller.
 */

#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "compat.h"
#include "seglcd.h"

struct seglcd_spi_bus {
	struct seglcd_bus bus;
	struct spi_device *spi;
	/* An allocation of its own, for DMA; protected by the SPI bus lock */
	u8 *buffer;
};

static struct seglcd_spi_bus *to_spi_bus(struct seglcd_bus *bus)
{
	return container_of(bus, struct seglcd_spi_bus, bus);
}

static int seglcd_spi_setup(struct seglcd_bus *bus, struct device *dev)
{
	struct spi_device *spi = to_spi_bus(bus)->spi;
	u32 hz = bus->protocol->default_hz;
	int ret;

	ret = seglcd_forbid(dev, "max-bus-frequency-hz", "spi-max-frequency sets the speed");
	if (ret)
		return ret;

	bus->shared = device_get_child_node_count(dev->parent) > 1;

	/* Without the property, the SPI core has put in the controller's limit. */
	if (spi->max_speed_hz && device_property_present(dev, "spi-max-frequency"))
		hz = spi->max_speed_hz;

	spi->max_speed_hz = seglcd_bus_set_rate(bus, hz);
	spi->bits_per_word = 8;
	spi->mode &= ~(SPI_MODE_X_MASK | SPI_LSB_FIRST);
	spi->mode |= bus->protocol->falling_edge ? SPI_MODE_1 : SPI_MODE_0;
	/* Some controllers would hold DI high, even into a chip without power. */
	spi->mode |= spi->controller->mode_bits & SPI_MOSI_IDLE_LOW;

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret,
				     "the controller cannot send bytes in mode %u at spi-max-frequency %u\n",
				     bus->protocol->falling_edge, spi->max_speed_hz);

	return 0;
}

static void seglcd_spi_lock(struct seglcd_bus *bus)
{
	spi_bus_lock(to_spi_bus(bus)->spi->controller);
}

static void seglcd_spi_unlock(struct seglcd_bus *bus)
{
	spi_bus_unlock(to_spi_bus(bus)->spi->controller);
}

static int seglcd_spi_shift(struct seglcd_bus *bus, const u8 *bytes, size_t size)
{
	struct seglcd_spi_bus *spi_bus = to_spi_bus(bus);
	size_t limit = spi_max_transfer_size(spi_bus->spi);
	int ret = 0;

	while (size && !ret) {
		struct spi_transfer transfer = {
			.tx_buf = spi_bus->buffer,
			.len = min(size, limit),
		};
		struct spi_message message;

		memcpy(spi_bus->buffer, bytes, transfer.len);
		bytes += transfer.len;
		size -= transfer.len;

		spi_message_init_with_transfers(&message, &transfer, 1);
		ret = spi_sync_locked(spi_bus->spi, &message);
	}

	return ret;
}

/* Most controllers leave MOSI at the last bit. With the strobe low, nothing latches this. */
static void seglcd_spi_park(struct seglcd_bus *bus)
{
	const u8 zero = 0;

	seglcd_spi_shift(bus, &zero, 1);
}

static const struct seglcd_bus_ops seglcd_spi_ops = {
	.setup = seglcd_spi_setup,
	.lock = seglcd_spi_lock,
	.shift = seglcd_spi_shift,
	.unlock = seglcd_spi_unlock,
	.park = seglcd_spi_park,
};

static int seglcd_spi_probe(struct spi_device *spi)
{
	struct seglcd_spi_bus *spi_bus;

	spi_bus = devm_kzalloc(&spi->dev, sizeof(*spi_bus), GFP_KERNEL);
	if (!spi_bus)
		return -ENOMEM;

	spi_bus->buffer = devm_kmalloc(&spi->dev, SEGLCD_MAX_BYTES, GFP_KERNEL);
	if (!spi_bus->buffer)
		return -ENOMEM;

	spi_bus->bus.ops = &seglcd_spi_ops;
	spi_bus->spi = spi;

	return seglcd_probe(&spi->dev, &spi_bus->bus);
}

static void seglcd_spi_shutdown(struct spi_device *spi)
{
	seglcd_power_off(spi_get_drvdata(spi));
}

static struct spi_driver seglcd_spi_driver = {
	.driver = {
		.name = "seglcd",
		.of_match_table = seglcd_of_ids,
		.pm = pm_sleep_ptr(&seglcd_pm_ops),
	},
	.id_table = seglcd_spi_ids,
	.probe = seglcd_spi_probe,
	.shutdown = seglcd_spi_shutdown,
};

int __init seglcd_spi_bus_register(void)
{
	return spi_register_driver(&seglcd_spi_driver);
}

void seglcd_spi_bus_unregister(void)
{
	spi_unregister_driver(&seglcd_spi_driver);
}
