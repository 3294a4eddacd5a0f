package org.swarmschool.lesson;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarmschool.models.Catalogue;
import org.swarmschool.rules.Arithmetic;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;

/**
 * A question that asks for a number. Its givens are drawn for each student. Internal.
 *
 * @param question Markdown in which [[name]] stands for a number, as it does in {@code solution}
 * @param givens the values that each may have
 * @param formulas in the rule language; one of them gives {@link #ANSWER}
 * @param model the id of the page's model
 * @param shown the page's parameters that take the value of one of its numbers, with that number's name
 */
public record Calculation(
        String id,
        String question,
        String solution,
        Map<String, List<Double>> givens,
        String formulas,
        double tolerance,
        String model,
        Map<Parameter<?>, String> shown) {
    @Deprecated
    public Calculation(
            String id,
            String question,
            String solution,
            Map<String, List<Double>> givens,
            String formulas,
            double tolerance,
            String model) {
        this(id, question, solution, givens, formulas, tolerance, model, Map.of());
    }

    static final String ANSWER = "answer";
    /** Matches a placeholder such as [[x]]. In the form [[(x)]], a negative number is written in brackets. */
    static final Pattern PLACE = Pattern.compile("\\[\\[(\\(?)([\\p{L}\\d_]+)\\)?]]");

    private static final int DIGITS = 4;

    /** The calculation with one student's numbers. */
    public record Draw(Calculation calculation, Map<String, Double> numbers) {
        public double answer() {
            return Objects.requireNonNull(numbers.get(ANSWER));
        }

        public boolean accepts(double given) {
            return Math.abs(given - answer()) <= calculation.tolerance * (1 + 1e-9);
        }

        /** Whether each given has one of its allowed values. */
        public boolean isInRange() {
            return calculation.givens.entrySet().stream()
                    .allMatch(given -> given.getValue().stream()
                            .anyMatch(value -> value - Objects.requireNonNull(numbers.get(given.getKey())) == 0));
        }

        public String question() {
            return filled(calculation.question);
        }

        public String solution() {
            return filled(calculation.solution);
        }

        /** The settings that show these numbers in the scene, as far as their ranges allow. */
        public Settings inScene() {
            Settings edit = Settings.NONE;
            for (Map.Entry<Parameter<?>, String> each : calculation.shown.entrySet()) {
                double value = Objects.requireNonNull(numbers.get(each.getValue()));
                if (each.getKey() instanceof Quantity quantity && Double.isFinite(value)) {
                    edit = edit.with(quantity, quantity.clamp(value));
                } else if (each.getKey() instanceof Count count) {
                    edit = edit.with(count, Math.max(count.min(), Math.min(count.max(), (int) Math.rint(value))));
                }
            }
            return edit;
        }

        /** The givens, as text that {@link Calculation#restore} reads. */
        public String givens() {
            return calculation.givens.keySet().stream()
                    .map(name -> name + "=" + Numbers.exact(Objects.requireNonNull(numbers.get(name))))
                    .collect(Collectors.joining(" "));
        }

        private String filled(String text) {
            StringBuffer filled = new StringBuffer();
            Matcher place = PLACE.matcher(text);
            while (place.find()) {
                double number = Objects.requireNonNull(numbers.get(place.group(2)));
                boolean inEquation = text.substring(0, place.start())
                                        .replace("$$", "$")
                                        .chars()
                                        .filter(each -> each == '$')
                                        .count()
                                % 2
                        == 1;
                String written = Numbers.local(written(number)).replace(",", inEquation ? "{,}" : ",");
                place.appendReplacement(
                        filled, written.startsWith("-") && !place.group(1).isEmpty() ? "(" + written + ")" : written);
            }
            return place.appendTail(filled).toString();
        }
    }

    public Draw draw(long seed) {
        Dice dice = new Dice(seed, 0);
        Map<String, Double> drawn = new LinkedHashMap<>();
        givens.forEach((name, values) -> drawn.put(name, values.get(dice.below(values.size()))));
        return with(drawn);
    }

    /**
     * Rebuilds a draw from the text of {@link Draw#givens}. Empty if the text does not match this calculation's current
     * givens.
     */
    public Optional<Draw> restore(String text) {
        Map<String, Double> read = new LinkedHashMap<>();
        for (String pair : text.split(" ", -1)) {
            int sign = pair.indexOf('=');
            if (sign > 0) {
                Numbers.parse(pair.substring(sign + 1)).ifPresent(number -> read.put(pair.substring(0, sign), number));
            }
        }
        return read.keySet().equals(givens.keySet()) ? Optional.of(with(read)) : Optional.empty();
    }

    /**
     * Formats a number with four significant digits. Digits before the point are never rounded away, and a rounding
     * error below 1e-12 is written as 0.
     */
    static String written(double number) {
        return !Double.isFinite(number)
                ? "?"
                : Math.abs(number) < 1e-12 || Math.abs(number) >= 1000
                        ? Numbers.fixed(number, 0)
                        : Numbers.rounded(number, DIGITS).toPlainString();
    }

    private Draw with(Map<String, Double> drawn) {
        return new Draw(this, Arithmetic.solve(formulas, drawn, Catalogue.model(model)));
    }
}
