// SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
/*
 * An invented faceplate on an LC75854, for a machine with ACPI: four digits, an
 * icon, a bar and two keys. CL, DI, CE and DO are lines 0 to 3 of the GPIO
 * controller \_SB.GPO0. Properties and child nodes are those of the device tree.
 */

#define PROPERTIES ToUUID ("daffd814-6eba-4d8c-8a91-bc9bbf4aa301")
#define CHILDREN ToUUID ("dbb8e3e6-5886-4ba6-8795-1319f52a966b")

DefinitionBlock ("", "SSDT", 2, "SEGLCD", "PANEL", 1)
{
	Device (\_SB.LCD0)
	{
		Name (_HID, "PRP0001")
		Name (_UID, "panel")

		/* With a restriction and a pull, ACPI would set the lines' first levels. */
		Name (_CRS, ResourceTemplate () {
			GpioIo (Exclusive, PullDefault, , , IoRestrictionNone,
				"\\_SB.GPO0") { 0, 1, 2, 3 }
		})

		Name (_DSD, Package () {
			PROPERTIES, Package () {
				Package () { "compatible", "onnn,lc75854" },

				/* The resource above, a place in its list, and 1 for active low */
				Package () { "cl-gpios", Package () { ^LCD0, 0, 0, 0 } },
				Package () { "di-gpios", Package () { ^LCD0, 0, 1, 0 } },
				Package () { "ce-gpios", Package () { ^LCD0, 0, 2, 0 } },
				Package () { "do-gpios", Package () { ^LCD0, 0, 3, 0 } },

				/* Two hex digits of row, two of column, and the key's code */
				Package () { "linux,keymap", Package () {
					0x02000073,	/* KEY_VOLUMEUP */
					0x02010072,	/* KEY_VOLUMEDOWN */
				} },

				/* A flag is on if it is there, whatever its value. */
				Package () { "autorepeat", 1 },
			},

			/* Each child has its name from the binding, and an object below. */
			CHILDREN, Package () {
				Package () { "digits", "DIGS" },
				Package () { "leds", "LEDS" },
			},
		})

		Name (DIGS, Package () {
			PROPERTIES, Package () {
				Package () { "default-message", "10.17" },
			},
			CHILDREN, Package () {
				Package () { "digit@0", "DIG0" },
				Package () { "digit@1", "DIG1" },
				Package () { "digit@2", "DIG2" },
				Package () { "digit@3", "DIG3" },
			},
		})

		Name (DIG0, Package () { PROPERTIES, Package () {
			Package () { "reg", 0 },
			Package () { "segments", Package () {
				1,1, 1,2, 1,3, 1,4, 2,1, 2,2, 2,3 } },
			Package () { "point", Package () { 2,4 } },
		} })

		Name (DIG1, Package () { PROPERTIES, Package () {
			Package () { "reg", 1 },
			Package () { "segments", Package () {
				3,1, 3,2, 3,3, 3,4, 4,1, 4,2, 4,3 } },
			Package () { "point", Package () { 4,4 } },
		} })

		Name (DIG2, Package () { PROPERTIES, Package () {
			Package () { "reg", 2 },
			Package () { "segments", Package () {
				5,1, 5,2, 5,3, 5,4, 6,1, 6,2, 6,3 } },
			Package () { "point", Package () { 6,4 } },
		} })

		Name (DIG3, Package () { PROPERTIES, Package () {
			Package () { "reg", 3 },
			Package () { "segments", Package () {
				7,1, 7,2, 7,3, 7,4, 8,1, 8,2, 8,3 } },
			Package () { "point", Package () { 8,4 } },
		} })

		Name (LEDS, Package () { CHILDREN, Package () {
			Package () { "led@9,1", "LED0" },
			Package () { "led@a,1", "LED1" },
		} })

		Name (LED0, Package () { PROPERTIES, Package () {
			Package () { "reg", Package () { 9,1 } },
			Package () { "function", "st" },
		} })

		Name (LED1, Package () { PROPERTIES, Package () {
			Package () { "reg", Package () { 10,1, 10,2, 10,3, 10,4 } },
			Package () { "function", "volume" },
			Package () { "level-style", "bar" },
		} })
	}
}
