package org.swarmschool.lab;

import java.util.List;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Sample;
import org.swarmschool.sim.Settings;

/**
 * One finished moment of playback: all that the window shows. It never changes, so any thread may read it.
 *
 * @param sides the run, then its twin if it has one
 * @param seeking whether it is still on its way to a step
 * @param commands how many of the player's commands it reflects
 */
public record Frame(List<Side> sides, boolean playing, boolean seeking, long commands) {
    /**
     * One run at its present step.
     *
     * @param furthest the last step that its branch has reached
     */
    public record Side(
            Subject subject,
            int step,
            int furthest,
            Settings settings,
            Readings readings,
            List<Sample> history,
            Drawing drawing) {
        public Model<?> model() {
            return subject.model();
        }

        public Run run() {
            return subject.run();
        }

        public Clock clock() {
            return subject.clock();
        }

        private Side after(double seconds) {
            return new Side(subject, step, furthest, settings, readings, history, drawing.after(seconds));
        }
    }

    /** The run whose steps the clock counts. */
    public Side first() {
        return sides.get(0);
    }

    /** With the pictures that move between steps as they are after so many seconds of playback. */
    public Frame after(double seconds) {
        return new Frame(sides.stream().map(side -> side.after(seconds)).toList(), playing, seeking, commands);
    }

    public boolean twinned() {
        return sides.size() > 1;
    }

    public List<Subject> subjects() {
        return sides.stream().map(Side::subject).toList();
    }
}
