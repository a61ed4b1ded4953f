/* SPDX-License-Identifier: GPL-2.0-only */
/* All that the chip model knows. model.h tells how its parts fit together. */
#ifndef MODEL_STATE_H
#define MODEL_STATE_H

#include "board.h"

/* Time is in picoseconds, which lasts for 213 days. */
#define NS		1000ULL
#define US		(1000 * NS)
#define MS		(1000 * US)
#define SECOND		(1000 * MS)
#define NEVER		(~0ULL)

#define MAX_PAYLOAD	(MAX_CHAIN * SHIFT_BITS)
#define KEY_ROWS	6
#define NUM_KEYS	30
#define ANY_ADDRESS	0x100	/* of a board whose chip is not known */

enum level { LOW, HIGH, FLOATING };

enum violation {
	V_SETUP, V_HOLD, V_CLOCK_HIGH, V_CLOCK_LOW, V_CE_WAIT, V_CE_SETUP, V_CE_HOLD, V_EL_WIDTH,
	V_POWER_WAIT, V_INH_WAIT, V_OFF_TIME, V_DO_DELAY,
	V_ADDRESS, V_LENGTH, V_BLOCK, V_PADDING, V_RESERVED, V_FLOATING, V_UNASKED,
	V_SUPPLY_ORDER, V_INH_ORDER, V_UNPOWERED, V_POWER_CUT, V_GARBAGE, V_CLOCK_STOPPED,
	NUM_VIOLATIONS
};

#define BUS_TIMES	(BIT(V_POWER_WAIT) - 1)
#define ALL_TIMES	(BIT(V_ADDRESS) - 1)

struct rule {
	const char *name;
	__u64 minimum[2];	/* of a time, on a CCB chip and on a shift register */
};

enum diagnosis {
	D_WIRES_SWAPPED, D_SPI_PHASE,
	D_NO_POWER, D_NO_TRANSFERS, D_ADDRESS_REVERSED, D_WRONG_ADDRESS, D_NO_ADDRESS,
	D_CE_CHIP_SELECT, D_BIT_COUNT, D_INCOMPLETE, D_INH_LOW, D_INH_FLOATING, D_SC_SET, D_BU_SET,
	D_ASLEEP, D_RES_LOW, D_NO_CLOCK, D_PULSES_SHORT,
	NUM_DIAGNOSES
};

struct cause {
	const char *name;
	const char *explanation;
};

enum port_mode { PORT_SEGMENT, PORT_UNDEFINED, PORT_LOW, PORT_HIGH, PORT_PWM, PORT_CLOCK };

#define PWM_STEPS	64

struct port {
	enum port_mode mode;
	unsigned int value;	/* steps high, or the clock's divider */
};

/* What the chip's outputs do. */
struct view {
	unsigned int duty;
	const struct layout *layout;
	bool powered;
	bool in_reset;
	bool configured;	/* every control bit is defined */
	bool clock_stopped;	/* waveforms are on the glass, and yet they do not alternate */
	bool open;		/* a D bit of 1 would show */
	bool garbage;
	bool any_lit;
	bool lit[MAX_D + 1];
	unsigned int bias;	/* the denominator; 0 if unknown */
	__u64 frame_mhz;	/* millihertz; 0 if unknown */
	__u64 pwm_mhz;
	struct port port[MAX_PORTS];
	bool scanned[KEY_ROWS + 1];	/* the KS rows on which a press is noticed */
};

/* A place in the capture. */
struct moment {
	__u64 time;
	unsigned long line;
};

/* A fault on the bus, which counts once the chip takes the bit it concerns. */
struct suspect {
	struct moment when;
	__u64 measured;
	__u64 sample;
	bool held;
};

/* What a read of the keys gave. */
struct keys {
	bool known;
	bool kd[NUM_KEYS + 1];
	int sa;			/* UNDEFINED if the read stopped before it */
};

/* The transfer that is under way, in case it is such a read. */
struct key_read {
	bool unasked;		/* DO was high before it */
	unsigned int position;	/* the bit that DO has: 1 for KD1 */
	__u64 delay;		/* the least time that DO was given */
	struct moment hurried_at;
	struct keys keys;
};

/* When DI changed, as seen from a sampling edge. */
enum change { CHANGE_ELSEWHERE, CHANGE_AT_EDGE, CHANGE_JUST_AFTER };

