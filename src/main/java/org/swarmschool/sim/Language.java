package org.swarmschool.sim;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A language's words. Internal.
 *
 * @param code such as "es", which also names its files
 * @param translations by the English text; by {@link #key} for a phrase that has one; and by "" for the header of its
 *     PO file
 * @param files a translator's own files, by their paths below lessons/, which replace those of the application
 */
public record Language(
        String code, Function<String, Optional<String>> translations, Function<String, Optional<String>> files) {
    /** The codes of the languages that come with the application. */
    public static final List<String> BUNDLED = List.of("en", "es");

    public static final Language ENGLISH = new Language("en", english -> Optional.empty(), path -> Optional.empty());

    /** Joins a context and a text into one key, as gettext does. */
    public static String key(String context, String english) {
        return context + '\u0004' + english;
    }

    public String translated(String english) {
        return english.isEmpty() ? "" : translations.apply(english).orElse(english);
    }

    /** Which of a word's forms goes with a count. */
    public int pluralForm(int count) {
        String header = translations.apply("").orElse("");
        int start = header.indexOf("plural=");
        return start < 0 ? count == 1 ? 0 : 1 : PluralRule.apply(header.substring(start + "plural=".length()), count);
    }
}
