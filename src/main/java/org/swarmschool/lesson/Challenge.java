package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Sample;
import org.swarmschool.sim.Workers;

/**
 * A goal on the metrics: every target is met for {@code hold} steps in a row, none of them before step {@code from}.
 *
 * @param within the steps in which the solution meets the goal and the page's own setup does not
 * @param deadline whether the student, too, must meet it within those steps
 * @param earlier the challenges that it has replaced, oldest first. Work on those still counts
 */
public record Challenge(
        String task,
        String success,
        List<String> hints,
        List<Target> targets,
        int hold,
        int from,
        int within,
        boolean deadline,
        Run solution,
        RuleConditions conditions,
        List<ChallengeVersion> earlier) {
    @Deprecated
    public Challenge(
            String task,
            String success,
            List<String> hints,
            List<Target> targets,
            int hold,
            int from,
            int within,
            boolean deadline,
            Run solution) {
        this(task, success, hints, targets, hold, from, within, deadline, solution, RuleConditions.NONE, List.of());
    }

    public record Target(Metric metric, Bounds bounds) {
        public boolean isMet(Readings readings) {
            return bounds.hold(readings.get(metric));
        }

        /** The present value and the goal, on two lines. Internal. */
        public String status(Readings readings) {
            return status(readings, isMet(readings));
        }

        /** The same, with a tick only if {@code ticked}. Internal. */
        public String status(Readings readings, boolean ticked) {
            return say(
                    ticked ? "challenge.target.met" : "challenge.target.unmet",
                    metric.label(),
                    metric.brief(readings.get(metric)),
                    describe());
        }

        public String describe() {
            return metric.names().isEmpty() ? bounds.describe(metric.unit()) : metric.brief(bounds.low());
        }
    }

    /** How much of the hold is done at a step, from 0 to 1. */
    public double progress(List<Sample> history, int step) {
        return (double) streak(history, step).length() / hold;
    }

    /** The first step at which a history shows the goal to be met, if that is not after {@code step}. Internal. */
    public OptionalInt metAt(List<Sample> history, int step) {
        Streak streak = streak(history, step);
        return streak.length() == hold ? OptionalInt.of(streak.lastStep()) : OptionalInt.empty();
    }

    /** Steps in a row at which every target is met. */
    private record Streak(int length, int lastStep) {}

    /**
     * Finds the streak up to a step. A long history omits some old steps. Such a gap ends a streak, because the goal
     * may have failed there.
     */
    private Streak streak(List<Sample> history, int step) {
        int length = 0;
        int last = -1;
        for (Sample sample : history) {
            if (sample.step() > step || length == hold) {
                break;
            }
            length = !counts(sample) ? 0 : sample.step() == last + 1 ? length + 1 : 1;
            last = sample.step();
        }
        return new Streak(length, last);
    }

    /** Plays a run up to {@code lastStep}, and gives the step at which it meets the goal. Internal. */
    public OptionalInt metBy(Run run, int lastStep, Workers workers) {
        return metBy(run, 0, lastStep, workers, step -> {});
    }

    /**
     * Like {@link #metBy(Run, int, Workers)}, but tests the goal only from {@code firstStep} on. {@code reached} is
     * called with each step. Internal.
     */
    public OptionalInt metBy(Run run, int firstStep, int lastStep, Workers workers, IntConsumer reached) {
        Playhead<?> playhead = Playhead.start(Catalogue.model(run.model()), run, workers);
        List<Metric> wanted = targets.stream().map(Target::metric).distinct().toList();
        int streak = 0;
        for (int step = 0; step <= lastStep; step++) {
            playhead.advanceTo(step);
            reached.accept(step);
            streak = step >= Math.max(from, firstStep) && counts(new Sample(step, playhead.measure(wanted)))
                    ? streak + 1
                    : 0;
            if (streak == hold) {
                return OptionalInt.of(step);
            }
        }
        return OptionalInt.empty();
    }

    private boolean counts(Sample sample) {
        return sample.step() >= from
                && (!deadline || sample.step() <= within)
                && targets.stream().allMatch(target -> target.isMet(sample.readings()));
    }
}
