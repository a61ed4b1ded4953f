// SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
/*
 * What the example acpi-panel.asl expects of its machine: a GPIO controller, which is the
 * recorder with a key scanner. A second display hangs on an SPI controller, and a third
 * on shared GPIO lines.
 */

#define PROPERTIES ToUUID ("daffd814-6eba-4d8c-8a91-bc9bbf4aa301")
#define CHILDREN ToUUID ("dbb8e3e6-5886-4ba6-8795-1319f52a966b")

DefinitionBlock ("", "SSDT", 2, "SEGLCD", "RIG", 1)
{
	Device (\_SB.GPO0)
	{
		Name (_HID, "PRP0001")
		Name (_UID, "recorder")
		Name (_DSD, Package () {
			PROPERTIES, Package () {
				Package () { "compatible", "seglcd,gpio-recorder" },
			},
			CHILDREN, Package () {
				Package () { "keys-lcd0", "KEYS" },
			},
		})
		Name (KEYS, Package () { PROPERTIES, Package () {
			Package () { "chip", "lc75854" },
			Package () { "cl-line", 0 },
			Package () { "di-line", 1 },
			Package () { "ce-line", 2 },
			Package () { "do-line", 3 },
		} })
	}

	Device (\_SB.SPI0)
	{
		Name (_HID, "PRP0001")
		Name (_UID, "spi")
		Name (_CRS, ResourceTemplate () {
			GpioIo (Exclusive, PullDefault, , , , "\\_SB.GPO0") { 4, 5 }
		})
		Name (_DSD, Package () { PROPERTIES, Package () {
			Package () { "compatible", "seglcd,spi-test-host" },
			Package () { "sck-gpios", Package () { ^SPI0, 0, 0, 0 } },
			Package () { "mosi-gpios", Package () { ^SPI0, 0, 1, 0 } },
		} })

		Device (LCD1)
		{
			Name (_HID, "PRP0001")
			Name (_UID, "second")
			Name (_CRS, ResourceTemplate () {
				SpiSerialBusV2 (0, PolarityLow, FourWireMode, 8, ControllerInitiated,
					250000, ClockPolarityLow, ClockPhaseFirst, "\\_SB.SPI0")
				GpioIo (Exclusive, PullDefault, , , , "\\_SB.GPO0") { 6, 7 }
			})
			Name (_DSD, Package () { PROPERTIES, Package () {
				Package () { "compatible", "onnn,lc75847" },
				Package () { "label", "second" },
				Package () { "ce-gpios", Package () { ^LCD1, 0, 0, 0 } },
				Package () { "inh-gpios", Package () { ^LCD1, 0, 1, 1 } },
				Package () { "onnn,duty", 3 },
			} })
		}
	}

	Device (\_SB.CCB0)
	{
		Name (_HID, "PRP0001")
		Name (_UID, "shared")
		Name (_CRS, ResourceTemplate () {
			GpioIo (Exclusive, PullDefault, , , , "\\_SB.GPO0") { 8, 9, 10 }
		})
		Name (_DSD, Package () { PROPERTIES, Package () {
			Package () { "compatible", "onnn,ccb-gpio" },
			Package () { "cl-gpios", Package () { ^CCB0, 0, 0, 0 } },
			Package () { "di-gpios", Package () { ^CCB0, 0, 1, 0 } },
			Package () { "ce-gpios", Package () { ^CCB0, 0, 2, 0 } },
		} })

		Device (LCD2)
		{
			Name (_HID, "PRP0001")
			Name (_UID, "third")
			Name (_DSD, Package () { PROPERTIES, Package () {
				Package () { "compatible", "onnn,lc75847" },
				Package () { "label", "third" },
			} })
		}
	}
}
