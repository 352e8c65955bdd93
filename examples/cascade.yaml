# Eight strings on a part with four channels: a second chip shares the converter of the first.
format: 1
name: 32-inch monitor
chip: MP3394S
supply: {min: 21.6 V, nominal: 24 V, max: 26.4 V}
ambient: 45 °C
leds:
  strings: 8
  series: 12
  current: 100 mA
  forward_voltage: {min: 2.9 V, nominal: 3.1 V, max: 3.2 V}
  dynamic_resistance: 3 Ω
