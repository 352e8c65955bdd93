chip: MP3394S
supply: 12 V
leds: {strings: 4, series: 7, current: 40 mA, forward_voltage: 3.1 V}
parts: {c_out: 1u, c_bulk: none, r_sense: 0.1, inductor: 33u, r_comp: 470, c_comp: 15n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA, short_clocks: 30}
scenarios:
  check:
    duration: 600 us
    events: [200us short-leds 3 4, 320us open-string 2]
    measure: [0..600us, 540us..600us]
    expect: [iled1.mean > 39 mA, iled2.max < 0.1 mA, iled3.max < 0.1 mA]
