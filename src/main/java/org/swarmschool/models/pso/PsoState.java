package org.swarmschool.models.pso;

import static org.swarmschool.models.pso.PsoSettings.COUNT;
import static org.swarmschool.models.pso.PsoSettings.LANDSCAPE;
import static org.swarmschool.models.pso.PsoSettings.START_SHARE;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.search.Swarm;
import org.swarmschool.rules.Limits;
import org.swarmschool.rules.Typed;
import org.swarmschool.rules.TypedCost;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Trails;
import org.swarmschool.sim.Vectors;

/** The state of a run: a swarm on a landscape. */
@SuppressWarnings("deprecation")
final class PsoState implements Simulation<PsoState>, Hunt, Typed {
    /** In the order of {@link Pso#OUTCOME}'s values. */
    static final List<String> OUTCOMES = List.of("searching", "converged", "stalled", "exploded");

    static final int SEARCHING = 0;
    static final int CONVERGED = 1;
    static final int STALLED = 2;
    static final int EXPLODED = 3;

    /** A best position within this distance of a true minimum counts as having found it. */
    private static final double FOUND = 0.01;

    private final Swarm swarm;
    private final Trails trails;

    /** The landscape on which the swarm's costs were worked out, and the typed one that was last asked for. */
    private CostField landscape;

    private @Nullable TypedLandscape typed;

    PsoState(CostField landscape, Swarm swarm, Trails trails) {
        this.landscape = landscape;
        this.swarm = swarm;
        this.trails = trails;
        typed = landscape instanceof TypedLandscape own ? own : null;
    }

    static PsoState start(Moment moment) {
        Landscape chosen = moment.get(LANDSCAPE);
        CostField landscape = TypedCost.of(moment)
                .<CostField>map(cost -> new TypedLandscape(cost, chosen.half))
                .orElse(chosen);
        double side = 2 * landscape.half() * moment.get(START_SHARE);
        int count = moment.get(COUNT);
        Swarm swarm = Swarm.scattered(
                count,
                moment.get(PsoSettings.DIMENSIONS),
                new Swarm.Box(-landscape.half(), side - landscape.half()),
                side / 10,
                landscape::cost,
                moment.startDice());
        PsoState state = new PsoState(landscape, swarm, new Trails(Math.min(40, count), 4));
        state.recordTrails();
        return state;
    }

    /** The first two coordinates, which are those that the scene shows. */
    static Vec3 flat(double[] point) {
        return new Vec3(point[0], 0, point[1]);
    }

    CostField landscape() {
        return landscape;
    }

    Swarm swarm() {
        return swarm;
    }

    Trails trails() {
        return trails;
    }

    /** This state or, where a typed cost has just changed, a copy that has been evaluated with the new cost. */
    PsoState under(Moment now) {
        CostField wanted = wanted(now);
        return wanted.equals(landscape) ? this : copy().moveTo(wanted);
    }

    private CostField wanted(Moment now) {
        Optional<TypedCost> cost = TypedCost.of(now);
        if (cost.isEmpty()) {
            return now.get(LANDSCAPE);
        } else if (landscape instanceof TypedLandscape own && own.formula.equals(cost.get())) {
            return own;
        } else if (typed == null || !typed.formula.equals(cost.get())) {
            typed = new TypedLandscape(cost.get(), landscape.half());
        }
        return typed;
    }

    private PsoState moveTo(CostField wanted) {
        if (!wanted.equals(landscape)) {
            landscape = wanted;
            swarm.judge(wanted::cost);
        }
        return this;
    }

    @Override
    public int faultyLine(Moment now) {
        return wanted(now) instanceof TypedLandscape own ? own.formula.faultyLine() : 0;
    }

    @Override
    public Optional<String> noteOnCost(Moment now) {
        return wanted(now) instanceof TypedLandscape own && own.isLowerOutside()
                ? Optional.of(tr(
                        "The minimum lies outside the square that is drawn, which reaches {0} from the middle.",
                        Numbers.brief(own.half())))
                : Optional.empty();
    }