#define NUM_BUS_LINES	(SIG_CE + 1)
#define NUM_WIRINGS	6	/* the orders of CL, DI and CE; the first is the given one */

/* A bare receiver, which takes the bus lines in one of those orders. */
struct trial {
	__u64 bits;		/* since the last edge of its CE */
	unsigned int byte;	/* the last eight of them */
	int address;
	bool understood;	/* it has had a transfer that the chip would take */
	bool refuted;
};

/* A bus that is too fast is so in every transfer. */
#define MAX_REPORTS	20

struct report {
	enum violation rule;
	struct moment when;
	bool last;		/* more of its kind are only counted */
	char text[128];
};

/* All that is lost with VDD. */
struct core {
	bool ram[MAX_D + 1];
	bool loaded[MAX_D + 1];
	unsigned char control[NUM_CONTROLS];
	unsigned char control_loaded[NUM_CONTROLS];
	unsigned int blocks_loaded;
	unsigned int last_block;

	__u64 samples;			/* sampling edges so far */
	__u64 samples_at_ce;		/* at the last edge of CE, or the last latch */
	bool history[MAX_PAYLOAD];	/* rings, by sample */
	__u64 sampled_at[MAX_PAYLOAD];
	unsigned char change[MAX_PAYLOAD];
	struct suspect suspect[NUM_VIOLATIONS];
	bool reset_worked;

	bool receiving;			/* CE was seen to rise */
	bool synchronised;		/* CE was seen to fall */
	bool address_leads;		/* the bits since the last edge of CE */
	unsigned int address;
	__u64 address_bits;
	__u64 started;
	struct key_read read;
};

struct transfer {
	const char *verdict;
	int address;			/* UNDEFINED without one */
	__u64 length;
	bool payload[MAX_PAYLOAD];	/* the last bits, if there are more */
	const struct layout *layout;
	const struct block *block;	/* NULL unless it is one */
	unsigned int index;		/* of that block in its layout */
	struct block tail;		/* as much of the block as a short transfer holds */
	const struct keys *keys;	/* NULL unless it is a read */
};

struct model {
	const struct board *board;
	const char *source;	/* the capture's name, for messages */
	FILE *log;		/* for violations and diagnoses */
	FILE *listing;		/* for the changes of the supplies and their like; or NULL */
	void (*on_transfer)(const struct model *m, const struct transfer *t);
	unsigned int waived;	/* violations that do not count */
	__u64 min_pulse;
	__u64 time_error;	/* by how much the capture may shorten an interval */
	__u64 sample_rate;	/* of the analyser, in hertz; 0 if unknown */
	long long origin;	/* what the capture calls the model's time 0 */
	bool cold;		/* the chip is known to have started empty */
	bool captured[NUM_SIGNALS];

	struct moment now;
	bool started;
	bool stale;		/* the view is out of date */
	unsigned long revision;	/* of the view */
	bool pin[NUM_SIGNALS];
	bool floating[NUM_SIGNALS];
	__u64 changed[NUM_SIGNALS];
	struct core core;
	struct view view;
	struct keys keys;	/* of the last read */

	__u64 latched_at, update_started, dark_since;
	__u64 update_time, period, discharge_time;
	unsigned int broken;	/* the power rules that are being broken */

	unsigned long long edges, transfers, ignored, reads, foreign;
	unsigned long long violations[NUM_VIOLATIONS];
	unsigned int violated;	/* the set of those that are not 0 */

	/* Evidence for the diagnoses. */
	bool ever_lit, ever_open;
	bool saw_address, saw_reversed, saw_chip_select;
	__u64 bits_at_level[2];	/* of CE */
	unsigned int foreign_address;
	bool miscounted;
	__u64 miscount;
	__u64 unaddressed;	/* the length of the last transfer that had no address */
	__u64 longer_chain;	/* the bits before a latch, if they would fill one */
	struct trial trial[NUM_WIRINGS];
	__u64 changes, changes_at_edge, changes_just_after;	/* of DI, in transfers */

	/* Reports that wait, because a fault of the wiring may yet explain them. */
	unsigned int num_waiting;
	struct report waiting[NUM_VIOLATIONS * MAX_REPORTS];
};

#endif
