// SPDX-License-Identifier: GPL-2.0-only
/*
 * The wire on the kernel's spi-gpio controller, which has no delays. Each message
 * here makes one edge of the clock, so that the wire can wait between them:
 *
 * - Selecting the device takes the clock to the mode's idle level. So an empty
 *   message makes the edge on which the chip samples.
 * - Without a select, a one-bit word finds the clock already past its first edge.
 *   So it sets the data and makes the other edge.
 *
 * Before Linux 6.12 nothing but a word can set the data. A CCB chip's clock must
 * therefore be high before each bit, and it stays high while CE changes, as the
 * bus allows. Its first rise comes before the address, where the chip ignores it.
 */

#include <linux/bitops.h>

#include "spi.h"

/* Runs @transfer in a mode in which the clock ends at @level, and waits half a period. */
static int seglcd_make_edge(struct seglcd_spi_wire *w, bool level,
			    struct spi_transfer *transfer, u32 hz)
{
	u32 idle = w->buffer[0] ? SPI_MOSI_IDLE_HIGH : SPI_MOSI_IDLE_LOW;
	struct spi_device *spi = w->spi;
	struct spi_message message;
	int ret;

	/* In both modes a word sets the data before its last edge, and makes no edge after it. */
	spi->mode &= SPI_CS_HIGH;
	spi->mode |= level ? SPI_MODE_2 : SPI_MODE_1;
	spi->mode |= idle & spi->controller->mode_bits;
	ret = spi_setup(spi);
	if (ret)
		return ret;

	spi_message_init_with_transfers(&message, transfer, 1);
	ret = spi_sync_locked(spi, &message);
	if (ret)
		return ret;

	w->clock_high = level;
	/* The clock cannot be read back, but the strobe is likely to be on its controller. */
	if (w->wire.strobe)
		seglcd_output_flush(w->wire.strobe);
	seglcd_wait(seglcd_half_period_ns(hz));

	return 0;
}

static int seglcd_set_clock(struct seglcd_spi_wire *w, bool level, u32 hz)
{
	struct spi_transfer empty = { };

	return seglcd_make_edge(w, level, &empty, hz);
}

/* The clock is at the level at which the chip has sampled, and comes back to it. */
static int seglcd_clock_bit(struct seglcd_spi_wire *w, bool bit, u32 hz)
{
	struct spi_transfer word = {
		.tx_buf = w->buffer, .len = 1, .bits_per_word = 1, .cs_off = 1,
	};
	bool sample = !w->wire.wiring->falling_edge;
	int ret;

	w->buffer[0] = bit;
	ret = seglcd_make_edge(w, !sample, &word, hz);
	if (ret)
		return ret;

	return seglcd_set_clock(w, sample, hz);
}

static int seglcd_spi_gpio_shift(struct seglcd_wire *wire, const u8 *bytes, size_t size)
{
	struct seglcd_spi_wire *w = to_spi_wire(wire);
	u32 hz = wire->hz;
	unsigned int mask;
	int ret;

	/* Another device may have left the clock at either level. */
	ret = seglcd_set_clock(w, !wire->wiring->falling_edge, hz);

	for (; size && !ret; size--, bytes++)
		for (mask = BIT(7); mask && !ret; mask >>= 1)
			ret = seglcd_clock_bit(w, *bytes & mask, hz);

	return ret;
}

/* DO is a GPIO too, so MISO is not needed. It is read just before the clock falls. */
static int seglcd_spi_gpio_sample(struct seglcd_wire *wire, u8 *bytes, size_t size, u32 hz)
{
	unsigned int bit;
	int ret;

	for (bit = 0; bit < size * BITS_PER_BYTE; bit++) {
		ret = seglcd_wire_read_bit(wire, bytes, bit);
		if (ret)
			return ret;

		ret = seglcd_clock_bit(to_spi_wire(wire), 0, hz);
		if (ret)
			return ret;
	}

	return 0;
}

static void seglcd_spi_gpio_unlock(struct seglcd_wire *wire)
{
	struct seglcd_spi_wire *w = to_spi_wire(wire);

	w->buffer[0] = 0;
	if (w->clock_high)
		seglcd_set_clock(w, 0, wire->hz);
	spi_bus_unlock(w->spi->controller);
}

const struct seglcd_wire_ops seglcd_spi_gpio_ops = {
	.lock = seglcd_spi_lock,
	.unlock = seglcd_spi_gpio_unlock,
	.shift = seglcd_spi_gpio_shift,
	.sample = seglcd_spi_gpio_sample,
	.strobe = seglcd_wire_strobe_and_wait,
	.asks = seglcd_wire_asks,
};
