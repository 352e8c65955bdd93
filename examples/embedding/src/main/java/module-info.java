import dev.backlit.api.chip.LedDriverChip;

/** Three programs that use the simulator as a library. */
module com.example.embedding {
    requires dev.backlit.sim;

    uses LedDriverChip;
}
