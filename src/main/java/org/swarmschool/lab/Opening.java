package org.swarmschool.lab;

import java.util.List;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.lesson.Setup;

/**
 * How a workbench starts, and what Reset brings back.
 *
 * @param agent the id of the chosen agent, or {@link Glyphs#SCENERY}
 * @param plots the keys of the plots to begin with, or empty for the usual ones
 */
public record Opening(
        List<Subject> subjects, int step, Camera camera, int agent, boolean plays, double speed, List<String> plots) {
    public Opening(List<Subject> subjects, int step, Camera camera, int agent, boolean plays, double speed) {
        this(subjects, step, camera, agent, plays, speed, List.of());
    }

    /** Playing, from the start. */
    public static Opening of(Subject... subjects) {
        return new Opening(List.of(subjects), 0, Camera.STANDARD, Glyphs.SCENERY, true, 1);
    }

    /** Paused, so that it shows just what was saved. */
    public static Opening of(Setup setup) {
        return new Opening(Subject.of(setup), setup.step(), setup.camera(), setup.agent(), false, 1, setup.plots());
    }

    public Opening playing(boolean atOnce, double pace) {
        return new Opening(subjects, step, camera, agent, atOnce, pace, plots);
    }
}
