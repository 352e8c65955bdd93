chip: MP3394S
supply: 12 V
leds: {strings: 4, series: 7, current: 40 mA, forward_voltage: 3.1 V}
dimming: {mode: dc-burst, frequency: 10 kHz}
parts: {c_out: 1u, c_bulk: none, r_sense: 0.1, inductor: 33u, r_comp: 470, c_comp: 15n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA}
scenarios:
  check:
    duration: 400 us
    events: [200us dim 0.7V]
    measure: [0..400us, 300us..400us]
    expect: [iled1.min < 0.1 mA, iled1.mean > 18 mA, iled1.mean < 22 mA]
