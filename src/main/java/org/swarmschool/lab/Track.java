package org.swarmschool.lab;

import java.util.List;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Theme;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Sample;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Timeline;
import org.swarmschool.sim.Workers;

/** One model's timeline, with the agent that is chosen in it. */
final class Track<S extends Simulation<S>> {
    private final Model<S> model;
    final Timeline<S> timeline;
    int selected = Glyphs.SCENERY;

    Track(Model<S> model, Run run, Workers workers) {
        this.model = model;
        timeline = new Timeline<>(model, run, workers);
    }

    int step() {
        return timeline.playhead().step();
    }

    Subject subject() {
        return new Subject(model, timeline.playhead().run());
    }

    Frame.Side side(Theme theme) {
        Playhead<S> at = timeline.playhead();
        List<Sample> history = timeline.history();
        Readings readings = at.step() == timeline.furthest()
                ? history.get(history.size() - 1).readings()
                : at.measure();
        return new Frame.Side(
                subject(),
                at.step(),
                timeline.furthest(),
                at.now().settings(),
                readings,
                history,
                model.picture(at, theme, selected));
    }
}
