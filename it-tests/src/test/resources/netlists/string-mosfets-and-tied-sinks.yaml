chip: MP3394S
supply: 24 V
leds: {strings: 2, series: 20, current: 40 mA, forward_voltage: 3.1 V, channels_per_string: 2}
parts: {c_out: 1u, c_bulk: none, r_sense: 0.1, inductor: 33u, r_comp: 470, c_comp: 15n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA}
scenarios:
  check:
    duration: 600 us
    events: [500us short-leds 1 1]
    measure: [0..600us, 540us..600us]
    expect: [vout.mean > 60 V, iled1.mean > 39 mA]
