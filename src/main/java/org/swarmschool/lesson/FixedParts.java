package org.swarmschool.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarmschool.sim.Names;

/**
 * What a translation of a lesson's text must keep: its equations, its links to the glossary, its pictures, and its
 * places for numbers.
 */
final class FixedParts {
    private static final Pattern PART = Pattern.compile("]\\(#[^)]*\\)|!\\[|\\[\\[[^]]*]]");
    /**
     * Matches what a translation may change in an equation: words and spaces. A translation may also use decimal
     * commas, and then semicolons in lists.
     */
    private static final Pattern FREE = Pattern.compile("\\\\text\\{[^{}]*}|\\s");

    private FixedParts() {}

    static Optional<String> difference(String english, String translation) {
        List<String> own = in(english);
        List<String> others = in(translation);
        return own.equals(others)
                ? Optional.empty()
                : firstBeyond(own, others)
                        .map(part -> "It lacks " + part + ", which the English has.")
                        .or(() ->
                                firstBeyond(others, own).map(part -> "It has " + part + ", which the English lacks."));
    }

    private static Optional<String> firstBeyond(List<String> parts, List<String> others) {
        List<String> known = others.stream().map(FixedParts::bare).toList();
        return parts.stream()
                .filter(part -> !known.contains(bare(part)))
                .findFirst()
                .map(Names::quote);
    }

    private static String bare(String part) {
        return FREE.matcher(part.replace("{,}", ".").replace(';', ',')).replaceAll("");
    }

    private static List<String> in(String text) {
        List<String> parts = new ArrayList<>();
        Markup.nodes(text)
                .filter(Markup.Maths.class::isInstance)
                .forEach(maths -> parts.add("$" + ((Markup.Maths) maths).written + "$"));
        for (Matcher part = PART.matcher(text); part.find(); ) {
            parts.add(part.group());
        }
        return parts;
    }
}
