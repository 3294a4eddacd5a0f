package org.swarmschool.lab;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Option;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;
import org.swarmschool.sim.Workers;

/**
 * One parameter varied over some values, each on several seeds. The seeds count up from that of the base run.
 *
 * @param values as {@link Parameter#parse} reads them
 * @param steps how far each run goes before it is measured
 */
public record Sweep(Subject base, Parameter<?> parameter, List<String> values, int seeds, int steps) {
    public static final int MAX_VALUES = 200;
    public static final int MAX_SEEDS = 1000;
    public static final int MAX_RUNS = 10_000;
    private static final int SUGGESTED_GAPS = 10;

    /** The last metrics of one run; {@code value} is an index into the sweep's values. */
    public record Row(int value, long seed, Readings readings) {}

    public Sweep {
        if (!canVary(parameter)) {
            throw new BadInput(parameter.key() + " cannot be varied: it "
                    + (parameter instanceof Table ? "is a list." : "changes only the picture."));
        }
        if (values.isEmpty() || values.size() > MAX_VALUES) {
            throw new BadInput("A sweep takes from 1 to " + MAX_VALUES + " values, not " + values.size() + ".");
        }
        if ((long) values.size() * seeds > MAX_RUNS) {
            throw new BadInput(
                    values.size() + " values on " + seeds + " seeds are more than the limit of " + MAX_RUNS + " runs.");
        }
        if (base.run().seed() > Long.MAX_VALUE - (seeds - 1)) {
            throw new BadInput("The seeds would count past the largest, " + Long.MAX_VALUE + ".");
        }
        Set<String> distinct = new LinkedHashSet<>();
        for (String value : values) {
            if (!distinct.add(Settings.NONE.withText(parameter, value).text(parameter))) {
                throw new BadInput("The value " + Names.quote(value) + " stands twice.");
            }
        }
        values = List.copyOf(distinct);
    }

    public static boolean canVary(Parameter<?> parameter) {
        return parameter.effect() != Effect.VIEW && !(parameter instanceof Table);
    }

    /** Round values over a parameter's range; for a count, over the quick part of it, near the present value. */
    public static List<String> suggestedValues(Parameter<?> parameter, Settings present) {
        if (parameter instanceof Quantity quantity) {
            double min = quantity.min();
            double max = quantity.max();
            double step = Numbers.roundStep((max - min) / SUGGESTED_GAPS);
            DoubleUnaryOperator nth = quantity.scale() == Quantity.Scale.LOGARITHMIC
                    ? i -> Numbers.rounded(min * Math.pow(max / min, i / SUGGESTED_GAPS), 1)
                            .doubleValue()
                    : i -> Numbers.rounded(step * (Math.floor(min / step) + i), 6)
                            .doubleValue();
            return IntStream.rangeClosed(0, SUGGESTED_GAPS)
                    .mapToObj(i -> quantity.format(quantity.clamp(nth.applyAsDouble(i))))
                    .distinct()
                    .toList();
        }
        if (parameter instanceof Count count) {
            return IntStream.rangeClosed(1, 6)
                    .map(quarters -> Math.max(
                            count.min(), Math.min(count.max(), Math.max(quarters, quarters * present.get(count) / 4))))
                    .distinct()
                    .mapToObj(Integer::toString)
                    .toList();
        }
        return parameter instanceof Choice<?> choice
                ? choice.options().stream().map(Option::key).toList()
                : List.of("false", "true");
    }

    public int runs() {
        return values.size() * seeds;
    }

    /** The settings with which one value's runs start. */
    public Settings settings(int value) {
        return base.run().start().withText(parameter, values.get(value));
    }

    /** The run behind a row. */
    public Subject subject(int value, long seed) {
        return new Subject(base.model(), base.run().with(settings(value)).withSeed(seed));
    }

    /**
     * Makes every run, a seed at a time so that the whole curve shows early. {@code soFar} hears of each result in
     * turn, on whichever thread finished it.
     */
    public SweepResults perform(Workers workers, Effort effort, Consumer<SweepResults> soFar) {
        List<Row> rows = new ArrayList<>();
        workers.split(runs(), 1, (worker, from, to) -> {
            for (int job = from; job < to; job++) {
                Row row = row(job % values.size(), base.run().seed() + job / values.size(), effort);
                synchronized (rows) {
                    rows.add(row);
                    effort.reached((double) rows.size() / runs());
                    soFar.accept(new SweepResults(this, rows));
                }
            }
        });
        return new SweepResults(this, rows);
    }

    private Row row(int value, long seed, Effort effort) {
        Playhead<?> at = Playhead.start(base.model(), subject(value, seed).run(), Workers.ONE);
        while (at.step() < steps) {
            effort.check();
            at.advance();
        }
        return new Row(value, seed, at.measure());
    }
}
