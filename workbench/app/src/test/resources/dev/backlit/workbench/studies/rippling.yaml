chip: MP3398E
supply: {min: 6.3, nominal: 6.6, max: 6.9}
ambient: 49
leds: {strings: 1, series: 8, current: 143 mA, forward_voltage: {min: 2.8, nominal: 3, max: 3.2}}
dimming: {mode: adim, level: 34 %}
parts: {c_out: {value: 4.7 uF, count: 3, bias: [12V 83%, 24V 56%, 30V 45%, 40V 32%]}}
