package org.swarmschool.translation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Words;

/**
 * English with longer, accented words, and a decimal comma. A word that still has a plain vowel has not been through
 * translation.
 */
public final class MadeUpLanguage {
    private static final Pattern PLAIN_WORD =
            Pattern.compile("(?<![\\p{L}_])(?=[A-Za-z]*[aeiou])[A-Za-z]{3,}(?![\\p{L}_(])");
    /** Symbols and subscripts, and names of people. */
    private static final Set<String> UNTRANSLATED = Set.of("max", "min", "best", "opt", "obs", "sign", "Weidmann");

    private MadeUpLanguage() {}

    public static void use() {
        Set<String> keys = Translation.keys();
        assertThat(Catalogue.MODELS).isNotEmpty();
        Words.use(new Language(
                "xx",
                key -> Optional.of(key)
                        .filter(keys::contains)
                        .filter(known -> !known.isEmpty() && !known.matches("language\\.(code|note).*"))
                        .map(known -> known.startsWith("language.decimal")
                                ? ","
                                : accented(known.substring(known.indexOf('\u0004') + 1))),
                path -> Optional.empty()));
    }

    /** Whether a text has English words other than those of the {@code allowed} text. */
    public static boolean hasEnglish(String text, String allowed) {
        return PLAIN_WORD
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .anyMatch(word -> !UNTRANSLATED.contains(word) && !allowed.contains(word));
    }

    private static String accented(String english) {
        return english.replaceAll("(\\d)\\.(\\d)", "$1,$2")
                .replace("a", "áà")
                .replace("e", "éè")
                .replace("o", "óò")
                .replace('i', 'í')
                .replace('u', 'ü');
    }
}
