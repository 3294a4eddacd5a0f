package org.swarmschool.models.escape;

import static org.swarmschool.models.escape.EscapeSettings.DESIRED_SPEED;
import static org.swarmschool.models.escape.EscapeSettings.REACTION_TIME;
import static org.swarmschool.models.escape.EscapeSettings.SUBSTEPS;

import java.util.Arrays;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Vector;
import org.swarmschool.sim.Vectors;

/** Solves eq. 2 over one step, in substeps: first the forces that depend on positions, then friction, then the move. */
final class Dynamics {
    /** The forces of eq. 2, by their source. */
    enum Source {
        DRIVE,
        SOCIAL,
        BODY,
        FRICTION,
        WALLS
    }

    /** Is told of every change of velocity, in m/s, as it is made. */
    @FunctionalInterface
    interface Witness {
        Witness NONE = (person, source, dvx, dvz) -> {};

        void pushed(int person, Source source, double dvx, double dvz);
    }

    /** In m/s. It tames the throw when a dragged pillar or door post lands on someone. */
    static final double TOP_SPEED = 12;

    /** Metres added to the search for pairs. It holds until someone may have moved half as far. */
    private static final double MARGIN = 0.2;

    private final Evacuation crowd;
    private final Pairs pairs;
    private final Witness witness;
    private final Room room;
    private final Interaction law;
    private final double desiredSpeed;
    private final double reactionTime;
    private final int substeps;
    private final double dt;
    private final Vector normal = new Vector();
    private final Vector p = new Vector();
    private final Vector v = new Vector();

    Dynamics(Evacuation crowd, Settings settings, Pairs scratch, Witness witness) {
        this.crowd = crowd;
        this.witness = witness;
        pairs = scratch;
        room = Room.of(settings);
        law = new Interaction(settings);
        desiredSpeed = settings.get(DESIRED_SPEED);
        reactionTime = settings.get(REACTION_TIME);
        substeps = settings.get(SUBSTEPS);
        dt = Evacuation.STEP / substeps;
    }

    void step() {
        Arrays.fill(crowd.squeeze, 0);
        double travelled = MARGIN;
        for (int substep = 0; substep < substeps; substep++) {
            if (travelled > MARGIN / 2) {
                pairs.find(crowd, law.widestGap() + MARGIN);
                travelled = 0;
            }
            for (int i = 0; i < crowd.present(); i++) {
                drive(i);
                pushOffWalls(i);
            }
            for (int pair = 0; pair < pairs.count(); pair++) {
                pushApart(pairs.first(pair), pairs.second(pair));
            }
            if (law.friction() > 0) {
                rub();
            }
            travelled += move();
        }
    }

    /** dv/dt = (v₀ e − v) / τ, where e points at the door's centre and, beyond that, straight out. */
    private void drive(int i) {
        Vector e = crowd.positions.x(i) < 0 ? crowd.positions.get(i, p).resize(-1) : p.set(1, 0, 0);
        push(i, Source.DRIVE, e.scale(desiredSpeed).add(crowd.velocities.get(i, v), -1), dt / reactionTime);
    }

    private void pushApart(int i, int j) {
        double reach = crowd.radius(i) + crowd.radius(j) + law.widestGap();
        if (apart(i, j).dot(normal) < reach * reach) {
            double h = overlap(i, j);
            double social = law.social(h);
            double body = law.body(h);
            push(i, Source.SOCIAL, normal, social * dt / Interaction.MASS);
            push(j, Source.SOCIAL, normal, -social * dt / Interaction.MASS);
            if (h > 0) {
                push(i, Source.BODY, normal, body * dt / Interaction.MASS);
                push(j, Source.BODY, normal, -body * dt / Interaction.MASS);
            }
            crowd.squeeze[i] += (social + body) / substeps;
            crowd.squeeze[j] += (social + body) / substeps;
        }
    }

    private void pushOffWalls(int i) {
        if (room.isOpen(crowd.positions.x(i), crowd.positions.z(i), crowd.radius(i) + law.widestGap())) {
            return;
        }
        for (int surface = 0; surface < room.surfaces(); surface++) {
            double h = wallOverlap(i, surface);
            if (h > -law.widestGap()) {
                double force = law.social(h) + law.body(h);
                push(i, Source.WALLS, normal, force * dt / Interaction.MASS);
                crowd.squeeze[i] += force / substeps;
            }
        }
    }

    /** Friction acts along the tangent t of each contact, on the speed at which the two sides slide past each other. */
    private void rub() {
        for (int pair = 0; pair < pairs.count(); pair++) {
            int i = pairs.first(pair);
            int j = pairs.second(pair);
            double touch = crowd.radius(i) + crowd.radius(j);
            if (apart(i, j).dot(normal) < touch * touch) {
                double grip = law.grip(overlap(i, j), dt, 2);
                Vector t = tangent();
                double slide = crowd.velocities.get(j, v).dot(t)
                        - crowd.velocities.get(i, v).dot(t);
                push(i, Source.FRICTION, t, grip * slide);
                push(j, Source.FRICTION, t, -grip * slide);
            }
        }
        for (int i = 0; i < crowd.present(); i++) {
            boolean open = room.isOpen(crowd.positions.x(i), crowd.positions.z(i), crowd.radius(i));
            for (int surface = 0; !open && surface < room.surfaces(); surface++) {
                double h = wallOverlap(i, surface);
                if (h > 0) {
                    Vector t = tangent();
                    push(
                            i,
                            Source.FRICTION,
                            t,
                            -law.grip(h, dt, 1) * crowd.velocities.get(i, v).dot(t));
                }
            }
        }
    }

    /** Moves everyone, and returns the longest move. */
    private double move() {
        double fastestSquared = 0;
        for (int i = 0; i < crowd.present(); i++) {
            room.block(crowd.positions.get(i, p), crowd.velocities.get(i, v).limit(TOP_SPEED), normal);
            witness.pushed(i, Source.WALLS, v.x() - crowd.velocities.x(i), v.z() - crowd.velocities.z(i));
            crowd.positions.set(i, p.add(v, dt));
            crowd.velocities.set(i, v);
            fastestSquared = Math.max(fastestSquared, v.dot(v));
        }
        return Math.sqrt(fastestSquared) * dt;
    }

    private void push(int i, Source source, Vector direction, double speed) {
        double dvx = direction.x() * speed;
        double dvz = direction.z() * speed;
        crowd.velocities.set(i, crowd.velocities.x(i) + dvx, 0, crowd.velocities.z(i) + dvz);
        witness.pushed(i, source, dvx, dvz);
    }

    /** Sets the normal to the whole offset from j to i. */
    private Vector apart(int i, int j) {
        Vectors positions = crowd.positions;
        return normal.set(positions.x(i) - positions.x(j), 0, positions.z(i) - positions.z(j));
    }

    /**
     * The overlap h of two people, after {@link #apart}. Leaves the normal a unit vector, even if they share one spot.
     */
    private double overlap(int i, int j) {
        double distance = normal.length();
        if (distance == 0) {
            normal.set(0, 0, 1);
        } else {
            normal.scale(1 / distance);
        }
        return crowd.radius(i) + crowd.radius(j) - distance;
    }

    private double wallOverlap(int i, int surface) {
        return crowd.radius(i) - room.distance(surface, crowd.positions.x(i), crowd.positions.z(i), normal);
    }

    private Vector tangent() {
        return p.set(-normal.z(), 0, normal.x());
    }
}
