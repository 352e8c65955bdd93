chip: MP3394S
supply: 12 V
leds: {strings: 4, series: 7, current: 40 mA, forward_voltage: 3.1 V}
dimming: {mode: pwm, frequency: 10 kHz}
parts: {c_out: 1u, c_bulk: {value: 0.47u, esr: 0.2}, r_sense: 0.1, inductor: 33u, r_comp: 470, c_comp: 15n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA}
scenarios:
  check:
    duration: 450 us
    events: [250us dim 40%]
    measure: [0..450us, 350us..450us]
    expect: [iled1.min < 0.1 mA, iled1.mean > 15 mA, iled1.mean < 17 mA]
