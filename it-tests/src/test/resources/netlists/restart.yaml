chip: MP3394S
supply: 12 V
leds: {strings: 4, series: 7, current: 40 mA, forward_voltage: 3.1 V}
parts: {c_out: 1u, c_bulk: none, r_sense: 0.1, inductor: 33u, r_comp: 470, c_comp: 15n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA}
scenarios:
  check:
    duration: 500 us
    events: [250us enable off, 301us enable on]
    measure: [0..500us, 450us..500us]
    expect: [iled1.mean > 39 mA]
