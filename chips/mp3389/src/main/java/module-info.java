import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.chips.mp3389.Mp3389;
import org.jspecify.annotations.NullMarked;

/** Provides the MP3389, and exports nothing. */
@NullMarked
module dev.backlit.chips.mp3389 {
    requires dev.backlit.api;

    provides LedDriverChip with
            Mp3389;
}
