package org.swarmschool.lesson;

import java.util.List;
import java.util.OptionalInt;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Sample;
import org.swarmschool.sim.Workers;

/**
 * A goal on the metrics: every target is met for {@code hold} steps on end, none of them before step {@code from}.
 *
 * @param within the steps in which the solution meets the goal and the page's own setup does not
 * @param deadline whether the student, too, must meet it within those steps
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
        Run solution) {
    public record Target(Metric metric, Bounds bounds) {
        public boolean isMet(Readings readings) {
            return bounds.hold(readings.get(metric));
        }

        public String describe() {
            return metric.names().isEmpty()
                    ? (bounds.describe() + " " + metric.unit()).strip()
                    : metric.brief(bounds.low());
        }
    }

    /** How much of the hold is done at a step, from 0 to 1. */
    public double progress(List<Sample> history, int step) {
        int streak = 0;
        for (Sample sample : history) {
            if (sample.step() > step || streak == hold) {
                break;
            }
            streak = counts(sample) ? streak + 1 : 0;
        }
        return (double) streak / hold;
    }

    /** The step at which a run meets the goal, if it does so within the steps allowed. */
    OptionalInt metBy(Run run, Workers workers) {
        Playhead<?> playhead = Playhead.start(Catalogue.model(run.model()), run, workers);
        List<Metric> wanted = targets.stream().map(Target::metric).distinct().toList();
        int streak = 0;
        for (int step = from; step <= within; step++) {
            streak = counts(new Sample(step, playhead.advanceTo(step).measure(wanted))) ? streak + 1 : 0;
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
