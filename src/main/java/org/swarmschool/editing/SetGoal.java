package org.swarmschool.editing;

import static org.swarmschool.editing.Draft.object;
import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lesson.Bounds;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Table;

/** A challenge to hold a metric beyond a level. Its trials are of the page as it opens, and of the solution. */
public final class SetGoal implements Proposal {
    private static final int UNTOUCHED = 0;
    private static final int SOLUTION = 1;
    private static final int MOST_HOLD = 100;
    /** A solution that works on fewer of the seeds than this works by luck. */
    private static final double RELIABLE = 0.8;

    private final Trials trials;
    private final double level;
    private final boolean above;
    private final int hold;

    /** The goal lies on the side of the level that the solution moves the metric to. */
    public SetGoal(Trials trials, double level) {
        this.trials = trials;
        this.level = level;
        above = late(trials, SOLUTION) >= late(trials, UNTOUCHED);
        hold = Math.max(1, Math.min(MOST_HOLD, trials.steps() / 10));
    }

    /** A round level: the middle one of those that the solution meets most often, and the page alone never. */
    public static double usualLevel(Trials trials) {
        double from = late(trials, UNTOUCHED);
        double gap = late(trials, SOLUTION) - from;
        if (!Double.isFinite(gap)) {
            return 0;
        }
        double unit = Numbers.roundStep(Math.max(1e-9, Math.abs(gap) / 20));
        Map<Long, List<Double>> bySeeds = IntStream.rangeClosed(4, 26)
                .mapToObj(part -> Numbers.rounded(unit * Math.rint((from + gap * part / 20) / unit), 9)
                        .doubleValue())
                .collect(Collectors.groupingBy(level -> {
                    SetGoal goal = new SetGoal(trials, level);
                    return goal.isSound() ? goal.seedsMet(SOLUTION) : 0;
                }));
        List<Double> best =
                Collections.max(bySeeds.entrySet(), Map.Entry.comparingByKey()).getValue();
        return best.get(best.size() / 2);
    }

    private static double late(Trials trials, int run) {
        return IntStream.rangeClosed(0, Trials.SEEDS)
                .mapToDouble(seed -> trials.mean(run, seed, trials.steps() / 2, trials.steps()))
                .average()
                .orElseThrow();
    }

    private boolean meets(int run, int seed) {
        int streak = 0;
        for (int step = 0; step <= trials.steps() && streak < hold; step++) {
            streak = bounds().hold(trials.at(run, seed, step)) ? streak + 1 : 0;
        }
        return streak == hold;
    }

    private long seedsMet(int run) {
        return IntStream.rangeClosed(0, Trials.SEEDS)
                .filter(seed -> meets(run, seed))
                .count();
    }

    private Bounds bounds() {
        return above ? new Bounds(level, Double.POSITIVE_INFINITY) : new Bounds(Double.NEGATIVE_INFINITY, level);
    }

    @Override
    public Chart chart() {
        List<Sketch.Point> line = List.of(new Sketch.Point(0, level), new Sketch.Point(trials.steps(), level));
        return trials.chart(
                List.of(tr("Untouched"), tr("Your solution")),
                new Chart.Series(tr("Goal"), Hue.GREEN, Chart.Style.DASHES, line));
    }

    /** Students may choose another seed, so the page must not meet the goal on any. */
    @Override
    public boolean isSound() {
        return seedsMet(UNTOUCHED) == 0 && meets(SOLUTION, 0);
    }

    @Override
    public String verdict() {
        int seeds = Trials.SEEDS + 1;
        String works = tr("Your solution works on {0} of {1} seeds.", seedsMet(SOLUTION), seeds);
        String more = seedsMet(UNTOUCHED) > 0
                ? tr(
                        "The page meets this goal untouched, on {0} of {1} seeds. Make the goal harder.",
                        seedsMet(UNTOUCHED), seeds)
                : !meets(SOLUTION, 0)
                        ? tr("It does not work on the page’s own seed. Make the goal easier, or the runs longer.")
                        : seedsMet(SOLUTION) < RELIABLE * seeds
                                ? tr("So it partly works by luck. An easier goal would be fairer.")
                                : tr("Untouched, the page meets the goal on none.");
        return task() + "\n" + works + " " + more;
    }

    private String task() {
        String goal = new Challenge.Target(trials.metric, bounds()).describe();
        return tr("Make “{0}” {1}, and keep it so.", trials.metric.label(), goal);
    }

    /** The page gets a control for all that the solution changes, and a plot of the metric if it has room. */
    @Override
    public Draft addTo(Draft draft, Page page) {
        Run start = trials.runs.get(UNTOUCHED);
        Run solution = trials.runs.get(SOLUTION);
        JsonObject goal = object("metric", trials.metric.key(), above ? "atLeast" : "atMost", level);
        JsonObject json = object(
                "goal",
                Draft.array(Stream.of(goal)),
                "hold",
                hold,
                "within",
                trials.steps(),
                "solution",
                SetupFile.difference(solution, start));
        Stream<Parameter<?>> needed = solution.start().differingFrom(start.start()).parameters().stream()
                .filter(each -> each.effect() != Effect.VIEW && !(each instanceof Table));
        boolean plotted = PlotSpec.metricsIn(page.plots()).contains(trials.metric.key());
        Sequence.Slide scene = new Sequence.Slide(
                "",
                page.setup(),
                Stream.concat(page.controls().stream(), needed).distinct().toList(),
                Stream.concat(
                                page.plots().stream(),
                                Stream.of(trials.metric.key()).filter(any -> !plotted))
                        .limit(PlotSpec.MOST_PLOTS)
                        .toList(),
                page.speed());
        return PagePart.add(PageEdits.show(draft, page, scene), page.id(), PagePart.Kind.CHALLENGE, json)
                .withHeading(List.of(page.id(), "goal"), task());
    }
}
