package dev.backlit.workbench.files.syntax;

import dev.backlit.workbench.catalogue.spelling.Spelling;
import dev.backlit.workbench.files.problems.IoFailures;
import dev.backlit.workbench.files.problems.Limit;
import dev.backlit.workbench.files.problems.Origin;
import dev.backlit.workbench.files.problems.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns a file into text: Unicode in any encoding, or else Windows-1252. */
public final class Decoding {
    private static final int NEIGHBOURS_SEEN = 1000;

    private Decoding() {}

    public static String read(Path file) {
        Origin origin = Origin.of(file.toString());
        if (Files.isDirectory(file)) {
            throw Problems.single(origin, "", "this is a folder", "name a design file in it");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(Limit.FILE_BYTES.most() + 1);
        } catch (NoSuchFileException e) {
            String fix =
                    neighbour(file).map(name -> "did you mean " + name + "?").orElse("check the name and the folder");
            throw Problems.single(origin, "", "there is no such file", fix);
        } catch (IOException e) {
            throw Problems.single(origin, "", "it cannot be read: " + IoFailures.reason(e), "check the file");
        }
        Limit.FILE_BYTES.check(bytes.length, origin);
        return decode(bytes);
    }

    private static Optional<Path> neighbour(Path file) {
        try (Stream<Path> listing = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            List<String> names = listing.limit(NEIGHBOURS_SEEN)
                    .map(path -> String.valueOf(path.getFileName()))
                    .filter(name -> name.matches("(?i).*\\.(ya?ml|json)(\\.txt)?"))
                    .sorted()
                    .toList();
            return Spelling.nearest(String.valueOf(file.getFileName()), names).map(file::resolveSibling);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static String decode(byte[] bytes) {
        boolean unmarked16 =
                bytes.length >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[2] == 0) != (bytes[3] == 0);
        if (unmarked16) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            String marked = UniversalDetector.detectCharsetFromBOM(bytes);
            boolean known = marked != null && Charset.isSupported(marked);
            return new String(bytes, Charset.forName(known ? marked : "windows-1252"));
        }
    }
}
