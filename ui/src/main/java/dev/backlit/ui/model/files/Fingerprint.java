package dev.backlit.ui.model.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** What a file held, to tell later whether something else has written it. Dates are too coarse for that. */
public record Fingerprint(String digest) {
    /** Of a file that is not there, which can be written with no loss. */
    static final Fingerprint ABSENT = new Fingerprint("");

    /** More than any design file may have. */
    private static final int MOST_BYTES = 1 << 24;

    static Fingerprint of(Path file) {
        if (!Files.isRegularFile(file)) {
            return ABSENT;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(in.readNBytes(MOST_BYTES));
            return new Fingerprint(HexFormat.of().formatHex(digest));
        } catch (IOException | NoSuchAlgorithmException e) {
            return new Fingerprint("unreadable");
        }
    }
}
