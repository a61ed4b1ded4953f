// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SPI wire. CE has to rise in the middle of a transfer, which few
 * controllers can do with their chip select, so it is a GPIO and the bus stays
 * locked around it. Only 8-bit words, most significant bit first, are asked of
 * the controller.
 */

#include <linux/acpi.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "spi.h"

#define BUFFER_SIZE	128

static void seglcd_spi_unlock(struct seglcd_wire *wire)
{
	spi_bus_unlock(to_spi_wire(wire)->spi->controller);
}

/* Sends @out, or fills @in, in as few messages as the controller allows. */
static int seglcd_spi_move(struct seglcd_spi_wire *w, const u8 *out, u8 *in, size_t size, u32 hz)
{
	size_t limit = min_t(size_t, spi_max_transfer_size(w->spi), BUFFER_SIZE);
	size_t done, len;
	int ret;

	for (done = 0; done < size; done += len) {
		struct spi_transfer transfer = {
			.tx_buf = out ? w->buffer : NULL,
			.rx_buf = in ? w->buffer : NULL,
			.len = min(size - done, limit),
			.speed_hz = hz,
		};
		struct spi_message message;

		len = transfer.len;
		if (out)
			memcpy(w->buffer, out + done, len);

		spi_message_init_with_transfers(&message, &transfer, 1);
		ret = spi_sync_locked(w->spi, &message);
		if (ret)
			return ret;

		if (in)
			memcpy(in + done, w->buffer, len);
	}

	return 0;
}

static int seglcd_spi_shift(struct seglcd_wire *wire, const u8 *bytes, size_t size)
{
	return seglcd_spi_move(to_spi_wire(wire), bytes, NULL, size, wire->hz);
}

static int seglcd_spi_sample(struct seglcd_wire *wire, u8 *bytes, size_t size, u32 hz)
{
	seglcd_wait(seglcd_half_period_ns(hz));

	return seglcd_spi_move(to_spi_wire(wire), NULL, bytes, size, hz);
}

static const struct seglcd_wire_ops seglcd_spi_ops = {
	.lock = seglcd_spi_lock,
	.unlock = seglcd_spi_unlock,
	.shift = seglcd_spi_shift,
	.sample = seglcd_spi_sample,
	.strobe = seglcd_wire_strobe_and_wait,
	.asks = seglcd_wire_asks,
};

struct seglcd_wire *seglcd_spi_wire(struct device *dev, const struct seglcd_wiring *wiring)
{
	struct spi_device *spi = to_spi_device(dev);
	struct seglcd_spi_wire *w;
	int ret;

	w = devm_kzalloc(dev, sizeof(*w), GFP_KERNEL);
	if (!w)
		return ERR_PTR(-ENOMEM);

	w->spi = spi;
	w->wire.bus = spi->controller;
	w->wire.min_hz = spi->controller->min_speed_hz;
	w->buffer = devm_kzalloc(dev, BUFFER_SIZE, GFP_KERNEL);
	if (!w->buffer)
		return ERR_PTR(-ENOMEM);

	ret = seglcd_wire_init(&w->wire, dev, &seglcd_spi_ops, wiring);
	if (ret)
		return ERR_PTR(ret);

	/* The SPI core knows the controller's highest rate, and that of an ACPI resource. */
	w->wire.hz = min_not_zero(has_acpi_companion(dev) ? wiring->max_hz : wiring->hz,
				  spi->max_speed_hz);

	if (!strcmp(dev_driver_string(spi->controller->dev.parent), "spi_gpio")) {
		w->wire.ops = &seglcd_spi_gpio_ops;
		return &w->wire;
	}

	spi->max_speed_hz = w->wire.hz;
	spi->bits_per_word = BITS_PER_BYTE;
	spi->mode &= ~(SPI_MODE_X_MASK | SPI_LSB_FIRST);
	spi->mode |= wiring->falling_edge ? SPI_MODE_1 : SPI_MODE_0;
	/* Some controllers would hold DI high, even into a chip without power. */
	spi->mode |= spi->controller->mode_bits & SPI_MOSI_IDLE_LOW;

	ret = spi_setup(spi);
	if (ret) {
		dev_err_probe(dev, ret,
			      "the controller cannot send bytes in mode %u at spi-max-frequency %u\n",
			      wiring->falling_edge, w->wire.hz);
		return ERR_PTR(ret);
	}

	return &w->wire;
}
