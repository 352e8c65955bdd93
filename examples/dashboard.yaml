# An instrument cluster, which needs a qualified part and rides through a cold crank.
format: 1
name: instrument cluster
chip: MPQ3386
qualification: AEC-Q100
supply: {min: 9 V, nominal: 13.5 V, max: 16 V}
ambient: 85 °C
leds:
  strings: 6
  series: 8
  current: 20 mA
  forward_voltage: {min: 3.0 V, nominal: 3.2 V, max: 3.3 V}
  dynamic_resistance: 20 Ω
scenarios:
  crank:
    duration: 40 ms
    events: [20ms supply 6V over 1ms, 30ms supply 13.5V over 5ms]
    measure: [25ms..30ms]
    expect: [iled1.mean > 19 mA]
