package org.swarmschool.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.swarmschool.rules.Program.Line;
import org.swarmschool.rules.Statement.Kind;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Hue;

/**
 * Named colours for the states of agents. A {@code colour} has states if its label lists them with commas, and its
 * values are evenly spaced from 0 to 1: "Attic, undecided, barn" names 0, 0.5 and 1.
 */
final class StateColours {
    /** Those between the first state, which is blue, and the last, which is vermilion. */
    private static final List<Hue> BETWEEN = List.of(Hue.YELLOW, Hue.GREEN, Hue.PURPLE, Hue.SKY);

    private StateColours() {}

    /** The names in a label, if every one of these values is a state. Otherwise empty. */
    static List<String> names(String label, double... values) {
        List<String> names = Stream.of(label.split(",", -1)).map(String::strip).toList();
        boolean fits = names.size() > 1
                && names.size() <= BETWEEN.size() + 2
                && DoubleStream.of(values)
                        .allMatch(value -> Math.abs(value * (names.size() - 1) - state(value, names.size())) < 0.02);
        return fits ? names : List.of();
    }

    static int state(double value, int states) {
        return (int) Math.round(Math.max(0, Math.min(1, value)) * (states - 1));
    }

    static Hue hue(int state, int states) {
        return state == 0 ? Hue.BLUE : state == states - 1 ? Hue.VERMILION : BETWEEN.get(state - 1);
    }

    /**
     * A metric takes the colour of the one force that it mentions, or of the state that it counts, as in "site == 1".
     */
    static Hue of(Line metric, List<Line> lines, Dialect dialect) {
        Formula formula = metric.statement().formula();
        List<Line> forces = lines.stream()
                .filter(line -> line.kind() == Kind.FORCE && formula.mentions(line.name()))
                .toList();
        if (forces.size() == 1) {
            return forces.get(0).hue();
        }
        boolean counts = formula.word().equals("==")
                && formula.part(0).kind() == Formula.Kind.NAME
                && formula.part(1).kind() == Formula.Kind.NUMBER;
        Optional<Line> colour = lines.stream()
                .filter(line -> line.kind() == Kind.COLOUR
                        && !names(line.statement().described("label", "")).isEmpty())
                .findFirst();
        boolean taken = lines.stream().anyMatch(line -> line.kind() == Kind.KIND && line.hue() == Hue.VERMILION);
        return colour.filter(any -> counts)
                .flatMap(line ->
                        hueWhere(line, formula.part(0).word(), formula.part(1).word(), dialect))
                .orElse(colour.isPresent() ? Hue.PURPLE : taken ? Hue.INK : Hue.VERMILION);
    }

    private static Optional<Hue> hueWhere(Line colour, String name, String number, Dialect dialect) {
        try {
            double value = Arithmetic.solve(
                            "shade_ = " + colour.statement().formula().print(),
                            Map.of(name, Double.parseDouble(number)),
                            dialect.model())
                    .getOrDefault("shade_", Double.NaN);
            int states = names(colour.statement().described("label", ""), value).size();
            return states == 0 ? Optional.empty() : Optional.of(hue(state(value, states), states));
        } catch (BadInput e) {
            return Optional.empty(); // the colour depends on more than that name
        }
    }
}
