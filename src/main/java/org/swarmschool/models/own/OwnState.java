package org.swarmschool.models.own;

import static org.swarmschool.models.own.OwnSettings.AMOUNT;
import static org.swarmschool.models.own.OwnSettings.CELL;
import static org.swarmschool.models.own.OwnSettings.COUNT;
import static org.swarmschool.models.own.OwnSettings.FLAT;
import static org.swarmschool.models.own.OwnSettings.MAX_SPEED;
import static org.swarmschool.models.own.OwnSettings.PAINT;
import static org.swarmschool.models.own.OwnSettings.PAINTED;
import static org.swarmschool.models.own.OwnSettings.PAINT_RADIUS;
import static org.swarmschool.models.own.OwnSettings.PAINT_X;
import static org.swarmschool.models.own.OwnSettings.PAINT_Z;
import static org.swarmschool.models.own.OwnSettings.SECOND_GROUP;
import static org.swarmschool.models.own.OwnSettings.SIZE;
import static org.swarmschool.models.own.OwnSettings.START_SPEED;
import static org.swarmschool.models.own.OwnSettings.TIME_STEP;
import static org.swarmschool.models.own.OwnSettings.VIEW_ANGLE;
import static org.swarmschool.models.own.OwnSettings.VIEW_RADIUS;
import static org.swarmschool.models.own.OwnSettings.WRAP;

import java.util.List;
import java.util.Optional;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.rules.AgentRules;
import org.swarmschool.rules.Habitat;
import org.swarmschool.rules.Program;
import org.swarmschool.rules.Sight;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Trails;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;

/** The agents of one run. All decide from the same old state, then all move. */
final class OwnState implements Simulation<OwnState>, Habitat {
    /** A longer starting position or velocity is cut to this. */
    private static final double FARTHEST = 1e6;

    private static final int TRAILED = 300;
    private static final int TRAIL_STEPS = 14;
    private static final int TRACKED = 40;
    private static final int TRACK_SAMPLES = 70;
    private static final int TRACK_STRIDE = 7;

    Population population;
    Vectors positions;
    Vectors velocities;
    final Trails trails;

    /** Longer trails of fewer agents, for robots: they are so slow that a short trail would lie under the body. */
    final Trails tracks;

    private final AgentRules typed;

    private boolean heldBack;

    private OwnState(
            Population population,
            Vectors positions,
            Vectors velocities,
            Trails trails,
            Trails tracks,
            AgentRules typed) {
        this.population = population;
        this.positions = positions;
        this.velocities = velocities;
        this.trails = trails;
        this.tracks = tracks;
        this.typed = typed;
    }

    static OwnState start(Moment start) {
        Optional<Program> rules = Program.in(start.settings());
        int second = Math.min(start.get(COUNT), start.get(SECOND_GROUP));
        Population population = Population.of(rules.map(program -> program.founders(start))
                .filter(kinds -> kinds.length > 0)
                .orElse(new int[] {start.get(COUNT) - second, second}));
        int count = population.founders;
        double half = start.get(SIZE) / 2;
        double height = start.get(FLAT) ? 0 : 1;
        Vectors positions = new Vectors(count);
        Vectors velocities = new Vectors(count);
        Dice dice = start.startDice();
        Vector v = new Vector();
        for (int i = 0; i < count; i++) {
            positions.set(
                    i, dice.between(-half, half), height * dice.between(-half, half) + 0.0, dice.between(-half, half));
            dice.direction(v);
            velocities.set(i, v.set(v.x(), height * v.y() + 0.0, v.z()).resize(start.get(START_SPEED)));
        }
        int most = rules.filter(Program::hasTurnover).isPresent() ? TRAILED : count;
        OwnState state = new OwnState(
                population,
                positions,
                velocities,
                new Trails(Math.min(most, TRAILED), TRAIL_STEPS),
                new Trails(Math.min(most, TRACKED), TRACK_SAMPLES),
                new AgentRules());
        state.begin("position", positions, period(start), start);
        state.begin("velocity", velocities, 0, start);
        state.trails.record(positions);
        return state;
    }

    /** Follows a {@code start} line, if the rules have it. */
    private void begin(String name, Vectors vectors, double box, Moment start) {
        List<Vec3> given = typed.starts(this, start, name).orElse(List.of());
        Vector each = new Vector();
        for (int i = 0; i < given.size(); i++) {
            each.set(
                            given.get(i).x(),
                            start.get(FLAT) ? 0 : given.get(i).y(),
                            given.get(i).z())
                    .limit(FARTHEST);
            vectors.set(i, wrapped(each.x(), box), wrapped(each.y(), box), wrapped(each.z(), box));
        }
    }

