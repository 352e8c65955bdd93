# An edge-lit television with twelve strings.
format: 1
name: 32-inch television
chip: MP3389
supply: {min: 21.6 V, nominal: 24 V, max: 26.4 V}
ambient: 45 °C
leds:
  strings: 12
  series: 12
  current: 40 mA
  forward_voltage: {min: 3.0 V, nominal: 3.1 V, max: 3.2 V}
  dynamic_resistance: 8 Ω
