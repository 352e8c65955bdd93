import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.chips.mpq3386.Mpq3386;
import org.jspecify.annotations.NullMarked;

/** Provides the MPQ3386, and exports nothing. */
@NullMarked
module dev.backlit.chips.mpq3386 {
    requires dev.backlit.api;

    provides LedDriverChip with
            Mpq3386;
}