    /** v ← limit(v + Δt Σ forces, v_max), then p ← p + v Δt. A {@code next velocity} replaces v first. */
    @Override
    public void step(Moment now) {
        Budget.spend(60.0 * count());
        typed.decide(this, now);
        double dt = now.get(TIME_STEP);
        double maxSpeed = now.get(MAX_SPEED);
        double box = period(now);
        boolean flat = now.get(FLAT);
        Vector p = new Vector();
        Vector v = new Vector();
        Vector force = new Vector();
        int tooFast = 0;
        for (int i = 0; i < count(); i++) {
            typed.nextVelocity(i, velocities.get(i, v));
            tooFast += v.dot(v) > 1.01 * maxSpeed * maxSpeed ? 1 : 0;
            v.add(typed.force(i, force), dt);
            v.set(v.x(), flat ? 0 : v.y(), v.z()).limit(maxSpeed);
            positions.get(i, p).add(v, dt);
            positions.set(i, wrapped(p.x(), box), wrapped(p.y(), box), wrapped(p.z(), box));
            velocities.set(i, v);
        }
        heldBack = maxSpeed > 0 && tooFast > 0.9 * count();
        if (population.full
                || Program.in(now.settings()).filter(Program::hasTurnover).isPresent()) {
            turnOver(now);
        }
        trails.record(positions);
        if (now.step() % TRACK_STRIDE == 0) {
            tracks.record(positions);
        }
    }

    private void turnOver(Moment now) {
        Budget.spend(80.0 * count());
        Population.Turnover change = population.after(typed, now);
        population = change.next();
        positions = positions.pick(change.from());
        velocities = velocities.pick(change.from());
        typed.rearrange(change.from());
        trails.rearrange(change.from(), positions);
        tracks.rearrange(change.from(), positions);
    }

    private static double wrapped(double coordinate, double box) {
        return box == 0 ? coordinate : coordinate - box * Math.rint(coordinate / box);
    }

    /** The length after which space repeats, or 0 if it is open. */
    private static double period(Moment now) {
        return now.get(WRAP) ? now.get(SIZE) : 0;
    }

    int count() {
        return positions.count();
    }

    @Override
    public Floor floor(Moment now) {
        return new Floor(
                now.get(SIZE),
                now.get(CELL),
                now.get(PAINT).stream()
                        .map(row -> new Dab(
                                row.get(PAINTED) - 1,
                                row.get(PAINT_X),
                                row.get(PAINT_Z),
                                row.get(PAINT_RADIUS),
                                row.get(AMOUNT)))
                        .toList());
    }

    @Override
    public int rowOf(int id) {
        return population.rowOf(id);
    }

    @Override
    public int bornAt(int row) {
        return population.bornAt[row];
    }

    @Override
    public boolean isFull() {
        return population.full;
    }

    @Override
    public boolean isHeldBack() {
        return heldBack;
    }

    @Override
    public int numbers() {
        return 8 * count() + typed.numbers();
    }

    @Override
    public AgentRules typed() {
        return typed;
    }

    @Override
    public Sight sight(Moment now) {
        double box = period(now);
        double radius = box > 0 ? Math.min(box / 2, now.get(VIEW_RADIUS)) : now.get(VIEW_RADIUS);
        return new Sight(radius, now.get(VIEW_ANGLE), new Vec3(box, now.get(FLAT) ? 0 : box, box), now.get(FLAT));
    }

    Vec3 centre() {
        Vector sum = new Vector();
        Vector each = new Vector();
        for (int i = 0; i < count(); i++) {
            sum.add(positions.get(i, each));
        }
        return Vec3.of(sum).times(1.0 / Math.max(1, count()));
    }

    double radius() {
        Vec3 centre = centre();
        Vector each = new Vector();
        double squares = 0;
        for (int i = 0; i < count(); i++) {
            positions.get(i, each).add(centre.x(), centre.y(), centre.z(), -1);
            squares += each.dot(each);
        }
        return Math.sqrt(squares / Math.max(1, count()));
    }

    @Override
    public void measure(Moment now, Readings out) {
        Budget.spend(15.0 * count());
        Vector each = new Vector();
        Vector headings = new Vector();
        double speeds = 0;
        for (int i = 0; i < count(); i++) {
            speeds += velocities.get(i, each).length();
            headings.add(each.resize(1));
        }
        out.put(Own.POLARISATION, headings.length() / Math.max(1, count()));
        out.put(Own.SPEED, speeds / Math.max(1, count()));
        out.put(Own.RADIUS, radius());
        typed.measure(this, now, out);
    }

    @Override
    public void agents(Moment now, Agents out) {

        for (int i = 0; i < count(); i++) {
            out.add(
                    population.ids[i],
                    population.groups[i],
                    positions.x(i),
                    positions.y(i),
                    positions.z(i),
                    velocities.x(i),
                    velocities.y(i),
                    velocities.z(i));
        }
    }

    @Override
    public OwnState copy() {
        OwnState copy = new OwnState(
                population, positions.copy(), velocities.copy(), trails.copy(), tracks.copy(), typed.copy());
        copy.heldBack = heldBack;
        return copy;
    }
}
