import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.chips.mp3393.Mp3393;
import org.jspecify.annotations.NullMarked;

/** Provides the MP3393, and exports nothing. */
@NullMarked
module dev.backlit.chips.mp3393 {
    requires dev.backlit.api;

    provides LedDriverChip with
            Mp3393;
}
