import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.chips.mp3394s.Mp3394s;
import org.jspecify.annotations.NullMarked;

/** Provides the MP3394S, and exports nothing. */
@NullMarked
module dev.backlit.chips.mp3394s {
    requires dev.backlit.api;

    provides LedDriverChip with
            Mp3394s;
}
