chip: MP3393
supply: 24 V
leds: {strings: 8, series: 10, current: 30 mA, forward_voltage: 3.1 V}
dimming: {mode: analog}
parts: {c_out: 2.2u, c_bulk: none, r_sense: 0.1, inductor: 100u, r_comp: 470, c_comp: 33n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA, disconnect_ramp: 50us}
scenarios:
  check:
    duration: 700 us
    events: [450us dim 40%]
    measure: [0..700us, 630us..700us]
    expect: [iled1.min > 5 mA, iled1.max < 12.5 mA]
