chip: MP3389
supply: 24 V
leds: {strings: 10, series: 10, current: 20 mA, forward_voltage: 3.1 V}
parts: {c_out: 1u, c_bulk: none, r_sense: 0.1, inductor: 68u, r_comp: 470, c_comp: 15n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA, disconnect_ramp: 50us, short_clocks: 30}
scenarios:
  check:
    duration: 400 us
    measure: [0..400us, 360us..400us]
    expect: [iled10.mean > 19 mA]
