chip: MP3302
supply: {min: 2.6, nominal: 3.1, max: 3.6}
ambient: 44
leds: {strings: 1, series: 4, current: 13 mA, forward_voltage: {min: 2.8, nominal: 2.8, max: 2.8}, string_offsets: [-0.34]}
dimming: {mode: pwm, level: 47 %}
parts: {c_out: {value: 4.7 uF, count: 2, bias: [12V 83%, 24V 56%, 30V 45%, 40V 32%]}}
