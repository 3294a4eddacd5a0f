package org.swarmschool.models.escape;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.rules.AgentRules;
import org.swarmschool.rules.RuleFollower;
import org.swarmschool.rules.Sight;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;

/** The people of one run. Those still present fill the first places of each array, in the order of their ids. */
final class Evacuation implements Simulation<Evacuation>, RuleFollower {
    /** In seconds. */
    static final double STEP = 0.05;

    static final Clock CLOCK = Clock.seconds(STEP);

    static final double SMALLEST_RADIUS = 0.25;
    static final double LARGEST_RADIUS = 0.35;

    final Vectors positions;
    final Vectors velocities;

    /** The sizes of the pushes on each person from people and walls, summed, and averaged over the last step; in N. */
    final double[] squeeze;

    private final int[] ids;
    private final double[] radii;
    /** By id. */
    private final boolean[] fallen;

    private final Pairs pairs = new Pairs();
    private final EscapeMetrics metrics;
    private final AgentRules typed;
    private int present;
    private int goneByFarDoor;
    /** The room. Only its doors are read, and they are fixed for a run. */
    private Room room = new Room(0, 0, 0, 0, 0, false);
    /** The directions that people choose in smoke. Without smoke everyone knows the way. */
    @Nullable
    Herding herding;

    /** People at rest. */
    Evacuation(Vectors positions, double[] radii) {
        this.positions = positions;
        this.radii = radii;
        present = radii.length;
        velocities = new Vectors(present);
        squeeze = new double[present];
        fallen = new boolean[present];
        ids = IntStream.range(0, present).toArray();
        typed = new AgentRules();
        metrics = new EscapeMetrics(present);
    }

    private Evacuation(Evacuation original) {
        positions = original.positions.copy();
        velocities = original.velocities.copy();
        squeeze = original.squeeze.clone();
        ids = original.ids.clone();
        fallen = original.fallen.clone();
        radii = original.radii.clone();
        metrics = original.metrics.copy();
        typed = original.typed.copy();
        present = original.present;
        goneByFarDoor = original.goneByFarDoor;
        room = original.room;
        herding = original.herding == null ? null : original.herding.copy();
    }

    /** Each person in a square metre of their own, drawn at random from those that the pillar leaves free. */
    static Evacuation start(Moment start) {
        Room room = Room.of(start.settings());
        Dice dice = start.startDice();
        double[] radii = new double[start.get(EscapeSettings.COUNT)];
        Arrays.setAll(radii, person -> dice.between(SMALLEST_RADIUS, LARGEST_RADIUS));
        Vectors positions = new Vectors(radii.length);
        int[] cells = dice.shuffled(room.side() * room.side());
        double play = 0.5 - LARGEST_RADIUS;
        for (int next = 0, person = 0; person < radii.length; next++) {
            int column = cells[next] / room.side();
            double x = -0.5 - column + dice.between(-play, play);
            double z = 0.5 + cells[next] % room.side() - room.side() / 2.0 + dice.between(-play, play);
            if (!room.nearPillar(x, z, radii[person])) {
                positions.set(person++, x, 0, z);
            }
        }
        Evacuation crowd = new Evacuation(positions, radii);
        crowd.room = room;
        crowd.herding = room.twoDoors() ? Herding.start(radii.length, dice) : null;
        return crowd;
    }

    int present() {
        return present;
    }

    /** How many are beyond the door, whether or not they have been taken away yet. */
    int escaped() {
        int inside = 0;
        for (int i = 0; i < present; i++) {
            inside += isInside(i) ? 1 : 0;
        }
        return ids.length - inside;
    }

    /** How many of those took the far door. */
    int escapedFar() {
        int far = goneByFarDoor;
        for (int i = 0; i < present; i++) {
            far += !isInside(i) && room.isFar(positions.x(i)) ? 1 : 0;
        }
        return far;
    }

    boolean hasFallen(int place) {
        return fallen[ids[place]];
    }

    int fallen() {
        return (int) IntStream.range(0, present).filter(this::hasFallen).count();
    }

    boolean isInside(int place) {
        return room.beyond(positions.x(place)) < 0;
    }

    /** The way that a person wants to go: to the door's centre and, beyond that, straight out; or as herding says. */
    Vector way(int place, Vector out) {
        if (herding != null) {
            return herding.wanted(ids[place], out);
        }
        return positions.x(place) < 0 ? positions.get(place, out).resize(-1) : out.set(1, 0, 0);
    }

    /** Makes the choices that hold for a whole step. */
    void decide(Moment now) {
        typed.decide(this, now);
        if (herding != null) {
            Budget.spend((300.0 + 5.0 * present) * present);
            herding.decide(this, Room.of(now.settings()), now.settings());
        }
    }

    int id(int place) {
        return ids[place];
    }

    /** A person's place in the arrays; negative once they have gone. */
    int placeOf(int id) {
        return Arrays.binarySearch(ids, 0, present, id);
    }

    double radius(int place) {
        return radii[place];
    }

    /** The squeeze for each metre of the body's outline, in N/m. */
    double pressure(int place) {
        return squeeze[place] / (2 * Math.PI * radii[place]);
    }

    @Override
    public void step(Moment now) {
        if (present > 0) {
            decide(now);
            new SocialForces(this, now.settings(), pairs, SocialForces.PushListener.NONE).step();
            if (now.get(EscapeSettings.INJURIES)) {
                fallAbove(now.get(EscapeSettings.INJURY_PRESSURE));
            }
            removeThoseGone();
            metrics.note(this);
        }
    }

    /** Makes people in the room fall, and stop permanently, if the pressure on them exceeds this limit in N/m. */
    private void fallAbove(double limit) {
        for (int i = 0; i < present; i++) {
            if (isInside(i) && pressure(i) > limit) {
                fallen[ids[i]] = true;
                velocities.set(i, 0, 0, 0);
            }
        }
    }

    private void removeThoseGone() {
        int kept = 0;
        for (int i = 0; i < present; i++) {
            if (room.beyond(positions.x(i)) < Room.GONE) {
                positions.set(kept, positions.x(i), 0, positions.z(i));
                velocities.set(kept, velocities.x(i), 0, velocities.z(i));
                squeeze[kept] = squeeze[i];
                radii[kept] = radii[i];
                ids[kept++] = ids[i];
            } else if (room.isFar(positions.x(i))) {
                goneByFarDoor++;
            }
        }
        present = kept;
    }

    @Override
    public boolean finished(Moment now) {
        return present == 0;
    }

    @Override
    public void measure(Moment now, Readings out) {
        metrics.measure(this, out);
        typed.measure(this, now, out);
    }

    @Override
    public void agents(Moment now, Agents out) {
        for (int i = 0; i < present; i++) {
            out.add(ids[i], 0, positions.x(i), 0, positions.z(i), velocities.x(i), 0, velocities.z(i));
        }
    }

    @Override
    public Evacuation copy() {
        return new Evacuation(this);
    }

    @Override
    public AgentRules typed() {
        return typed;
    }

    /** As far as the social force can reach. */
    @Override
    public Sight sight(Moment now) {
        return Sight.onGround(2 * LARGEST_RADIUS + SocialForces.RANGES_FELT * now.get(EscapeSettings.RANGE));
    }
}
