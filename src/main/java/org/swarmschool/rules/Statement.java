package org.swarmschool.rules;

import static org.swarmschool.sim.Words.translatable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.sim.Numbers;

/**
 * One line of rules, with the lines that continue it.
 *
 * @param name what it declares or sets; for a colour or a cost, that word
 * @param formulas one; and for a slider, or a metric with a range, the least and the most
 * @param description texts, by the words of {@link #DESCRIBING}
 * @param options what follows each of the kind's {@link Kind#options}
 */
record Statement(
        Kind kind,
        Token name,
        List<Formula> formulas,
        int line,
        Map<String, String> description,
        Map<String, Formula> options) {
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
        MEMORY("memory", "memory age = 0", translatable("A number or a vector that each agent keeps, with its start.")),
        NEXT(
                "next",
                "next age = age + 1",
                translatable("The value of a memory, a shared number or a ground at the next step.")),
        COLOUR("colour", "colour = count() / 10", translatable("Colours each agent on a scale from 0 to 1.")),
        METRIC("metric", "metric height = position.y", translatable("Plots the mean over all agents.")),
        COST("cost", "cost = x^2 + y^2", translatable("The landscape whose lowest point is sought.")),
        SHARED("shared", "shared need = 0", translatable("One number for the whole run, with its start.")),
        HISTOGRAM(
                "histogram",
                "histogram pace = length(velocity)",
                translatable("Plots how a number is spread over the agents.")),
        GROUND(
                "ground",
                "ground scent = 0 spreads 1 fades 0.1",
                translatable("A number in each cell of the floor, with its start.")),
        LAY("lay", "lay scent = 1", translatable("What an agent adds to a ground in its cell, in this step.")),
        KIND("kind", "kind workers = 30 body ant", translatable("So many agents of one kind.")),
        START("start", "start position = vec(0, 0, 0)", translatable("An agent's first position or velocity.")),
        BIRTH("birth", "birth if random() < 0.01", translatable("Adds a copy of the agent.")),
        DIE("die", "die if age > 20", translatable("Removes the agent."));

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
            return this != VALUE && this != COLOUR && this != COST && !asksIf();
        }

        /** Whether "if" takes the place of a name and its "=". */
        boolean asksIf() {
            return this == BIRTH || this == DIE;
        }

        /** Whether its word is a keyword only before another word. Elsewhere it is free as a name. */
        boolean sharesItsWord() {
            return compareTo(SHARED) >= 0;
        }

        /** Whether it needs a model with a floor of cells, and with agents that come and go. */
        boolean needsHabitat() {
            return compareTo(GROUND) >= 0;
        }

        /** Whether it gives its name a meaning in later formulas. */
        boolean defines() {
            return List.of(VALUE, SLIDER, FORCE, MARKER, MEMORY, SHARED, GROUND, KIND)
                    .contains(this);
        }

        /** The words that may follow its formula, each with a value. */
        List<String> options() {
            return this == GROUND
                    ? List.of("spreads", "fades", "hue")
                    : this == KIND ? List.of("body", "size", "hue") : List.of();
        }
    }

    Formula formula() {
        return formulas.get(0);
    }

    /** Its formulas, and those of its options that are numbers. */
    Stream<Formula> allFormulas() {
        return Stream.concat(
                formulas.stream(),
                Stream.of("spreads", "fades").filter(options::containsKey).map(options::get));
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
        return (kind.named() ? kind.word + " " : "")
                + name.text()
                + (kind.asksIf() ? " if " : " = ")
                + formula().print()
                + kind.options().stream()
                        .flatMap(word -> Optional.ofNullable(options.get(word)).stream()
                                .map(value -> " " + word + " " + value.print()))
                        .collect(Collectors.joining())
                + range
                + DESCRIBING.stream()
                        .filter(description::containsKey)
                        .map(word -> " " + word + " \"" + description.get(word) + "\"")
                        .collect(Collectors.joining());
    }
}
