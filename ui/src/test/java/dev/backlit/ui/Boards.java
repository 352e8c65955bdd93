package dev.backlit.ui;

import dev.backlit.workbench.Workbench;
import java.util.List;

/** What the tests work on. */
public final class Boards {
    public static final Workbench WORKBENCH = Workbench.open(List.of());

    /** Four strings of ten LEDs that drop 3.1 V each at 120 mA. */
    public static final String MONITOR = """
            # Measured on the bench.
            name: monitor
            chip: MP3394S
            supply: 12 V
            leds:
              strings: 4
              series: 10
              current: 120 mA   # the panel's rating
              forward_voltage: 3.1 V
            scenarios:
              sag:
                duration: 8 ms
                events: [5ms supply 10V]
            """;

    private Boards() {}
}
