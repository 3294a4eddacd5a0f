package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Words;

class PhrasesTest {
    private static final Set<String> KEYS =
            ResourceBundle.getBundle("org.swarmschool.ui.window").keySet();

    @Test
    void everyPhraseThatTheWindowAsksForExists() throws IOException {
        assertThat(Pattern.compile("\\bsay\\(\\s*\"([\\w.]*\\w)\"\\s*[,)]")
                        .matcher(source())
                        .results()
                        .map(found -> found.group(1))
                        .toList())
                .hasSizeGreaterThan(50)
                .isSubsetOf(KEYS);
    }

    /** A key may be put together from a beginning and an end, but then both must be in the source. */
    @Test
    void everyPhraseIsUsed() throws IOException {
        String source = source();
        Set<String> literals = Pattern.compile("\"([\\w.-]+)\"")
                .matcher(source)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        Set<String> constants = Pattern.compile("(?m)^ +([A-Z][A-Z_0-9]*)\\b(?! =)")
                .matcher(source)
                .results()
                .flatMap(found -> Stream.of(found.group(1), found.group(1).toLowerCase(Locale.ROOT)))
                .collect(Collectors.toSet());
        Predicate<String> isEnd = end -> literals.contains(end) || constants.contains(end);
        assertThat(KEYS)
                .filteredOn(key -> !literals.contains(key))
                .allMatch(key -> IntStream.range(0, key.length())
                        .filter(i -> key.charAt(i) == '.' && literals.contains(key.substring(0, i + 1)))
                        .mapToObj(i -> key.substring(i + 1).replaceFirst("\\.help$", ""))
                        .anyMatch(isEnd));
    }

    /** Such a phrase would stay in the language that was in use when its class was loaded. */
    @Test
    void noConstantHoldsATranslatedPhrase() throws IOException {
        assertThat(Pattern.compile("static final [^=;(]+=[^;{>]*\\b(say|tr)\\(")
                        .matcher(source())
                        .results())
                .map(MatchResult::group)
                .isEmpty();
    }

    private static String source() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file));
            }
        }
        return all.toString();
    }

    @Test
    void aMacIsToldOfItsOwnKeys() {
        String system = System.getProperty("os.name");
        try {
            System.setProperty("os.name", "Mac OS X");
            assertThat(Words.say("bar.export.help")).contains("⌘E").doesNotContain("Ctrl");
            System.setProperty("os.name", "Windows 11");
            assertThat(Words.say("bar.export.help")).contains("Ctrl+E");
        } finally {
            System.setProperty("os.name", system);
        }
    }

    @Test
    void oneOfAnythingIsSingular() {
        assertThat(Words.say("home.open", 1)).isEqualTo("1 task left");
        assertThat(Words.say("home.open", 11)).isEqualTo("11 tasks left");
        assertThat(Clock.counting("generations", 1).describe(1)).isEqualTo("1 generation");
        assertThat(Stream.of("people", "units/s", "s", "m/s").map(unit -> Numbers.withUnit("1", unit)))
                .containsExactly("1 person", "1 unit/s", "1 s", "1 m/s");
        assertThat(Numbers.withUnit("1.5", "units")).isEqualTo("1.5 units");
    }
}
