package dev.backlit.it.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.it.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuotedCodeTest {
    @ParameterizedTest
    @CsvSource({"adding-a-part.md, plugin-mp3398e", "embedding.md, embedding"})
    void everyLineOfJavaInThePageIsFromItsExample(String page, String project) throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve(Path.of("examples", project, "src")))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.append(Files.readString(file));
            }
        }

        Stream<String> quoted = Pattern.compile("(?s)```java(.*?)```")
                .matcher(Files.readString(Checkout.ROOT.resolve("docs").resolve(page)))
                .results()
                .flatMap(block -> block.group(1).strip().lines())
                .map(String::strip);

        assertThat(quoted).isNotEmpty().allMatch(line -> sources.indexOf(line) >= 0);
    }
}
