chip: MP3387A
supply: 12 V
leds: {strings: 6, series: 6, current: 15 mA, forward_voltage: 3.1 V}
dimming: {mode: mixed, frequency: 20 kHz}
parts: {c_out: 1u, c_bulk: none, inductor: 10u, r_comp: 470, c_comp: 10n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA}
scenarios:
  check:
    duration: 300 us
    events: [160us dim 50%, 200us dim 10%]
    measure: [0..300us, 250us..300us]
    expect: [iled1.min < 0.1 mA, iled1.max > 3.6 mA, iled1.max < 3.9 mA]
