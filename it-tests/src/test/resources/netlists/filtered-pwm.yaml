chip: MPQ3386
supply: 12 V
leds: {strings: 6, series: 6, current: 15 mA, forward_voltage: 3.1 V}
dimming: {mode: pwm-filtered, frequency: 50 kHz, level: 70 %, burst_frequency: 20 kHz}
parts: {c_out: 1u, c_bulk: none, inductor: 22u, r_comp: 2.49k, c_comp: 15n, c_filter: 100p}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA, disconnect_ramp: 50us, start_delay: 50us}
scenarios:
  check:
    duration: 350 us
    measure: [0..350us, 300us..350us]
    expect: [iled1.min < 0.1 mA, iled1.mean > 9 mA, iled1.mean < 12 mA]
