package org.swarmschool.models.escape;

import static org.swarmschool.models.escape.EscapeSettings.DESIRED_SPEED;
import static org.swarmschool.models.escape.EscapeSettings.RANGE;
import static org.swarmschool.models.escape.EscapeSettings.REACTION_TIME;
import static org.swarmschool.models.escape.EscapeSettings.REPULSION;
import static org.swarmschool.models.escape.EscapeSettings.STIFFNESS;
import static org.swarmschool.models.escape.EscapeSettings.SUBSTEPS;
import static org.swarmschool.sim.Words.translatable;

import java.util.Arrays;
import java.util.List;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Cancellation;
import org.swarmschool.sim.Force;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Vector;

/**
 * The escape's rule, eq. 2 in docs/models/escape.md: m dv/dt = drive + social force + body force + friction + walls. A
 * step is solved in substeps: first the forces that depend on positions, then friction, then the move.
 */
final class SocialForces {
    static final Force DRIVE = new Force(translatable("Drive"), "D", "\\vec D", DESIRED_SPEED.hue());
    static final Force SOCIAL = Force.of(REPULSION, "S", "\\vec S");
    static final Force BODY = new Force(translatable("Bodies"), "K", "\\vec K", STIFFNESS.hue());
    static final Force FRICTION = Force.of(EscapeSettings.FRICTION, "F", "\\vec F");
    static final Force WALLS = new Force(translatable("Walls"), "W", "\\vec W", Hue.SKY);
    /** The sum of the typed forces. The inspector lists each of them, and not this sum. */
    static final Force TYPED = new Force("", "", "", Hue.INK);

    static final List<Force> FORCES = List.of(DRIVE, SOCIAL, BODY, FRICTION, WALLS);

    /** m, of every person, in kilograms. */
    static final double MASS = 80;

    /** The speed limit in m/s. It limits how fast someone is thrown when a pillar or door post is dragged onto them. */
    static final double TOP_SPEED = 12;

    /** Beyond a gap of this many ranges the social force is under 0.06% of A, and is left out. */
    static final double RANGES_FELT = 7.5;

    /** The social force stops growing at e³ A. Without a ceiling, a pillar dropped on someone would give infinities. */
    private static final double LARGEST_EXPONENT = 3;

    /** Metres added to the search for pairs. The pairs stay valid until someone may have moved half this distance. */
    private static final double MARGIN = 0.2;

    /** Is told of every change of velocity, in m/s, as it is made. */
    @FunctionalInterface
    interface PushListener {
        PushListener NONE = (person, force, dvx, dvz) -> {};

        void pushed(int person, Force force, double dvx, double dvz);
    }

    private final double v0; // m/s
    private final double tau; // s
    private final double a; // N
    private final double b; // m
    private final double k; // N/m
    private final double kappa; // kg/(m·s)
    private final double dt; // s
    private final int substeps;

    /** The gap, in metres, beyond which nothing is felt. */
    final double widestGap;

    private final Evacuation crowd;
    private final Room room;
    private final Pairs pairs;
    private final PushListener listener;
    private final Contact contact = new Contact();
    private final Vector e = new Vector();
    private final Vector p = new Vector();
    private final Vector v = new Vector();
    private final Vector wallNormal = new Vector();

    SocialForces(Evacuation crowd, Settings settings, Pairs scratch, PushListener listener) {
        this.crowd = crowd;
        this.listener = listener;
        pairs = scratch;
        room = Room.of(settings);
        v0 = settings.get(DESIRED_SPEED);
        tau = settings.get(REACTION_TIME);
        a = settings.get(REPULSION);
        b = settings.get(RANGE);
        k = settings.get(STIFFNESS);
        kappa = settings.get(EscapeSettings.FRICTION);
        substeps = settings.get(SUBSTEPS);
        dt = Evacuation.STEP / substeps;
        widestGap = RANGES_FELT * b;
    }

    void step() {
        Arrays.fill(crowd.squeeze, 0);
        double travelled = MARGIN;
        for (int substep = 0; substep < substeps; substep++) {
            Cancellation.check();
            if (travelled > MARGIN / 2) {
                pairs.find(crowd, widestGap + MARGIN);
                travelled = 0;
            }
            Budget.spend(200 + 100.0 * crowd.present() + 30.0 * pairs.count());
            for (int i = 0; i < crowd.present(); i++) {
                drive(i);
                pushByTypedRules(i);
                pushOffWalls(i);
            }
            for (int pair = 0; pair < pairs.count(); pair++) {
                pushApart(pairs.first(pair), pairs.second(pair));
            }
            for (int pair = 0; kappa > 0 && pair < pairs.count(); pair++) {
                rubTogether(pairs.first(pair), pairs.second(pair));
            }
            for (int i = 0; kappa > 0 && i < crowd.present(); i++) {
                rubOnWalls(i);
            }
            travelled += move();
        }
    }

