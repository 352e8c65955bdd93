chip: MP3394S
supply: 12 V
leds: {strings: 8, series: 7, current: 20 mA, forward_voltage: 3.1 V, string_offsets: [0, 0.3, -0.6, 0, 0, 0.8, 0, 0]}
parts: {c_out: 1u, c_bulk: none, r_sense: 0.1, inductor: 33u, r_comp: 470, c_comp: 15n}
model: {soft_start: 50us, comp_source_limit: 300uA}
scenarios:
  check:
    duration: 450 us
    measure: [0..450us, 405us..450us]
    expect: [iled6.mean > 19 mA, vpin3.mean > 1.5 V]
