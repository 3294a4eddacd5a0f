package org.swarmschool.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

/**
 * What is on the screen: a run at a step, perhaps with a twin, through a camera.
 *
 * @param agent the id of the chosen agent, or {@link Glyphs#SCENERY}
 * @param plots the keys of the {@link PlotSpec plots} that were showing, or empty for the usual ones
 * @param sweep for the picture of a sweep: the sweep that was made of the run
 */
public record Setup(
        Run run,
        Optional<Run> twin,
        int step,
        Camera camera,
        int agent,
        List<String> plots,
        Optional<SweepPlan> sweep) {
    public Setup(Run run, Optional<Run> twin, int step, Camera camera, int agent) {
        this(run, twin, step, camera, agent, List.of(), Optional.empty());
    }

    /** Internal. */
    public Setup swept(SweepPlan plan) {
        return new Setup(run, twin, step, camera, agent, plots, Optional.of(plan));
    }

    /** Internal. */
    public Setup plotting(List<String> others) {
        return new Setup(run, twin, step, camera, agent, List.copyOf(others), sweep);
    }

    public static Setup of(Run run) {
        return new Setup(run, Optional.empty(), 0, Camera.STANDARD, Glyphs.SCENERY);
    }

    public List<Run> runs() {
        return Stream.concat(Stream.of(run), twin.stream()).toList();
    }

    public Setup at(int otherStep) {
        return new Setup(run, twin, otherStep, camera, agent, plots, sweep);
    }

    /** With other settings at the start of its first run. Internal. */
    public Setup edited(Settings edit) {
        return edit.isEmpty() ? this : showing(run.with(edit), twin);
    }

    public Setup through(Camera other) {
        return new Setup(run, twin, step, other, agent, plots, sweep);
    }

    public Setup showing(Run first, Optional<Run> second) {
        return new Setup(first, second, step, camera, agent, plots, sweep);
    }
}
