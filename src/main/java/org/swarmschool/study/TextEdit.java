package org.swarmschool.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One change to a text, such as a keystroke. It can be applied to a text that another window has changed meanwhile. */
public record TextEdit(String before, String after) {
    private static final String BETWEEN = "\n\n* * *\n\n";

    /** The characters from {@code start} up to {@code end} are replaced by {@code text}. */
    private record Replacement(int start, int end, String text) {
        static Replacement between(String was, String now) {
            int shorter = Math.min(was.length(), now.length());
            int start = 0;
            while (start < shorter && was.codePointAt(start) == now.codePointAt(start)) {
                start += Character.charCount(was.codePointAt(start));
            }
            int tail = 0;
            while (start + tail < shorter
                    && was.codePointBefore(was.length() - tail) == now.codePointBefore(now.length() - tail)) {
                tail += Character.charCount(was.codePointBefore(was.length() - tail));
            }
            return new Replacement(start, was.length() - tail, now.substring(start, now.length() - tail));
        }
    }

    /** Keeps all that either window added. Where both changed one place, the other window's text comes first. */
    public String appliedTo(String present) {
        if (present.equals(before)) {
            return after;
        }
        Replacement ours = Replacement.between(before, after);
        Replacement theirs = Replacement.between(before, present);
        if (ours.start < theirs.start && ours.end <= theirs.start) {
            return present.substring(0, ours.start) + ours.text + present.substring(ours.end);
        }
        return before.substring(0, Math.min(ours.start, theirs.start))
                + theirs.text
                + before.substring(theirs.end, Math.max(theirs.end, ours.start))
                + ours.text
                + before.substring(Math.max(theirs.end, ours.end));
    }

    /** Where a place in the old text, such as the caret's, lies in the new one. */
    public int moved(int place) {
        return place < Replacement.between(before, after).start
                ? place
                : Math.max(0, place + after.length() - before.length());
    }

    /** Whether the edit makes the text longer than allowed. A text that is too long already may be shortened. */
    public boolean passes(int maxLength) {
        return after.length() > Math.max(maxLength, before.length());
    }

    /**
     * Merges two versions of a text whose common origin is not known. Nothing of either is lost, and their order does
     * not matter.
     */
    static String joined(String one, String other) {
        List<String> parts = Stream.of(one, other)
                .flatMap(text -> Stream.of(text.split(Pattern.quote(BETWEEN), -1)))
                .sorted()
                .toList();
        return one.equals(other) ? one : String.join(BETWEEN, fullest(parts));
    }

    /** The texts, each once, without those that are only a part of another. */
    static List<String> fullest(List<String> texts) {
        Set<String> kept = new LinkedHashSet<>(texts);
        kept.removeIf(text -> texts.stream().anyMatch(other -> other.length() > text.length() && other.contains(text)));
        return List.copyOf(kept);
    }
}
