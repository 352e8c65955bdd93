chip: MP3387A
supply: {min: 6, nominal: 6.7, max: 7.4}
chip_supply: 5.7 V
ambient: 42
leds: {strings: 33, series: 2, current: 8 mA, forward_voltage: {min: 6.1, nominal: 6.1, max: 6.1}, returns: 11}
dimming: {mode: pwm, level: 29 %}
parts: {c_out: {value: 4.7 uF, count: 1, bias: [12V 83%, 24V 56%, 30V 45%, 40V 32%]}, c_comp_parallel: 220 pF}
