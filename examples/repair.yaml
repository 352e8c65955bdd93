# A board on the bench, with the parts as they are marked. Its LEDs run at their rating and keep burning out.
format: 1
name: television on the bench
chip: MP3394SGS
supply: 12 V
leds:
  strings: 4
  series: 10
  current: 120 mA
  forward_voltage: 3.1 V
  dynamic_resistance: 2.5 Ω
  max_current: 125 mA
parts:
  r_set: 30k || 10k
  r_osc: 200k
  inductor: 33u
  r_sense: R068
  c_out: 4u7
  c_bulk: 22u
  r_ovp_high: 300k
  r_ovp_low: 10k
  r_comp: 200
  c_comp: 470n
