# A large, bright panel, whose strings run through external PNPs.
format: 1
name: 55-inch signage
chip: MP3393
supply: {min: 21.6 V, nominal: 24 V, max: 26.4 V}
ambient: 50 °C
leds:
  strings: 8
  series: 12
  current: 150 mA
  forward_voltage: {min: 3.0 V, nominal: 3.1 V, max: 3.3 V}
  dynamic_resistance: 2.5 Ω
