import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.chips.mp3387a.Mp3387a;
import org.jspecify.annotations.NullMarked;

/** Provides the MP3387A, and exports nothing. */
@NullMarked
module dev.backlit.chips.mp3387a {
    requires dev.backlit.api;

    provides LedDriverChip with
            Mp3387a;
}
