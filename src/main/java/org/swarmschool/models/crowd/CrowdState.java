package org.swarmschool.models.crowd;

import static org.swarmschool.models.crowd.CrowdSettings.METHOD;
import static org.swarmschool.models.crowd.CrowdSettings.TARGETS;

import java.util.List;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Simulation;

/** The state of a run: one square, or two with the same start and different methods. The first gives the metrics. */
@SuppressWarnings("deprecation")
record CrowdState(List<Square> squares, List<CrowdHistory> histories) implements Simulation<CrowdState>, Town {
    static CrowdState start(Moment moment) {
        List<Square> squares =
                switch (moment.get(METHOD)) {
                    case PAPER -> List.of(Square.start(moment, false));
                    case ORIGINAL -> List.of(Square.start(moment, true));
                    case BOTH -> List.of(Square.start(moment, false), Square.start(moment, true));
                };
        return new CrowdState(
                squares,
                squares.stream()
                        .map(square -> new CrowdHistory(square, moment.settings()))
                        .toList());
    }

    @Override
    public void step(Moment now) {
        Budget.spend(5000 + 100.0 * squares.size() * squares.get(0).people.count());
        for (int i = 0; i < squares.size(); i++) {
            histories.get(i).record(squares.get(i).people, squares.get(i).step(now), now.settings());
        }
    }

    @Override
    public void measure(Moment now, Readings out) {
        histories.get(0).measure(squares.get(0).people, squares.get(0).goals(now.settings()), out);
    }

    /** The ids and groups of a second square follow on from those of the first. */
    @Override
    public void agents(Moment now, Agents out) {
        for (int i = 0; i < squares.size(); i++) {
            People people = squares.get(i).people;
            int groups = now.get(TARGETS).isEmpty()
                    ? people.count()
                    : now.get(TARGETS).size();
            for (int person = 0; person < people.count(); person++) {
                Vec3 at = people.at(person);
                Vec3 step = people.lastStep(person);
                out.add(
                        i * people.count() + person,
                        i * groups + person % groups,
                        at.x(),
                        0,
                        at.z(),
                        step.x(),
                        0,
                        step.z());
            }
        }
    }

    @Override
    public CrowdState copy() {
        return new CrowdState(
                squares.stream().map(Square::copy).toList(),
                histories.stream().map(CrowdHistory::copy).toList());
    }
}
