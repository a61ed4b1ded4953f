# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segment-lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of serial segment LCD drivers

maintainers:
  - The seglcd project <seglcd@example.invalid>

description: |
  These chips take a clock (CL), data (DI) and a strobe, in one of three ways:
    - on GPIOs of their own, given by cl-gpios and di-gpios;
    - on shared GPIOs, as children of an onnn,ccb-gpio node;
    - on SCK and MOSI, as children of an SPI controller. The strobe is no chip
      select, so it is a GPIO here too, and the controller's chip select stays
      unconnected.

select: false

properties:
  reg:
    maxItems: 1

  label:
    description: The name of the display, unique on the board.
    pattern: '^[A-Za-z0-9_-]{1,32}$'

  cl-gpios:
    description: The clock input.
    maxItems: 1

  di-gpios:
    description: The data input.
    maxItems: 1

  max-bus-frequency-hz:
    description:
      The highest clock rate that the wiring of the GPIOs can carry. Each chip's
      binding gives the default and the chip's own limit.
    minimum: 1000

  vdd-supply:
    description: The logic supply.

  discharge-delay-ms:
    description:
      The time that the board needs between darkening the glass and cutting the
      supplies.
    maximum: 10000
    default: 0

  blink-ms:
    description: The length of each phase of a blink.
    minimum: 50
    maximum: 60000
    default: 500

  refresh-ms:
    description:
      The time after which everything is sent again, so that a chip that has
      lost its state recovers. It is 10 or more, or 0 for never. The default is
      0 on a shift register without EL, where a refresh would flicker.
    oneOf:
      - const: 0
      - minimum: 10
    default: 5000

  retain-state-suspended:
    description:
      The picture, the ports, the supplies and the clock stay as they are while
      the system sleeps.
    type: boolean

  retain-state-shutdown:
    description:
      The picture, the ports, the supplies and the clock stay as they are when
      the system reboots or powers off.
    type: boolean

  clocks:
    description: The external clock, where the chip's oscillator is not used.
    maxItems: 1

  clock-frequency:
    description:
      The frequency of the chip's oscillator on this board, if it is not the
      typical one of the datasheet.

  onnn,last-segment-pin:
    description:
      The highest segment pin that is wired to the glass. The default is the
      last one of the chip that is not needed for a row of keys.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 2048

dependencies:
  cl-gpios: [ di-gpios ]
  di-gpios: [ cl-gpios ]

allOf:
  - $ref: segment-lcd-glass.yaml#

  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        cl-gpios: false
        di-gpios: false
        max-bus-frequency-hz: false

  - if:
      required:
        - clocks
    then:
      properties:
        clock-frequency: false

additionalProperties: true
