package org.swarmschool.models.fractal;

import static org.swarmschool.models.fractal.FractalSettings.COUNTED;
import static org.swarmschool.models.fractal.FractalSettings.DEPTH;
import static org.swarmschool.models.fractal.FractalSettings.GROW;
import static org.swarmschool.models.fractal.FractalSettings.KIND;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.BoxCount;
import org.swarmschool.models.Cloud;
import org.swarmschool.models.fractal.FractalSettings.Counted;
import org.swarmschool.models.fractal.FractalSettings.Kind;
import org.swarmschool.rules.Typed;
import org.swarmschool.rules.TypedForks;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Simulation;

/** The state of a run. The figure follows from the settings, so all that is kept is whether it has finished growing. */
@SuppressWarnings("deprecation")
final class FractalState implements Simulation<FractalState>, Growth, Typed {
    private boolean grown;
    private @Nullable Counting last;

    /** What is counted. The level is 0 for the limit, which has none. */
    private record Subject(Figure figure, Counted counted, int level) {}

    private record Counting(Subject subject, BoxCount boxes) {}

    @Override
    public void step(Moment now) {
        grown |= now.step() + 1 >= depth(now);
    }

    static int depth(Moment now) {
        return now.get(KIND) == Kind.SIERPINSKI ? Math.min(Gasket.DEEPEST, now.get(DEPTH)) : now.get(DEPTH);
    }

    /** Once grown, the figure follows the depth's slider at once. */
    int level(Moment now) {
        return grown || !now.get(GROW) ? depth(now) : Math.min(now.step(), depth(now));
    }

    static Counted counted(Moment now) {
        return now.get(COUNTED) == Counted.LIMIT && !Figure.of(now).settles() ? Counted.WHOLE : now.get(COUNTED);
    }

    BoxCount boxes(Moment now) {
        Figure figure = Figure.of(now);
        Subject subject = new Subject(figure, counted(now), counted(now) == Counted.LIMIT ? 0 : level(now));
        if (last == null || !last.subject.equals(subject)) {
            Cloud cloud =
                    switch (subject.counted) {
                        case LIMIT -> figure.limit();
                        case TIPS -> figure.tips(subject.level);
                        case WHOLE -> figure.whole(subject.level);
                    };
            last = new Counting(subject, new BoxCount(cloud, Vec3.Z, 4, BoxCount.FINEST));
        }
        return last.boxes;
    }

    @Override
    public void measure(Moment now, Readings out) {
        Budget.spend(5000);
        Figure figure = Figure.of(now);
        if (out.wants(Fractal.DIMENSION)) {
            out.put(Fractal.DIMENSION, boxes(now).dimension());
        }
        out.put(Fractal.THEORY, figure.theory());
        out.put(Fractal.TURNING, figure instanceof Tree tree ? tree.turning() : 0);
        out.put(Fractal.TURNING_BY_LENGTH, figure instanceof Tree tree ? tree.turningByLength() : 0);
        Cloud tips = figure.tips(level(now));
        out.put(Fractal.TIPS, tips.count());
        double lean = -IntStream.range(0, tips.count())
                .mapToDouble(tip -> tips.get(tip).x())
                .average()
                .orElseThrow();
        out.put(Fractal.LEAN, Math.abs(lean) < 1e-12 ? 0 : lean);
    }

    /** The agents are the tips, each with its arm as its velocity. */
    @Override
    public void agents(Moment now, Agents out) {
        int level = level(now);
        if (Figure.of(now) instanceof Tree tree) {
            List<Tree.Shoot> shoots = tree.shoots(level);
            for (int id = Tree.firstOf(level); id < shoots.size(); id++) {
                Vec3 end = shoots.get(id).end();
                Vec3 arm = shoots.get(id).vector();
                out.add(id, level, end.x(), end.y(), end.z(), arm.x(), arm.y(), arm.z());
            }
        } else {
            Cloud tips = new Gasket().tips(level);
            for (int id = 0; id < tips.count(); id++) {
                out.add(id, level, tips.get(id).x(), tips.get(id).y(), 0, 0, 0, 0);
            }
        }
    }

    @Override
    public boolean finished(Moment now) {
        return level(now) == depth(now);
    }

    @Override
    public FractalState copy() {
        FractalState copy = new FractalState();
        copy.grown = grown;
        return copy;
    }

    @Override
    public int faultyLine(Moment now) {
        Optional<TypedForks> forks = TypedForks.of(now);
        forks.ifPresent(typed -> Tree.varied(typed, level(now)));
        return forks.map(TypedForks::faultyLine).orElse(0);
    }
}
