package org.swarmschool.marking;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarmschool.sim.Names;

/**
 * Who handed in a file, as a learning platform wrote it into the file's path. It may be a team.
 *
 * @param name Canvas's has lost its spaces and capitals, as in "smithann"
 * @param number the platform's number for the student or the team, or Canvas's code in blind marking
 * @param rest the path after the platform's part
 */
record Sender(Platform platform, String name, String number, String rest) {
    /** Moodle's word for a student, in some languages. */
    static final String PARTICIPANT = "Participante?|Partecipante|Teilnehmer.{0,3}|Deelnemer";

    /** The team of those who are in no group has no number. */
    private static final Pattern MOODLE = Pattern.compile("(?:^|/)([^/]+?)(?:_(\\d+))?_assignsubmission_");

    private static final Pattern BRIGHTSPACE =
            Pattern.compile("(?:^|/)(\\d+)-\\d+ - ([^/]{1,200}?) ?- [^/]{0,99}?20\\d\\d[^/]{0,40}?(?:/| - )");
    private static final Pattern ANONYMOUS = Pattern.compile("(?:^|/)(?:LATE_)?anon_(?:LATE_)?([A-Za-z\\d]+)_\\d+_");
    private static final Pattern CANVAS = Pattern.compile("(?:^|/)([^/_\\p{Lu} ]*)_(?:LATE_)?(\\d+)_(\\d+)_(?=[^/])");

    /** A student's own "report_2026_03_01.html" is not from Canvas. */
    private static final Pattern DATE = Pattern.compile("20\\d\\d_[01]?\\d|[0-3]?\\d_[0-3]?\\d(?=_(20)?\\d\\d\\D)");

    private static final Pattern NOT_LATIN = Pattern.compile("[\\p{L}&&\\P{IsLatin}]");

    /** A name that a student made up can look like Canvas's: see {@link Senders}. */
    static Optional<Sender> of(String file) {
        Matcher found = MOODLE.matcher(file);
        if (found.find()) {
            String number = Objects.requireNonNullElse(found.group(2), "");
            return Optional.of(new Sender(Platform.MOODLE, found.group(1), number, file.substring(found.end())));
        } else if (found.usePattern(BRIGHTSPACE).find(0)) {
            return Optional.of(
                    new Sender(Platform.BRIGHTSPACE, found.group(2), found.group(1), file.substring(found.end())));
        } else if (found.usePattern(ANONYMOUS).find(0)) {
            return Optional.of(new Sender(Platform.CANVAS, "anon", found.group(1), file.substring(found.end())));
        } else if (!found.usePattern(CANVAS).find(0)) {
            return Optional.empty();
        }
        Matcher date = DATE.matcher(file).region(found.start(2), file.length());
        return date.lookingAt() && date.end() == found.end(3)
                ? Optional.empty()
                : Optional.of(new Sender(Platform.CANVAS, found.group(1), found.group(2), file.substring(found.end())));
    }

    /** The same for all files of one sender. A name that is not in ASCII can be read from a zip in several ways. */
    List<Object> key() {
        return List.of(platform, number, number.isEmpty() ? name : ascii(name));
    }

    /** Whether the platform hides the name, for blind marking. */
    boolean isBlind() {
        return name.equals("anon") || name.matches("(?i)" + PARTICIPANT);
    }

    /** Whether a name has a word in common with this one. Names in different scripts cannot be compared, and pass. */
    boolean mayBe(String other) {
        String own = folded(name);
        return NOT_LATIN.matcher(own).find() != NOT_LATIN.matcher(other).find()
                || own.isEmpty()
                || Stream.of(folded(other).split(" ")).anyMatch(own::contains);
    }

    /** Whether this name holds all of another name, or two of its words. A wrong encoding may have spoilt either. */
    boolean is(String other) {
        String own = " " + folded(name) + " ";
        List<String> words = List.of(folded(other).split(" "));
        if (platform == Platform.CANVAS && words.size() == 1 && words.get(0).matches("[a-z]+")) {
            // One short word is easily inside another, as "Al" is in "final".
            String word = words.get(0);
            return name.equals(word) || (word.length() > 2 && (name.startsWith(word) || name.endsWith(word)));
        }
        long shared = words.stream()
                .filter(word -> platform == Platform.CANVAS
                        ? (word.length() > 1 || NOT_LATIN.matcher(word).find()) && own.contains(word)
                        : own.contains(" " + word + " "))
                .count();
        return shared >= Math.min(2, words.size())
                || (!ascii(other).isEmpty() && ascii(other).equals(ascii(name)));
    }

    private static String ascii(String name) {
        return Names.composed(name).replaceAll("[^A-Za-z]", "").toLowerCase(Locale.ROOT);
    }

    /** In small letters, without accents or punctuation. */
    static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("[\\p{M}'’]", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }
}
