package org.swarmschool.editing;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lab.Effort;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

/** One metric at every step of one run or two: first on their own seed, then on the seeds from 1 to {@link #SEEDS}. */
public final class Trials {
    public static final int SEEDS = 10;
    public static final int MAX_STEPS = 20_000;

    private static final int MOST_POINTS = 300;

    final List<Run> runs;
    final Metric metric;
    /** By run, seed and step. */
    private final double[][][] values;

    private Trials(List<Run> runs, Metric metric, double[][][] values) {
        this.runs = runs;
        this.metric = metric;
        this.values = values;
    }

    public static Trials of(List<Run> runs, Metric metric, int steps, Effort effort) {
        double[][][] values = new double[runs.size()][SEEDS + 1][steps + 1];
        int count = runs.size() * (SEEDS + 1);
        AtomicInteger played = new AtomicInteger();
        Workers.ALL.split(count, 1, (worker, from, to) -> {
            for (int index = from; index < to; index++) {
                int seed = index / runs.size();
                Run run = runs.get(index % runs.size());
                Model<?> model = Catalogue.model(run.model());
                Playhead<?> at = Playhead.start(model, seed == 0 ? run : run.withSeed(seed), Workers.ONE);
                List<Metric> wanted = List.of(model.metric(metric.key(), run));
                for (int step = 0; step <= steps; step++) {
                    effort.reached(played.incrementAndGet() / (count * (steps + 1.0)));
                    values[index % runs.size()][seed][step] =
                            at.advanceTo(step).measure(wanted).get(metric.key());
                }
            }
        });
        return new Trials(runs, metric, values);
    }

    /** The metrics that are numbers, and that all the runs have. */
    public static List<Metric> metrics(List<Run> runs) {
        List<Set<String>> keys = runs.stream()
                .map(run -> Catalogue.model(run.model()).metrics(run).stream()
                        .map(Metric::key)
                        .collect(Collectors.toSet()))
                .toList();
        return Catalogue.model(runs.get(0).model()).metrics(runs.get(0)).stream()
                .filter(metric ->
                        metric.names().isEmpty() && keys.stream().allMatch(each -> each.contains(metric.key())))
                .toList();
    }

    public int steps() {
        return values[0][0].length - 1;
    }

    double at(int run, int seed, int step) {
        return values[run][seed][step];
    }

    double mean(int run, int seed, int from, int to) {
        return Arrays.stream(values[run][seed], from, to + 1).average().orElseThrow();
    }

    /** Each run on its own seed, within the band that all seeds fill. */
    Chart chart(List<String> names, Chart.Series mark) {
        List<Chart.Series> series = new ArrayList<>(List.of(mark));
        int gap = Math.max(1, steps() / MOST_POINTS);
        for (int run = 0; run < runs.size(); run++) {
            List<Sketch.Point> own = new ArrayList<>();
            Deque<Sketch.Point> band = new ArrayDeque<>();
            for (int step = 0; step <= steps(); step += gap) {
                DoubleSummaryStatistics spread = new DoubleSummaryStatistics();
                for (double[] seed : values[run]) {
                    spread.accept(seed[step]);
                }
                if (Double.isFinite(spread.getSum())) {
                    own.add(new Sketch.Point(step, values[run][0][step]));
                    band.addFirst(new Sketch.Point(step, spread.getMin()));
                    band.addLast(new Sketch.Point(step, spread.getMax()));
                }
            }
            Hue hue = run == 0 ? Hue.BLUE : Hue.ORANGE;
            series.add(new Chart.Series("", hue, Chart.Style.BAND, List.copyOf(band)));
            series.add(new Chart.Series(names.get(run), hue, Chart.Style.LINE, own));
        }
        return Chart.of(
                "trials", metric.label(), Chart.Axis.spanning(tr("step"), 0, steps()), Chart.Axis.fitted(""), series);
    }
}
