chip: MP3394S
supply: 12 V
leds: {strings: 4, series: 7, current: 40 mA, forward_voltage: 3.1 V}
parts: {c_out: 1u, c_bulk: none, r_sense: 0.8, inductor: 47u, r_comp: 470, c_comp: 15n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA}
scenarios:
  check:
    duration: 300 us
    measure: [0..300us, 270us..300us]
    expect: [iled1.mean > 20 mA, iled1.max < 35 mA, comp.min > 2.89 V]
