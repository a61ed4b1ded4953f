# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/onnn,ccb-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: onsemi (Sanyo) segment LCD drivers on the CCB bus

maintainers:
  - The seglcd project <seglcd@example.invalid>

description:
  These chips drive a multiplexed glass from a display RAM that is written over
  CCB, a serial bus that sends an address with CE low and the data with CE
  high. On most of them the first segment pins can be general-purpose outputs
  (ports) instead. Some also scan a matrix of keys, and report them on DO.

properties:
  compatible:
    oneOf:
      - enum:
          - onnn,lc450029
          - onnn,lc75823
          - onnn,lc75824
          - onnn,lc75826
          - onnn,lc75843
          - onnn,lc75844
          - onnn,lc75847
          - onnn,lc75853
          - onnn,lc75854
          - onnn,lc75874
          - onnn,lc75883
      - items:
          - enum:
              - princeton,pt6523
              - silan,sc75823
          - const: onnn,lc75823
      - items:
          - const: princeton,pt6524
          - const: onnn,lc75824
      - description: Any other CCB chip, described by onnn,transfers.
        const: onnn,ccb-lcd

  ce-gpios:
    description:
      The chip enable input. Absent where the onnn,ccb-gpio parent has it.
    maxItems: 1

  inh-gpios:
    description:
      The inhibit input. While it is asserted the glass is dark and the ports
      are low.
    maxItems: 1

  reset-gpios:
    description: The reset input RES, which is active low.
    maxItems: 1

  do-gpios:
    description:
      The data output of a chip that scans keys. It is an open drain, which the
      chip pulls low to ask for a read. On SPI it is wired to MISO as well.
    maxItems: 1

  linux,keymap:
    description:
      The keys. The row is the number of the KS pin less one, and the column is
      the number of the KI pin less one. Some rows share their pin with a
      segment, which neither the glass nor onnn,last-segment-pin may then reach.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 30
    items:
      maximum: 0x0504ffff

  autorepeat:
    description: A key that is held repeats.
    type: boolean

  wakeup-source:
    description:
      A key wakes the system. The chip then stays powered while the system
      sleeps.
    type: boolean

  poll-interval:
    description:
      The time in milliseconds between two looks at DO, if its GPIO has no
      interrupt.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 10000
    default: 20

  max-bus-frequency-hz:
    description:
      The chips take up to 3125000, but only with edges that take no time. A
      higher value counts as that limit.
    default: 1000000

  vlcd-supply:
    description: The supply of the glass.

  gpio-controller: true

  '#gpio-cells':
    description: Line 0 is port P1.
    const: 2

  gpio-line-names:
    minItems: 1
    maxItems: 12

  '#pwm-cells':
    description: PWM 0 is port P1.
    const: 3

  '#clock-cells':
    const: 0

  clock-output-names:
    maxItems: 1

  onnn,duty:
    description:
      The number of commons of the glass. The default is the most that the chip
      drives.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 10

  onnn,bias:
    description:
      2 for 1/2 bias, which needs VLCD1 tied to VLCD2, or 3 for 1/3 bias. The
      default is 3 where the chip offers a choice.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [ 2, 3 ]

  onnn,frame-frequency-hz:
    description:
      The frame frequency that suits the glass. The nearest setting is used.
    minimum: 1
    default: 100

  onnn,contrast-percent:
    description:
      The drive voltage as a share of VLCD. Less than 100 needs a VLCD of 4 V or
      more.
    minimum: 70
    maximum: 100
    default: 100

  onnn,num-ports:
    description:
      The number of pins, from S1 up, that are wired as ports. With onnn,ccb-lcd
      the constants of onnn,transfers must select them.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 12
    default: 0

  onnn,p1-clock-divider:
    description: Port P1 puts out the chip's clock, divided by this number.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [ 2, 8 ]

  onnn,ccb-address:
    description: The CCB address, as the datasheet writes it in hexadecimal.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xff

  onnn,key-address:
    description:
      The CCB address at which the keys are read. The default is the one after
      onnn,ccb-address.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xff

  onnn,transfers:
    description:
      The bits that follow the address, in wire order, written with the macros
      of <dt-bindings/auxdisplay/seglcd.h>. There are up to 8 transfers of up to
      256 bits; each is a whole number of bytes and ends with SEGLCD_END.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 2
    maxItems: 2056
    items:
      minimum: 0x10000000
      maximum: 0xf0000000

patternProperties:
  '-hog(-[0-9]+)?$':
    type: object
    required:
      - gpio-hog

required:
  - compatible

dependencies:
  reg:
    - ce-gpios
  cl-gpios:
    - ce-gpios
  linux,keymap:
    - do-gpios
  autorepeat:
    - do-gpios
  wakeup-source:
    - do-gpios
  poll-interval:
    - do-gpios
  onnn,key-address:
    - do-gpios
  gpio-controller:
    - onnn,num-ports
  '#pwm-cells':
    - onnn,num-ports
  '#clock-cells':
    - onnn,p1-clock-divider
  onnn,p1-clock-divider:
    - '#clock-cells'
    - onnn,num-ports

