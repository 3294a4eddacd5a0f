package org.swarmschool.study;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.sim.Words;

/** Translates the comments of the application's own rules for an editor. The run is not changed. Internal. */
public final class RuleComments {
    private RuleComments() {}

    /** Each line keeps its number, so notes and faults still point at the right one. */
    public static String shown(String rules) {
        return Stream.of(rules.split("\n", -1)).map(RuleComments::line).collect(Collectors.joining("\n"));
    }

    private static String line(String line) {
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            quoted ^= "\"“”".indexOf(line.charAt(at)) >= 0;
            if (!quoted && line.startsWith("# ", at)) {
                // A second line would be read as a rule.
                return line.substring(0, at + 2)
                        + Words.tr(line.substring(at + 2)).replaceAll("[\r\n]", " ");
            }
        }
        return line;
    }
}