    @Override
    public void step(Moment now) {
        Budget.spend(40.0 * swarm.count() * now.get(PsoSettings.DIMENSIONS));
        moveTo(wanted(now));
        swarm.step(PsoSettings.flight(now.settings()), landscape::cost, now.dice());
        recordTrails();
    }

    private void recordTrails() {
        Vectors positions = new Vectors(trails.agents());
        for (int particle = 0; particle < positions.count(); particle++) {
            positions.set(particle, at(particle).x(), 0, at(particle).z());
        }
        trails.record(positions);
    }

    Vec3 at(int particle) {
        return flat(swarm.position(particle));
    }

    Vec3 best() {
        return flat(swarm.best(swarm.leader()));
    }

    boolean covers(Vec3 place) {
        return Math.max(Math.abs(place.x()), Math.abs(place.z())) <= landscape.half();
    }

    /**
     * A swarm has stalled when its median particle has almost stopped and the best position is not a true minimum.
     * Walls keep an exploding swarm inside the landscape, so with walls only the speed shows an explosion.
     */
    int outcome(Moment now) {
        double speed = speed();
        if ((now.get(PsoSettings.WALLS) ? speed : spread()) > 20 * landscape.half()) {
            return EXPLODED;
        }
        if (miss(now) < FOUND) {
            return spread() < FOUND || isAlongMinima() ? CONVERGED : SEARCHING;
        }
        return speed < FOUND / 100 ? STALLED : SEARCHING;
    }

    private double spread() {
        double[] best = swarm.best(swarm.leader());
        return median(particle -> {
            double[] position = swarm.position(particle);
            return length(0, best.length, axis -> position[axis] - best[axis]);
        });
    }

    private double speed() {
        return median(particle -> {
            double[] velocity = swarm.velocity(particle);
            return length(0, velocity.length, axis -> velocity[axis]);
        });
    }

    /** The length of a vector, along the axes from {@code first} to before {@code end}. */
    private static double length(int first, int end, IntToDoubleFunction along) {
        double square = 0;
        for (int axis = first; axis < end; axis++) {
            double part = along.applyAsDouble(axis);
            square += part * part;
        }
        return Math.sqrt(square);
    }

    /** A typed cost may have a whole line of minima. Particles that have reached it have no reason to gather. */
    private boolean isAlongMinima() {
        if (!(landscape instanceof TypedLandscape own)) {
            return false;
        }
        double least = swarm.bestCost(swarm.leader());
        return median(particle ->
                                own.formula.probe(at(particle).x(), at(particle).z()))
                        - least
                <= own.sameDepth();
    }

    private double miss(Moment now) {
        double[] best = swarm.best(swarm.leader());
        double shown = landscape.miss(best(), now.get(PsoSettings.WALLS));
        double hidden = length(2, best.length, axis -> best[axis] - landscape.furtherMinimum());
        return hidden == 0 ? shown : Math.sqrt(shown * shown + hidden * hidden);
    }

    private double median(IntToDoubleFunction ofParticle) {
        return IntStream.range(0, swarm.count())
                .mapToDouble(ofParticle)
                .sorted()
                .toArray()[swarm.count() / 2];
    }

    @Override
    public void measure(Moment now, Readings out) {
        Budget.spend(100.0 * swarm.count() * now.get(PsoSettings.DIMENSIONS));
        under(now).read(now, out);
    }

    private void read(Moment now, Readings out) {
        out.put(Pso.BEST, Math.min(Limits.LARGEST, swarm.bestCost(swarm.leader())));
        out.put(Pso.SPREAD, spread());
        out.put(Pso.OUTCOME, outcome(now));
        out.put(Pso.MISS, miss(now));
        out.put(Pso.SPEED, speed());
    }

    @Override
    public void agents(Moment now, Agents out) {
        for (int particle = 0; particle < swarm.count(); particle++) {
            Vec3 velocity = flat(swarm.velocity(particle));
            out.add(particle, 0, at(particle).x(), 0, at(particle).z(), velocity.x(), 0, velocity.z());
        }
    }

    @Override
    public PsoState copy() {
        return new PsoState(landscape, swarm.copy(), trails.copy());
    }
}
