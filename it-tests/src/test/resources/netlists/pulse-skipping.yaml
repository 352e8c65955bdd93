chip: MP3387A
supply: 17 V
leds: {strings: 6, series: 6, current: 2 mA, forward_voltage: 3.1 V}
parts: {c_out: 1u, c_bulk: none, inductor: 4.7u, r_comp: 470, c_comp: 10n}
model: {soft_start: 50us, comp_source_limit: 300uA, comp_sink_limit: 100uA}
scenarios:
  check:
    duration: 250 us
    measure: [0..250us, 225us..250us]
    expect: [iled1.mean > 1.9 mA, comp.min < 1.01 V]
