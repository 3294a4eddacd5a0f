package org.swarmschool.sim;

import static org.swarmschool.sim.Words.tr;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists of values in which FROM:TO:STEP stands for several. Internal. */
public final class Ranges {
    public static final int MAX_VALUES = 200;

    private Ranges() {}

    /** Counts in decimals, so that 0:1:0.1 has 0.3 and ends with 1. Refuses with {@link BadInput}. */
    public static List<String> expanded(List<String> values) {
        return values.stream()
                .flatMap(each -> each.contains(":") ? range(each) : Stream.of(each))
                .toList();
    }

    /** Warnings about ranges that give only one value, which is usually a mistake. */
    public static List<String> notes(List<String> values) {
        return values.stream()
                .filter(each -> each.contains(":") && range(each).count() == 1)
                .map(each -> tr(
                        "The range {0} gives only one value. The order is FROM:TO:STEP, as in 0:1:0.2.",
                        Names.quote(each)))
                .toList();
    }

    private static Stream<String> range(String text) {
        List<OptionalDouble> numbers =
                Stream.of(text.split(":", -1)).map(Numbers::parse).toList();
        if (numbers.size() != 3 || numbers.stream().anyMatch(OptionalDouble::isEmpty)) {
            throw new BadInput(
                    tr("A range is three numbers, FROM:TO:STEP, such as 0:1:0.1, not {0}.", Names.quote(text)));
        }
        BigDecimal from = BigDecimal.valueOf(numbers.get(0).getAsDouble());
        BigDecimal span = BigDecimal.valueOf(numbers.get(1).getAsDouble()).subtract(from);
        BigDecimal step = BigDecimal.valueOf(numbers.get(2).getAsDouble());
        if (step.signum() == 0 || span.signum() == -step.signum()) {
            throw new BadInput(tr("The range {0} never reaches its end. It is FROM:TO:STEP.", Names.quote(text)));
        }
        double gaps = span.divideToIntegralValue(step).doubleValue();
        if (gaps >= MAX_VALUES) {
            throw new BadInput(
                    tr("The range {0} has more than the limit of {1} values.", Names.quote(text), MAX_VALUES));
        }
        return IntStream.rangeClosed(0, (int) gaps)
                .mapToObj(i -> Numbers.exact(
                        from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue()));
    }

    /**
     * Splits what a user has typed. If spaces separate the values, a comma within a value is a decimal comma. So is a
     * lone comma, in a language that has them.
     */
    public static List<String> typed(String field) {
        String text = field.strip().replaceAll("\\s*:\\s*", ":");
        boolean oneDecimal =
                Words.decimalSign().equals(",") && Numbers.parse(text).isPresent();
        boolean commasOnly = !oneDecimal && !text.matches(".*[\\s;:].*");
        return Stream.of(text.split(commasOnly ? "," : ",?[\\s;]+"))
                .filter(each -> !each.isEmpty())
                .toList();
    }
}
