/* SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause) */
/*
 * Regular digits for 1/4-duty test boards. Digit x (in hex) starts at COM1 of
 * pin p and has its strokes in order. The rest of its pins is free for marks.
 */

#define PIN(p)		<(p) 1>, <(p) 2>, <(p) 3>, <(p) 4>
#define SEVEN(p)	PIN(p), <(p + 1) 1>, <(p + 1) 2>, <(p + 1) 3>
#define FOURTEEN(p)	PIN(p), PIN(p + 1), PIN(p + 2), <(p + 3) 1>, <(p + 3) 2>

#define FIELD		#address-cells = <1>; #size-cells = <0>
#define DIGIT(x, ...)	digit@x { reg = <0x##x>; segments = __VA_ARGS__; }
