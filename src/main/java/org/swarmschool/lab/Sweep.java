package org.swarmschool.lab;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarmschool.lesson.SweepPlan;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Job;
import org.swarmschool.sim.Jobs;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Option;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Playthrough;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Ranges;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;
import org.swarmschool.sim.Workers;

/**
 * One parameter varied over some values, each on several seeds. The seeds count up from that of the base run.
 *
 * @param values as {@link Parameter#parse} reads them
 * @param steps how far each run goes before it is measured
 * @param second another parameter, each of whose values is tried with each of the first's
 * @param meanFrom the step from which metrics are averaged, in place of being read at the last
 */
public record Sweep(
        Subject base,
        Parameter<?> parameter,
        List<String> values,
        int seeds,
        int steps,
        Optional<SweepPlan.Varied> second,
        OptionalInt meanFrom) {
    public static final int MAX_VALUES = Ranges.MAX_VALUES;
    public static final int MAX_SEEDS = 1000;
    public static final int MAX_RUNS = 10_000;
    private static final int SUGGESTED_GAPS = 10;

    /** The metrics of one run; {@code value} is an index into the sweep's values, or into its combinations of two. */
    public record Row(int value, long seed, Readings readings) {}

    public Sweep {
        values = checked(parameter, values);
        second = second.map(
                other -> new SweepPlan.Varied(other.parameter(), checked(other.parameter(), other.values())));
        if (second.isPresent() && second.get().parameter().equals(parameter)) {
            throw new BadInput(tr("{0} is varied twice. Give all its values in one list.", parameter.key()));
        }
        int combinations =
                values.size() * second.map(other -> other.values().size()).orElse(1);
        if ((long) combinations * seeds > MAX_RUNS) {
            throw new BadInput(tr(
                    "{0 value|values} on {1 seed|seeds} are more than the limit of {2} runs.",
                    combinations, seeds, MAX_RUNS));
        }
        if (base.run().seed() > Long.MAX_VALUE - (seeds - 1)) {
            throw new BadInput(tr("The seeds would count past the largest, {0}.", Long.MAX_VALUE));
        }
        if (meanFrom.orElse(0) > steps) {
            throw new BadInput(tr(
                    "The mean cannot start at step {0}, because the runs end at step {1}.",
                    meanFrom.getAsInt(), steps));
        }
    }

    @Deprecated
    public Sweep(Subject base, Parameter<?> parameter, List<String> values, int seeds, int steps) {
        this(base, parameter, values, seeds, steps, Optional.empty(), OptionalInt.empty());
    }

    /** With ranges written out, and each value in its standard form. */
    private static List<String> checked(Parameter<?> parameter, List<String> given) {
        if (!canVary(parameter)) {
            throw new BadInput(
                    parameter instanceof Table
                            ? tr("{0} cannot be varied: it is a list.", parameter.key())
                            : parameter instanceof RuleText
                                    ? tr("{0} cannot be varied: it is a text.", parameter.key())
                                    : tr("{0} cannot be varied: it changes only the picture.", parameter.key()));
        }
        List<String> values = Ranges.expanded(given);
        if (values.isEmpty() || values.size() > MAX_VALUES) {
            throw new BadInput(tr("A sweep takes from 1 to {0} values, not {1}.", MAX_VALUES, values.size()));
        }
        Set<String> distinct = new LinkedHashSet<>();
        for (String value : values) {
            if (!distinct.add(Settings.NONE.withText(parameter, value).text(parameter))) {
                throw new BadInput(tr("The value {0} stands twice.", Names.quote(value)));
            }
        }
        return List.copyOf(distinct);
    }

    /** Internal. */
    public static Sweep of(Subject base, SweepPlan plan) {
        return new Sweep(
                base, plan.parameter(), plan.values(), plan.seeds(), plan.steps(), plan.second(), plan.meanFrom());
    }

    /** Internal. */
    public SweepPlan plan(Metric metric) {
        return new SweepPlan(parameter, values, seeds, steps, metric, second, meanFrom);
    }

    public static boolean canVary(Parameter<?> parameter) {
        return parameter.effect() != Effect.VIEW && !(parameter instanceof Table) && !(parameter instanceof RuleText);
    }

    /**
     * Round values over a parameter's range; for a count, over the part that is quick to run, near the present value.
     */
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
        return combinations() * seeds;
    }

    /** How many values there are, or pairs of values. Internal. */
    public int combinations() {
        return values.size() * second.map(other -> other.values().size()).orElse(1);
    }

    /** The varied parameters in one combination. The second changes faster. Internal. */
    public Settings varied(int value) {
        int each = combinations() / values.size();
        Settings first = Settings.NONE.withText(parameter, values.get(value / each));
        return second.map(other ->
                        first.withText(other.parameter(), other.values().get(value % each)))
                .orElse(first);
    }

    /** The same in words. Internal. */
    public String describe(int value) {
        Settings varied = varied(value);
        return varied.parameters().stream()
                .map(each -> Wording.setting(each, varied))
                .collect(Collectors.joining(", "));
    }

    /** The settings with which one value's runs start. */
    public Settings settings(int value) {
        return base.run().start().with(varied(value));
    }

    /** The run behind a row. */
    public Subject subject(int value, long seed) {
        return new Subject(base.model(), base.run().with(settings(value)).withSeed(seed));
    }

    /**
     * Makes every run, a seed at a time so that the whole curve shows early. {@code soFar} receives each result in
     * turn, on whichever thread finished it.
     */
    public SweepResults perform(Workers workers, Effort effort, Consumer<SweepResults> soFar) {
        List<Row> rows = new ArrayList<>();
        workers.split(runs(), 1, (worker, from, to) -> {
            for (int job = from; job < to; job++) {
                Job<Row> row = row(job);
                while (row.advance()) {
                    effort.check();
                }
                synchronized (rows) {
                    rows.add(row.result());
                    effort.reached((double) rows.size() / runs());
                    soFar.accept(new SweepResults(this, rows));
                }
            }
        });
        return new SweepResults(this, rows);
    }

    /** The same on one thread. Its result can be asked for at any time, and holds the runs so far. Internal. */
    public Job<SweepResults> job() {
        return Jobs.each(runs(), Workers.ONE, this::row, rows -> new SweepResults(this, rows));
    }

    private Job<Row> row(int index) {
        int value = index % combinations();
        long seed = base.run().seed() + index / combinations();
        List<Metric> metrics = base.model().metrics(base.run());
        List<Summary> means = meanFrom.isEmpty()
                ? List.of()
                : metrics.stream().map(Summary::new).toList();
        Playthrough play = new Playthrough(
                Playhead.starting(base.model(), subject(value, seed).run(), Workers.ONE),
                steps,
                metrics,
                step -> step >= meanFrom.orElse(steps),
                readings -> means.forEach(mean -> mean.add(readings)));
        return Jobs.map(play, last -> {
            means.forEach(mean -> last.put(mean.metric, mean.value()));
            return new Row(value, seed, last);
        });
    }

    /**
     * Warnings if this sweep cannot show what the user meant. {@code typed} are its values as they were entered.
     * Internal.
     */
    public List<String> notes(List<String> typed) {
        List<String> notes = new ArrayList<>(Ranges.notes(typed));
        for (Parameter<?> each : varied(0).parameters()) {
            base.run()
                    .start()
                    .script()
                    .ifPresent(rules -> rules.lineSetting(each)
                            .ifPresent(line -> notes.add(tr(
                                    "Line {0} of the rules sets {1}, and so overrules every value of the sweep.",
                                    line, each.key()))));
        }
        return notes;
    }
}
