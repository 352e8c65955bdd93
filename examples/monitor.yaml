# A 24-inch monitor. Only the requirement is given, so every part is sized.
format: 1
name: 24-inch monitor
chip: MP3394S
supply: {min: 10.8 V, nominal: 12 V, max: 13.2 V}
ambient: 40 °C
leds:
  strings: 4
  series: 10
  current: 120 mA
  forward_voltage: {min: 2.9 V, nominal: 3.1 V, max: 3.3 V}
  dynamic_resistance: 2.5 Ω
  max_current: 150 mA
scenarios:
  lose-a-string:
    duration: 40 ms
    events: [20ms open-string 2]
    measure: [38ms..40ms]
    expect: [vout.max < 40 V, iled1.mean > 115 mA]
  dim:
    duration: 40 ms
    events: [20ms dim 25%]
    measure: [30ms..40ms]
    expect: [iled1.mean > 28 mA, iled1.mean < 32 mA]
