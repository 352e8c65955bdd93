chip: MP3394S
supply: 12 V
leds: {strings: 4, series: 7, current: 40 mA, forward_voltage: 3.1 V}
parts: {c_out: 1u, c_bulk: none, r_sense: 0.1, inductor: 33u, r_comp: 470, c_comp: 15n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA}
scenarios:
  check:
    duration: 450 us
    events: [250us supply 16V, 350us supply 9V over 50us]
    measure: [0..450us, 405us..450us]
    expect: [iled1.mean > 20 mA, vin.max < 9.1 V]
