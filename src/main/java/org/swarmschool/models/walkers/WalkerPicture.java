package org.swarmschool.models.walkers;

import static org.swarmschool.drawing.Explanation.coloured;
import static org.swarmschool.models.walkers.WalkerSettings.AVOID;
import static org.swarmschool.models.walkers.WalkerSettings.AWAY;
import static org.swarmschool.models.walkers.WalkerSettings.FORWARD;
import static org.swarmschool.models.walkers.WalkerSettings.LAW;
import static org.swarmschool.models.walkers.WalkerSettings.RADIUS;
import static org.swarmschool.models.walkers.WalkerSettings.SIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.Person;
import org.swarmschool.models.walkers.WalkerSettings.Law;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;

/** Shows whom one walker heeds, and the forces on them. */
final class WalkerPicture {
    private static final String MOTION =
            "m\\frac{d\\vec v}{dt} = " + coloured(FORWARD.hue(), "\\vec v_f") + "+" + coloured(AWAY.hue(), "\\vec v_a")
                    + "+" + coloured(AVOID.hue(), "\\vec v_r") + "-" + coloured(Hue.SKY, "\\vec v");
    private static final String FIRST_TWO = coloured(FORWARD.hue(), "\\vec v_f = \\frac{\\mu}{\\alpha}\\,\\hat g")
            + "\\qquad " + coloured(AWAY.hue(), "\\vec v_a = \\frac{\\mu}{\\chi}\\,\\frac{2r-|y|}{d}\\,\\hat n");
    private static final String SMOOTH =
            "\\vec v_r = \\frac{\\mu}{\\beta}\\sum_j\\left(\\frac{2r}{d_j}-1\\right)\\hat u_j";
    private static final String STEPPED =
            "\\vec v_r = \\frac{\\mu}{\\beta}\\sum_j\\left(k(d_j)\\,\\hat u_j+\\vec V_j\\right)";

    /** Metres of arrow for each m/s, and the longest that an arrow is drawn. */
    private static final double ARROW_SCALE = 1.5;

    private static final double LONGEST_ARROW = 3.5;

    private final Pedestrians people;
    private final Moment now;
    private final int walker;
    private final Easel easel;
    private final Vec3 at;

    private record Push(String label, String symbol, Hue hue, Vec3 vector) {}

    WalkerPicture(Pedestrians people, Moment now, int walker, Easel easel) {
        this.people = people;
        this.now = now;
        this.walker = walker;
        this.easel = easel;
        at = Vec3.of(people.positions, walker);
    }

    void explain() {
        String title = "Walker " + walker;
        if (people.arrived[walker]) {
            easel.explain(new Explanation(
                    title, "Has arrived, and no longer moves or affects anyone.", List.of(), List.of()));
            return;
        }
        Forces forces = people.solver().forcesOn(walker, now);
        double mu = new Pace(now.settings()).freeSpeed(people.haste(walker));
        Vec3 velocity = Vec3.of(people.velocities, walker);
        List<Push> pushes = List.of(
                new Push(
                        "Forward", "v_f", FORWARD.hue(), Vec3.of(forces.forward).times(mu)),
                new Push("Move away", "v_a", AWAY.hue(), Vec3.of(forces.away).times(mu)),
                new Push("Avoid", "v_r", AVOID.hue(), Vec3.of(forces.avoid).times(mu)),
                new Push("Less the velocity", "−v", Hue.SKY, velocity.times(-1)),
                new Push(
                        "Sum", "m dv/dt", Hue.INK, Vec3.of(forces.sum).times(mu).minus(velocity)));
        double longest =
                pushes.stream().mapToDouble(push -> push.vector.length()).max().orElse(0);
        double scale = Math.min(ARROW_SCALE, LONGEST_ARROW / longest);
        Vec3 overhead = at.plus(0, 1.1 * Person.HEIGHT * Ground.BODY / 2, 0);
        List<Explanation.Term> terms = new ArrayList<>();
        for (Push push : pushes) {
            easel.arrow(overhead, push.vector.times(scale), 0.035, push.hue);
            if (push.vector.length() > 0.02) {
                easel.label(
                        overhead.plus(push.vector.times(scale)),
                        push.hue == Hue.SKY ? push.symbol : push.label,
                        easel.colour(push.hue));
            }
            terms.add(new Explanation.Term(push.label, push.symbol, push.hue, push.vector.briefLevel(2)));
        }
        Pedestrians after = people.copy();
        after.solver().step(now);
        terms.add(new Explanation.Term("Free speed", "μ", Hue.INK, Numbers.fixed(mu, 2) + " m/s"));
        terms.add(new Explanation.Term(
                "New velocity", "v", Hue.INK, Vec3.of(after.velocities, walker).briefLevel(2)));
        String avoid = coloured(AVOID.hue(), now.get(LAW) == Law.SMOOTH ? SMOOTH : STEPPED);
        easel.explain(new Explanation(
                title,
                (lookAhead(forces) + " " + lookAround(forces)).strip(),
                List.of(MOTION, FIRST_TWO, avoid),
                terms));
    }

    /** Draws the sight box, and says who is in it. */
    private String lookAhead(Forces forces) {
        if (!now.get(AWAY)) {
            return "";
        }
        int colour = easel.colour(AWAY.hue());
        Vec3 ahead = Vec3.of(forces.goal).times(now.get(SIGHT));
        Vec3 aside = Vec3.of(forces.goal).cross(Vec3.UP).times(2 * now.get(RADIUS));
        easel.paint(
                new Form()
                        .patch(
                                at.plus(aside),
                                at.plus(aside).plus(ahead),
                                at.minus(aside).plus(ahead),
                                at.minus(aside)),
                Colours.fade(colour, 0.22));
        easel.key(Note.Swatch.SQUARE, Colours.fade(colour, 0.4), "Sight box");
        if (forces.ahead < 0) {
            return "Nobody is in the way.";
        }
        mark(forces, forces.ahead, colour);
        double y = forces.toTheLeft(forces.ahead);
        return "The nearest in the way is d = " + Numbers.fixed(forces.distance(forces.ahead), 2) + " m off, and "
                + Numbers.fixed(Math.abs(y), 2) + " m to the " + (y >= 0 ? "left." : "right.");
    }

    /** Marks those who are too near, and counts them. */
    private String lookAround(Forces forces) {
        if (!now.get(AVOID)) {
            return "";
        }
        int colour = easel.colour(AVOID.hue());
        int[] near = IntStream.range(0, forces.nearby.count())
                .filter(i -> forces.repulsion(i) > 0)
                .toArray();
        for (int index : near) {
            mark(forces, index, colour);
        }
        easel.floorLines(1.8).circle(at, Vec3.UP, now.get(RADIUS), colour);
        easel.key(Note.Swatch.RING, colour, "Influence radius r");
        return "People too near: " + near.length + ".";
    }

    private void mark(Forces forces, int index, int colour) {
        Vec3 other = at.plus(forces.nearby.dx(index), 0, forces.nearby.dz(index));
        easel.floorLines(1.8).add(at, other, colour).circle(other, Vec3.UP, now.get(RADIUS), colour);
    }
}