allOf:
  - $ref: segment-lcd-common.yaml#

  # Ports that do more than switch
  - if:
      properties:
        compatible:
          not:
            contains:
              const: onnn,lc75843
    then:
      properties:
        '#pwm-cells': false
        onnn,p1-clock-divider: false

  # Keys
  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - onnn,ccb-lcd
                - onnn,lc75853
                - onnn,lc75854
                - onnn,lc75883
    then:
      properties:
        do-gpios: false

  # A reset input
  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - onnn,ccb-lcd
                - onnn,lc75883
    then:
      properties:
        reset-gpios: false

  # Contrast
  - if:
      properties:
        compatible:
          not:
            contains:
              const: onnn,lc75847
    then:
      properties:
        onnn,contrast-percent: false

  # A known frame frequency
  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - onnn,lc450029
                - onnn,lc75823
                - onnn,lc75824
                - onnn,lc75843
                - onnn,lc75844
                - onnn,lc75847
                - onnn,lc75854
    then:
      properties:
        clock-frequency: false
        onnn,frame-frequency-hz: false

  # One supply, and an oscillator that a clock can replace
  - if:
      properties:
        compatible:
          contains:
            enum:
              - onnn,lc450029
              - onnn,lc75843
    then:
      properties:
        vlcd-supply: false
        clock-frequency:
          minimum: 210000
          maximum: 390000
    else:
      properties:
        clocks: false

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc450029
    then:
      properties:
        onnn,duty:
          enum: [ 3, 4 ]
        onnn,last-segment-pin:
          maximum: 53
        onnn,num-ports:
          const: 0
        onnn,bias:
          const: 3

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75823
    then:
      properties:
        onnn,duty:
          const: 3
        onnn,last-segment-pin:
          maximum: 52
        onnn,num-ports:
          const: 0
        clock-frequency:
          minimum: 19000
          maximum: 76000

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75824
    then:
      properties:
        onnn,duty:
          const: 4
        onnn,last-segment-pin:
          maximum: 51
        clock-frequency:
          minimum: 25000
          maximum: 100000

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75826
    then:
      properties:
        onnn,duty:
          const: 4
        onnn,last-segment-pin:
          maximum: 52
        onnn,num-ports:
          maximum: 8

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75843
    then:
      properties:
        onnn,duty:
          maximum: 4
        onnn,last-segment-pin:
          maximum: 28
        onnn,num-ports:
          maximum: 4

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75844
    then:
      properties:
        onnn,duty:
          const: 4
        onnn,last-segment-pin:
          maximum: 22
        onnn,num-ports:
          maximum: 4
        clock-frequency:
          minimum: 25000
          maximum: 100000

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75847
    then:
      properties:
        onnn,duty:
          enum: [ 3, 4 ]
        onnn,last-segment-pin:
          maximum: 106
        onnn,num-ports:
          maximum: 8
        clock-frequency:
          minimum: 19000
          maximum: 76000
      if:
        properties:
          onnn,duty:
            const: 4
      then:
        properties:
          onnn,last-segment-pin:
            maximum: 105

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75853
    then:
      properties:
        onnn,duty:
          const: 3
        onnn,last-segment-pin:
          maximum: 42
        onnn,num-ports:
          enum: [ 0, 2, 3, 4 ]
        inh-gpios: false

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75854
    then:
      properties:
        onnn,duty:
          const: 4
        onnn,last-segment-pin:
          maximum: 41
        clock-frequency:
          minimum: 25000
          maximum: 100000
        onnn,num-ports:
          enum: [ 0, 2, 3, 4 ]
        inh-gpios: false

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75874
    then:
      properties:
        onnn,duty:
          const: 4
        onnn,last-segment-pin:
          maximum: 66
        onnn,num-ports:
          maximum: 8

  - if:
      properties:
        compatible:
          contains:
            const: onnn,lc75883
    then:
      properties:
        onnn,duty:
          const: 3
        onnn,last-segment-pin:
          maximum: 57
        onnn,num-ports:
          enum: [ 0, 2, 3, 4 ]
        inh-gpios: false

  - if:
      properties:
        compatible:
          contains:
            const: onnn,ccb-lcd
    then:
      required:
        - onnn,ccb-address
        - onnn,duty
        - onnn,transfers

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "onnn,lc75843";
        label = "dash";
        cl-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>;
        di-gpios = <&gpio 1 GPIO_ACTIVE_HIGH>;
        ce-gpios = <&gpio 2 GPIO_ACTIVE_HIGH>;
        inh-gpios = <&gpio 3 GPIO_ACTIVE_LOW>;
        vdd-supply = <&reg_5v>;
        onnn,duty = <3>;
        onnn,num-ports = <4>;
        gpio-controller;
        #gpio-cells = <2>;
        #pwm-cells = <3>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <5 1>, <5 2>, <5 3>, <6 1>, <6 2>, <6 3>, <7 1>;
                point = <7 2>;
            };
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>

    display {
        compatible = "onnn,lc75854";
        cl-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>;
        di-gpios = <&gpio 1 GPIO_ACTIVE_HIGH>;
        ce-gpios = <&gpio 2 GPIO_ACTIVE_HIGH>;
        do-gpios = <&gpio 3 GPIO_ACTIVE_HIGH>;
        linux,keymap = <MATRIX_KEY(4, 4, KEY_MUTE)>, <MATRIX_KEY(2, 0, KEY_VOLUMEUP)>;
        wakeup-source;
    };

  - |
    #include <dt-bindings/auxdisplay/seglcd.h>
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "onnn,ccb-lcd";
            reg = <0>;
            spi-max-frequency = <1000000>;
            ce-gpios = <&gpio 2 GPIO_ACTIVE_HIGH>;
            onnn,ccb-address = <0x44>;
            onnn,duty = <4>;
            onnn,transfers = <SEGLCD_D(1, 44) SEGLCD_FIXED(9, 0) SEGLCD_SC SEGLCD_BU
                              SEGLCD_FIXED(1, 0) SEGLCD_END>,
                             <SEGLCD_D(45, 88) SEGLCD_FIXED(12, 1) SEGLCD_END>;
        };
    };
