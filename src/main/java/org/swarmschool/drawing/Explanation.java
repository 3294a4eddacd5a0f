package org.swarmschool.drawing;

import java.util.List;
import java.util.Locale;
import org.swarmschool.sim.Hue;

/**
 * Why one agent moves as it does in the coming step. Its numbers come from the code that moves the agent.
 *
 * @param equations lines of LaTeX, each short enough for a narrow panel; {@link #coloured} gives a term its hue
 */
public record Explanation(String title, String perceives, List<String> equations, List<Term> terms) {
    /**
     * One line of the sum.
     *
     * @param symbol as in {@link Declaration#symbol}
     * @param value this step's number or vector
     */
    public record Term(String label, String symbol, Hue hue, String value) {}

    /** A piece of LaTeX in a hue of the theme. Lessons write the same command. */
    public static String coloured(Hue hue, String latex) {
        return "\\hue{" + hue.name().toLowerCase(Locale.ROOT) + "}{" + latex + "}";
    }
}
