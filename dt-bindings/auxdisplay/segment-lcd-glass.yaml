# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segment-lcd-glass.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Glass of a segment LCD

maintainers:
  - The seglcd project <seglcd@example.invalid>

description:
  A segment lies where one of the driver chip's segment pins crosses a common,
  and is named by the pair <pin common>. Both count from 1, as on a schematic.
  A segment belongs to one digit or one icon at most.

select: false

properties:
  leds:
    description: The icons.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 2

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-9a-f]+,[1-9a]$':
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description:
              The segments of the icon. Without level-style they light together.
            minItems: 1
            maxItems: 64
            items:
              items:
                - description: segment pin
                  minimum: 1
                  maximum: 2048
                - description: common
                  minimum: 1
                  maximum: 10

          level-style:
            description:
              The icon has as many levels of brightness as segments. At level n
              a bar lights its first n segments, a dot only the nth, and a gap
              all but the nth. Level 0 lights none.
            $ref: /schemas/types.yaml#/definitions/string
            enum: [ bar, dot, gap ]

        required:
          - reg

    required:
      - '#address-cells'
      - '#size-cells'

patternProperties:
  '^digits(-[A-Za-z0-9_-]{1,32})?$':
    description: A field of text. A glass has eight at most.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

      row:
        description:
          The field's place among those of the glass, 0 being the first. The
          default is its node's place, which applying an overlay reverses.
        $ref: /schemas/types.yaml#/definitions/uint32
        maximum: 7

      default-message:
        description: The text that the field shows at first, of up to 4095 bytes.
        $ref: /schemas/types.yaml#/definitions/string
        pattern: '^[\s\S]{0,4095}$'

      align:
        description: The side of the field to which a short text keeps.
        $ref: /schemas/types.yaml#/definitions/string
        enum: [ left, right ]
        default: left

      overflow:
        description:
          What a text that does not fit does. With auto a number is rounded, or
          else shown as dashes, and other text scrolls.
        $ref: /schemas/types.yaml#/definitions/string
        enum: [ auto, dashes, scroll ]
        default: auto

      scroll-step-ms:
        description: The time for which scrolling text rests on each digit.
        default: 500

      stale-ms:
        description:
          The field shows dashes if its text is not written for this long. 0
          means never.
        default: 0

    patternProperties:
      '^digit@[1-3]?[0-9a-f]$':
        type: object
        additionalProperties: false

        properties:
          reg:
            items:
              - items:
                  - description: position in the field, 0 being the leftmost
                    maximum: 63

          segments:
            description: |
              The strokes a to g, or a to f, g1, g2 and h to m. <0 0> stands
              for one that the glass lacks. Strokes that are wired together
              repeat their pair.

                 --a--       ---a---
                |     |     |\  |  /|
                f     b     f h i j b
                |     |     |  \|/  |
                 --g--       -g1 g2-
                |     |     |  /|\  |
                e     c     e k l m c
                |     |     |/  |  \|
                 --d--       ---d---
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 7
            maxItems: 14
            items:
              items:
                - description: segment pin
                  maximum: 2048
                - description: common
                  maximum: 10
            not:
              minItems: 8
              maxItems: 13

          extra-segments:
            description:
              Further segments that light with a stroke, such as the second half
              of the top bar of a 16-segment digit.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 14
            items:
              items:
                - description: stroke, counted from 0 in the order of segments
                  maximum: 13
                - description: segment pin
                  minimum: 1
                  maximum: 2048
                - description: common
                  minimum: 1
                  maximum: 10

          point:
            description: The decimal point to the right of the digit.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            items:
              - items:
                  - description: segment pin
                    minimum: 1
                    maximum: 2048
                  - description: common
                    minimum: 1
                    maximum: 10

          comma:
            description: A tail that lights with the point for a comma.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            items:
              - items:
                  - description: segment pin
                    minimum: 1
                    maximum: 2048
                  - description: common
                    minimum: 1
                    maximum: 10

          colon:
            description:
              The colon to the right of the digit, as one segment or as two
              dots, of which one may be the point.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 2
            items:
              items:
                - description: segment pin
                  minimum: 1
                  maximum: 2048
                - description: common
                  minimum: 1
                  maximum: 10

        required:
          - reg
          - segments

        dependencies:
          comma: [ point ]

    required:
      - '#address-cells'
      - '#size-cells'
      - digit@0

additionalProperties: true

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/leds/common.h>

    display {
        compatible = "onnn,lc75844";
        cl-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>;
        di-gpios = <&gpio 1 GPIO_ACTIVE_HIGH>;
        ce-gpios = <&gpio 2 GPIO_ACTIVE_HIGH>;

        digits-clock {
            #address-cells = <1>;
            #size-cells = <0>;
            default-message = "12";

            /* Half a digit, for the hours 10 to 12 */
            digit@0 {
                reg = <0>;
                segments = <0 0>, <1 1>, <1 1>, <0 0>, <0 0>, <0 0>, <0 0>;
            };

            digit@1 {
                reg = <1>;
                segments = <2 1>, <2 2>, <2 3>, <2 4>, <3 1>, <3 2>, <3 3>;
                point = <3 4>;
                colon = <3 4>, <1 2>;
            };
        };

        leds {
            #address-cells = <2>;
            #size-cells = <0>;

            led@14,1 {
                reg = <20 1>, <20 2>, <20 3>, <20 4>;
                function = "volume";
                level-style = "bar";
            };

            led@16,4 {
                reg = <22 4>;
                function = LED_FUNCTION_ALARM;
            };
        };
    };
