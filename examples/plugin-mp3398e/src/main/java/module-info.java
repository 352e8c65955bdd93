import com.example.mp3398e.Mp3398e;
import dev.backlit.api.chip.LedDriverChip;

/** Provides the MP3398E, and exports nothing. */
module com.example.mp3398e {
    requires dev.backlit.api;

    provides LedDriverChip with
            Mp3398e;
}
