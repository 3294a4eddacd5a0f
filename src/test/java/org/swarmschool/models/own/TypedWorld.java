package org.swarmschool.models.own;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.swarmschool.rules.Ground;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

/** Runs texts of rules in a flat world with steps of one second. */
final class TypedWorld {
    static final Own MODEL = new Own();

    private TypedWorld() {}

    static Run run(String rules, String... settings) {
        List<String> all = new ArrayList<>(
                List.of("rules=" + rules, "flat=true", "timeStep=1", "startSpeed=0", "size=20", "count=10"));
        all.addAll(List.of(settings));
        Run blank = MODEL.run("blank", 1);
        return blank.with(MODEL.edit(blank.start(), all));
    }

    static Run preset(String name, long seed, String... settings) {
        Run run = MODEL.run(name, seed);
        return run.with(MODEL.edit(run.start(), List.of(settings)));
    }

    static Playhead<OwnState> start(Run run) {
        return Playhead.start(MODEL, run, Workers.ONE);
    }

    static Readings after(int steps, String rules, String... settings) {
        return start(run(rules, settings)).advanceTo(steps).measure();
    }

    static Ground ground(Playhead<OwnState> at) {
        return at.state().typed().grounds(at.state(), at.now()).get(0);
    }

    static DoubleStream cells(Ground ground) {
        return IntStream.range(0, ground.side() * ground.side()).mapToDouble(ground::value);
    }
}
