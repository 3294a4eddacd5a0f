package org.swarmschool.rules;

import static org.swarmschool.sim.Words.translatable;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.swarmschool.sim.Numbers;

/**
 * One line of rules, with the lines that continue it.
 *
 * @param name what it declares or sets; for a colour or a cost, that word
 * @param formulas one; and for a slider, or a metric with a range, the least and the most
 * @param description for a slider or a metric: texts, by the words of {@link #DESCRIBING}
 */
record Statement(Kind kind, Token name, List<Formula> formulas, int line, Map<String, String> description) {
    static final List<String> DESCRIBING = List.of("label", "unit", "help");

    enum Kind {
        VALUE("", "", ""),
        SLIDER(
                "slider",
                "slider fear = 2 from 0 to 6",
                translatable(
                        "A number with a control of its own. It may end with: label \"Fear\" unit \"N\" help \"…\".")),
        SET("set", "set KEY = 1 + t / 10", translatable("Drives one of the model's sliders.")),
        FORCE("force", "force pull = unit(sum(offset))", translatable("One more term in the sum of forces.")),
        MARKER("marker", "marker food = vec(1, 0, 2)", translatable("A point that you can drag in the scene.")),
        MEMORY("memory", "memory age = 0", translatable("A number that each agent keeps, with its start.")),
        NEXT("next", "next age = age + 1", translatable("A memory's value at the next step.")),
        COLOUR("colour", "colour = count() / 10", translatable("Colours each agent on a scale from 0 to 1.")),
        METRIC("metric", "metric height = position.y", translatable("Plots the mean over all agents.")),
        COST("cost", "cost = x^2 + y^2", translatable("The landscape whose lowest point is sought."));

        final String word;
        final String example;
        final String help;

        Kind(String word, String example, String help) {
            this.word = word;
            this.example = example;
            this.help = help;
        }

        /** Whether a name follows the keyword. */
        boolean named() {
            return this != VALUE && this != COLOUR && this != COST;
        }
    }

    Formula formula() {
        return formulas.get(0);
    }

    /** The ends of a range that is written in plain numbers. Any other formula gives NaN. */
    static List<Double> range(List<Formula> formulas) {
        return formulas.stream()
                .skip(1)
                .map(end -> Numbers.parse(end.print()).orElse(Double.NaN))
                .toList();
    }

    String label() {
        return described("label", name.text());
    }

    String described(String word, String otherwise) {
        return description.getOrDefault(word, otherwise);
    }

    String print() {
        String range = formulas.size() > 1
                ? " from " + formulas.get(1).print() + " to " + formulas.get(2).print()
                : "";
        return (kind.named() ? kind.word + " " : "") + name.text() + " = "
                + formula().print() + range
                + DESCRIBING.stream()
                        .filter(description::containsKey)
                        .map(word -> " " + word + " \"" + description.get(word) + "\"")
                        .collect(Collectors.joining());
    }
}
