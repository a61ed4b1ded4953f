# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/st,m8439.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ST M8439 and Microchip AY0438 static LCD drivers

maintainers:
  - The seglcd project <seglcd@example.invalid>

description:
  Each chip is a shift register with a latch that drives 32 segments against one
  backplane, which is common 1. In a chain the nearest chip has pins 1 to 32,
  the next 33 to 64, and so on. An external clock drives the backplane directly;
  the chip's own oscillator is divided by 256.

properties:
  compatible:
    enum:
      - microchip,ay0438
      - st,m8439

  el-gpios:
    description:
      The latch input (LOAD on the AY0438). Without it the input is taken to be
      tied high, and nothing else may use the clock and data lines.
    maxItems: 1

  max-bus-frequency-hz:
    description:
      The chips take up to 1500000, but only with a supply of 10 V. A higher
      value counts as that limit.
    default: 500000

  clock-frequency:
    minimum: 1000
    maximum: 100000
    default: 20480

  '#daisy-chained-devices':
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 32
    default: 1

  onnn,duty:
    description: The number of commons of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    const: 1

required:
  - compatible

allOf:
  - $ref: segment-lcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "st,m8439";
        cl-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>;
        di-gpios = <&gpio 1 GPIO_ACTIVE_HIGH>;
        el-gpios = <&gpio 2 GPIO_ACTIVE_HIGH>;
        #daisy-chained-devices = <2>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <30 1>, <31 1>, <32 1>, <33 1>, <34 1>, <35 1>, <36 1>;
            };
        };
    };
