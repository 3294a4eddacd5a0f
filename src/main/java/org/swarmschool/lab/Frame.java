package org.swarmschool.lab;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.lesson.Setup;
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
 * @param pictures for each side, what the scene shows at this instant, which may lie between two steps
 * @param seconds how long pictures that move by themselves have played
 */
public record Frame(
        List<Side> sides, boolean playing, boolean seeking, long commands, List<Drawing> pictures, double seconds) {
    public Frame(List<Side> sides, boolean playing, boolean seeking, long commands) {
        this(
                sides,
                playing,
                seeking,
                commands,
                sides.stream().map(Side::drawing).toList(),
                0);
    }

    /**
     * One run at its present step.
     *
     * @param furthest the last step that its branch has reached
     * @param numbers those of the agents that plots have asked for, by name. Internal
     */
    public record Side(
            Subject subject,
            int step,
            int furthest,
            Settings settings,
            Readings readings,
            List<Sample> history,
            Drawing drawing,
            Map<String, AgentNumber> numbers) {
        public Side(
                Subject subject,
                int step,
                int furthest,
                Settings settings,
                Readings readings,
                List<Sample> history,
                Drawing drawing) {
            this(subject, step, furthest, settings, readings, history, drawing, Map.of());
        }

        public Model<?> model() {
            return subject.model();
        }

        public Run run() {
            return subject.run();
        }

        public Clock clock() {
            return subject.clock();
        }

        /** Where a timeline ends. Internal. */
        public int lastStep() {
            return Math.max(1, Math.max(furthest, model().preset(run().preset()).steps()));
        }

        /** The scene in words, for screen readers. Internal. */
        public String summary() {
            return say(
                    "scene.summary",
                    model().title(),
                    clock().describe(step),
                    readings.metrics().stream()
                            .map(metric -> metric.label() + " " + metric.brief(readings.get(metric)))
                            .collect(Collectors.joining(", ")));
        }

        public Side showing(Drawing picture) {
            return new Side(subject, step, furthest, settings, readings, history, picture, numbers);
        }
    }

    /** The run whose steps the clock counts. */
    public Side first() {
        return sides.get(0);
    }

    /** Returns the frame with its animated pictures as they are after {@code played} seconds of playback. */
    @Deprecated
    public Frame after(double played) {
        return new Frame(
                sides.stream()
                        .map(side -> side.showing(side.drawing().after(played)))
                        .toList(),
                playing,
                seeking,
                commands);
    }

    /** With the {@link #pictures} in place of the steps' own drawings. */
    public Frame inMotion() {
        return new Frame(
                IntStream.range(0, sides.size())
                        .mapToObj(i -> sides.get(i).showing(pictures.get(i)))
                        .toList(),
                playing,
                seeking,
                commands);
    }

    /** What is on the screen, as it can be saved. Internal. */
    public Setup setup(Camera camera) {
        return new Setup(
                first().run(),
                sides.stream().skip(1).map(Side::run).findFirst(),
                first().step(),
                camera,
                Math.max(Glyphs.SCENERY, first().drawing().selected()));
    }

    /** A metric's value in words, for each side that has it, after the twin's letter. Internal. */
    public List<String> readings(String key) {
        return IntStream.range(0, sides.size())
                .boxed()
                .flatMap(side -> sides.get(side).readings().metrics().stream()
                        .filter(metric -> metric.key().equals(key))
                        .map(metric -> (twinned() ? Plots.SIDE_NAMES.get(side) + " " : "")
                                + metric.brief(sides.get(side).readings().get(metric))))
                .toList();
    }

    public boolean twinned() {
        return sides.size() > 1;
    }

    public List<Subject> subjects() {
        return sides.stream().map(Side::subject).toList();
    }
}
