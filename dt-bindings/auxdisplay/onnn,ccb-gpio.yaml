# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/onnn,ccb-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: CCB bus on GPIOs

maintainers:
  - The seglcd project <seglcd@example.invalid>

description:
  Clock and data lines that several segment LCD drivers share. Either each chip
  has a strobe of its own, or they share CE as well and differ in their CCB
  addresses. Since an address need not be unique, the children have no reg.

properties:
  compatible:
    const: onnn,ccb-gpio

  cl-gpios:
    description: The clock line.
    maxItems: 1

  di-gpios:
    description: The data line.
    maxItems: 1

  ce-gpios:
    description: The chip enable line of the chips that have none of their own.
    maxItems: 1

patternProperties:
  '^display(-[a-z0-9-]+)?$':
    type: object
    additionalProperties: true

    properties:
      reg: false
      cl-gpios: false
      di-gpios: false

    required:
      - compatible

required:
  - compatible
  - cl-gpios
  - di-gpios

if:
  not:
    required:
      - ce-gpios
then:
  patternProperties:
    '^display(-[a-z0-9-]+)?$':
      oneOf:
        - required:
            - ce-gpios
        - required:
            - el-gpios

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    ccb {
        compatible = "onnn,ccb-gpio";
        cl-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>;
        di-gpios = <&gpio 1 GPIO_ACTIVE_HIGH>;

        display-0 {
            compatible = "onnn,lc75843";
            label = "left";
            ce-gpios = <&gpio 2 GPIO_ACTIVE_HIGH>;
        };

        display-1 {
            compatible = "onnn,lc75843";
            label = "right";
            ce-gpios = <&gpio 3 GPIO_ACTIVE_HIGH>;
        };
    };
