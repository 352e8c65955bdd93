# A notebook panel on a battery of two to four cells, dimmed by amplitude down to a quarter and by PWM below.
format: 1
name: 14-inch notebook
chip: MP3387A
supply: {min: 7 V, nominal: 11.4 V, max: 17 V}
ambient: 50 °C
leds:
  strings: 6
  series: 10
  current: 20 mA
  forward_voltage: {min: 3.0 V, nominal: 3.2 V, max: 3.3 V}
  dynamic_resistance: 20 Ω
dimming: {mode: mixed, level: 100 %}