    /** D = m (v₀ e − v) / τ, where e is the way that the person wants to go. */
    private void drive(int i) {
        crowd.way(i, e);
        push(i, DRIVE, crowd.velocities.get(i, v).scale(-1).add(e, v0), dt / tau);
    }

    /** The forces that the student has typed, in newtons. They stay as they were decided for the whole step. */
    private void pushByTypedRules(int i) {
        if (crowd.typed().pushes()) {
            push(i, TYPED, crowd.typed().force(crowd.id(i), e), dt / MASS);
        }
    }

    /** The size of S = A e^(h/B) n, in newtons. */
    double social(double h) {
        return a * StrictMath.exp(Math.min(LARGEST_EXPONENT, h / b));
    }

    /** The size of K = k h⁺ n, in newtons. */
    double body(double h) {
        return k * Math.max(0, h);
    }

    /** S and K act on both people, equal and opposite. */
    private void pushApart(int i, int j) {
        if (contact.between(crowd, i, j, widestGap)) {
            double social = social(contact.h);
            double body = body(contact.h);
            push(i, SOCIAL, contact.n, social * dt / MASS);
            push(j, SOCIAL, contact.n, -social * dt / MASS);
            if (contact.h > 0) {
                push(i, BODY, contact.n, body * dt / MASS);
                push(j, BODY, contact.n, -body * dt / MASS);
            }
            crowd.squeeze[i] += (social + body) / substeps;
            crowd.squeeze[j] += (social + body) / substeps;
        }
    }

    /** W = S + K, from each wall. */
    private void pushOffWalls(int i) {
        boolean clear = room.isOpen(crowd.positions.x(i), crowd.positions.z(i), crowd.radius(i) + widestGap);
        for (int wall = 0; !clear && wall < room.surfaces(); wall++) {
            if (contact.withWall(crowd, i, room, wall, widestGap)) {
                double force = social(contact.h) + body(contact.h);
                push(i, WALLS, contact.n, force * dt / MASS);
                crowd.squeeze[i] += force / substeps;
            }
        }
    }

    /** F = κ h⁺ Δv_t t, where Δv_t is the speed at which the two slide past each other. */
    private void rubTogether(int i, int j) {
        if (contact.between(crowd, i, j, 0)) {
            int moving = crowd.hasFallen(i) || crowd.hasFallen(j) ? 1 : 2;
            double change = grip(contact.h, moving) * (speedAlong(contact.t, j) - speedAlong(contact.t, i));
            push(i, FRICTION, contact.t, change);
            push(j, FRICTION, contact.t, -change);
        }
    }

    /** The same against a wall, which never moves. */
    private void rubOnWalls(int i) {
        boolean clear = room.isOpen(crowd.positions.x(i), crowd.positions.z(i), crowd.radius(i));
        for (int wall = 0; !clear && wall < room.surfaces(); wall++) {
            if (contact.withWall(crowd, i, room, wall, 0)) {
                push(i, FRICTION, contact.t, -grip(contact.h, 1) * speedAlong(contact.t, i));
            }
        }
    }

    /**
     * The share of a sliding speed that the friction κ h takes from one body in a substep, when one body or both can
     * move. This is the backward Euler step, which can stop a slide but never reverse it.
     */
    private double grip(double h, int moving) {
        double z = kappa * h * dt / MASS;
        return z / (1 + moving * z);
    }

    /** p ← p + v Δt for everyone, and never through a wall. Returns the longest move. */
    private double move() {
        double fastestSquared = 0;
        for (int i = 0; i < crowd.present(); i++) {
            room.block(crowd.positions.get(i, p), crowd.velocities.get(i, v).limit(TOP_SPEED), wallNormal);
            listener.pushed(i, WALLS, v.x() - crowd.velocities.x(i), v.z() - crowd.velocities.z(i));
            crowd.positions.set(i, p.add(v, dt));
            crowd.velocities.set(i, v);
            fastestSquared = Math.max(fastestSquared, v.dot(v));
        }
        return Math.sqrt(fastestSquared) * dt;
    }

    private double speedAlong(Vector direction, int i) {
        return crowd.velocities.get(i, v).dot(direction);
    }

    /** No force moves a person who has fallen. */
    private void push(int i, Force force, Vector direction, double speed) {
        if (crowd.hasFallen(i)) {
            return;
        }
        double dvx = direction.x() * speed;
        double dvz = direction.z() * speed;
        crowd.velocities.set(i, crowd.velocities.x(i) + dvx, 0, crowd.velocities.z(i) + dvz);
        listener.pushed(i, force, dvx, dvz);
    }
}
