# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/serial-display.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Monitors and projectors controlled over RS-232

maintainers:
  - The serial-display project <serial-display@example.org>

description:
  A display that takes its settings, the backlight's level among them, over a
  serial line with 8 data bits, no parity and no handshake. Its node is the
  child of the UART, and can be named by the backlight property of a panel.

$defs:
  input:
    description: The video input.
    $ref: /schemas/graph.yaml#/$defs/port-base
    unevaluatedProperties: false

    patternProperties:
      '^endpoint(@[0-9a-f]+)?$':
        $ref: /schemas/graph.yaml#/$defs/endpoint-base
        unevaluatedProperties: false

        properties:
          bus-width:
            description: The number of data lines of a parallel input.
            $ref: /schemas/types.yaml#/definitions/uint32
            enum: [16, 18, 24]
            default: 24

properties:
  compatible:
    oneOf:
      - enum:
          - chassis-plans,cpx2-173
          - chassis-plans,cpx2-173-sdi
          - digitalview,41780
          - digitalview,alr-1400
          - digitalview,alr-1920
          - digitalview,dvs-1600
          - digitalview,sp-1920
          - digitalview,svx-4096
          - hatteland,hm-20t07
          - hatteland,series-1
          - lg,70ul3e
          - lg,75uh5f-h
          - nec,me651
          - nec,np-v260x
          - nec,x841uhd
          - philips,bdl3550q
          - samsung,dm55e
          - samsung,qm55b-t
      - description: Any display of a family, which is asked for its model
        enum:
          - digitalview,controller
          - hatteland,scom
          - lg,display
          - nec,multisync
          - nec,projector
          - philips,sicp
          - samsung,mdc

  reg:
    description:
      The display's ID on a bus or chain, as its menu shows it. A display
      without one has to be alone on its line. Hatteland's is then reached by
      broadcast, Samsung's as ID 0, and the others as ID 1.
    maxItems: 1

  label:
    description:
      The display's name. It has up to 63 printable ASCII characters and no
      slash, and differs from that of every other backlight.

  current-speed:
    description: The baud rate, if it is not the model's default.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 300
    maximum: 4000000

  default-brightness:
    description:
      The level to set at start-up, no higher than the top level. Without it
      the display keeps the one that it has.
    $ref: /schemas/types.yaml#/definitions/uint32

  max-brightness:
    description:
      The real top level, in the display's own units. On some boards it depends
      on the inverter.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 32767

  brightness-source:
    description:
      The board has no backlight control wired, so the picture's black level
      stands in for it.
    $ref: /schemas/types.yaml#/definitions/string
    const: black-level

  poll-interval-ms:
    description:
      How often an idle display is asked whether it is there, at least 50 ms
      apart. With 0 it never is. The units of a bus inherit it.
    default: 5000
    maximum: 3600000

  reply-timeout-ms:
    description:
      The least time to wait for any answer, for a slow display or a slow path
      to it. It holds for all the units of a bus.
    minimum: 1
    maximum: 60000

  transmit-only:
    description:
      Nothing can be received, as on a cable without a receive wire. It holds
      for all the units of a bus.
    type: boolean

  ddc-i2c-bus:
    description: The bus on which the display's EDID can be read.
    $ref: /schemas/types.yaml#/definitions/phandle

  panel-timing:
    description: The video mode, if no EDID can be read.
    $ref: /schemas/display/panel/panel-timing.yaml#

  width-mm:
    description: The width of the picture, with panel-timing.

  height-mm:
    description: The height of the picture, with panel-timing.

  data-mapping:
    description: The video input is LVDS, with this mapping.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [jeida-18, jeida-24, vesa-24]

  port:
    $ref: '#/$defs/input'

  ports:
    $ref: /schemas/graph.yaml#/properties/ports

    properties:
      port@0:
        $ref: '#/$defs/input'

      port@1:
        description: The panel, bridge or connector that follows.
        $ref: /schemas/graph.yaml#/properties/port

    required:
      - port@0

  '#address-cells':
    const: 1

  '#size-cells':
    const: 0

patternProperties:
  '^display@[0-9a-f]+$':
    description:
      One unit of a bus or chain. Its compatible selects this schema in turn.
    type: object
    additionalProperties: true

    properties:
      reply-timeout-ms: false
      transmit-only: false

    required:
      - compatible
      - reg

required:
  - compatible

allOf:
  - not:
      required:
        - port
        - ports

  - if:
      properties:
        compatible:
          contains:
            pattern: '^(chassis-plans,|digitalview,|nec,np-|nec,projector)'
    then:
      properties:
        reg: false
      patternProperties:
        '^display@': false

  - if:
      properties:
        compatible:
          contains:
            pattern: '^hatteland,'
    then:
      properties:
        reg:
          items:
            - items:
                - minimum: 0
                  maximum: 15
      patternProperties:
        '^display@':
          properties:
            compatible:
              contains:
                pattern: '^hatteland,'

  - if:
      properties:
        compatible:
          contains:
            pattern: '^lg,'
    then:
      properties:
        reg:
          items:
            - items:
                - minimum: 1
                  maximum: 1000
      patternProperties:
        '^display@':
          properties:
            compatible:
              contains:
                pattern: '^lg,'

  - if:
      properties:
        compatible:
          contains:
            enum:
              - nec,me651
              - nec,multisync
              - nec,x841uhd
    then:
      properties:
        reg:
          items:
            - items:
                - minimum: 1
                  maximum: 100
      patternProperties:
        '^display@':
          properties:
            compatible:
              contains:
                enum:
                  - nec,me651
                  - nec,multisync
                  - nec,x841uhd

  - if:
      properties:
        compatible:
          contains:
            pattern: '^philips,'
    then:
      properties:
        reg:
          items:
            - items:
                - minimum: 1
                  maximum: 255
      patternProperties:
        '^display@':
          properties:
            compatible:
              contains:
                pattern: '^philips,'

  - if:
      properties:
        compatible:
          contains:
            pattern: '^samsung,'
    then:
      properties:
        reg:
          items:
            - items:
                - minimum: 0
                  maximum: 253
      patternProperties:
        '^display@':
          properties:
            compatible:
              contains:
                pattern: '^samsung,'

additionalProperties: false

examples:
  - |
    serial {
        mcu {
            compatible = "digitalview,dvs-1600";
            label = "panel";
            default-brightness = <128>;
        };
    };

  - |
    serial {
        mcu {
            compatible = "hatteland,scom";
            #address-cells = <1>;
            #size-cells = <0>;

            display@0 {
                compatible = "hatteland,hm-20t07";
                reg = <0>;
                label = "radar";
            };

            display@1 {
                compatible = "hatteland,series-1";
                reg = <1>;
                label = "chart";
            };
        };
    };

  - |
    serial {
        mcu {
            compatible = "lg,display";
            reply-timeout-ms = <3000>;
            #address-cells = <1>;
            #size-cells = <0>;

            display@1 {
                compatible = "lg,75uh5f-h";
                reg = <1>;
            };

            display@14 {
                compatible = "lg,display";
                reg = <20>;
            };
        };
    };

  - |
    serial {
        mcu {
            compatible = "chassis-plans,cpx2-173";
            ddc-i2c-bus = <&i2c1>;

            port {
                endpoint {
                    remote-endpoint = <&lcdif_out>;
                    bus-width = <18>;
                };
            };
        };
    };
