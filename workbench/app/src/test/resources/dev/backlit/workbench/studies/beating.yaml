chip: MP3387A
supply: {min: 13.7, nominal: 16, max: 18.3}
chip_supply: 23.9 V
ambient: 30
switching_frequency: 708000
leds: {strings: 16, series: 9, current: 24 mA, forward_voltage: {min: 2.9, nominal: 3.1, max: 3.3}, returns: 8, string_offsets: [0.14, -0.35, -0.32, -0.25, 0.09, 0.2, -0.38, -0.05, 0.2, 0.18, -0.26, -0.06, -0.37, -0.31, -0.38, -0.01]}
dimming: {mode: pwm, level: 30 %}
parts: {c_out: {value: 4.7 uF, count: 2, bias: [12V 83%, 24V 56%, 30V 45%, 40V 32%]}, inductor: {bias: [2.186A 80%, 3.061A 50%]}}
