package org.swarmschool.models.escape;

import static org.swarmschool.drawing.Explanation.coloured;
import static org.swarmschool.models.escape.EscapeSettings.DESIRED_SPEED;
import static org.swarmschool.models.escape.EscapeSettings.FRICTION;
import static org.swarmschool.models.escape.EscapeSettings.REPULSION;
import static org.swarmschool.models.escape.EscapeSettings.STIFFNESS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Lines;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.escape.Dynamics.Source;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;

/**
 * Shows the forces on one person, each averaged over the coming step, by watching a copy of the crowd take that step.
 */
final class PersonPicture {
    private static final List<String> EQUATIONS = List.of(
            "m\\frac{d\\vec v}{dt} = " + coloured(DESIRED_SPEED.hue(), "\\vec D") + "+"
                    + coloured(REPULSION.hue(), "\\vec S") + "+" + coloured(STIFFNESS.hue(), "\\vec K") + "+"
                    + coloured(FRICTION.hue(), "\\vec F") + "+" + coloured(Hue.SKY, "\\vec W"),
            coloured(DESIRED_SPEED.hue(), "\\vec D = m\\,(v_0\\hat e-\\vec v)/\\tau"),
            coloured(REPULSION.hue(), "\\vec S = \\textstyle\\sum A\\,e^{h/B}\\,\\hat n") + "\\quad "
                    + coloured(STIFFNESS.hue(), "\\vec K = \\textstyle\\sum k\\,h^+\\hat n"),
            coloured(FRICTION.hue(), "\\vec F = \\textstyle\\sum\\kappa\\,h^+\\Delta v_t\\,\\hat t"));

    /** Metres of the longest arrow, and the fewest newtons for which that stands. */
    private static final double LONGEST_ARROW = 2.5;

    private static final double LEAST_SCALE = 240;

    private final Evacuation crowd;
    private final Moment now;
    private final int id;
    private final Easel easel;

    private record Push(String label, String symbol, Hue hue, Vec3 newtons) {}

    PersonPicture(Evacuation crowd, Moment now, int id, Easel easel) {
        this.crowd = crowd;
        this.now = now;
        this.id = id;
        this.easel = easel;
    }

    void explain() {
        int place = crowd.placeOf(id);
        if (place < 0) {
            easel.explain(new Explanation("Person " + id, "Has left the room.", List.of(), List.of()));
            return;
        }
        Map<Source, Vec3> forces = new EnumMap<>(Source.class);
        Evacuation after = crowd.copy();
        new Dynamics(after, now.settings(), new Pairs(), (person, source, dvx, dvz) -> {
                    if (person == place) {
                        forces.merge(
                                source, new Vec3(dvx, 0, dvz).times(Interaction.MASS / Evacuation.STEP), Vec3::plus);
                    }
                })
                .step();
        List<Push> pushes = List.of(
                new Push("Drive", "D", DESIRED_SPEED.hue(), forces.getOrDefault(Source.DRIVE, Vec3.ZERO)),
                new Push("Keeping apart", "S", REPULSION.hue(), forces.getOrDefault(Source.SOCIAL, Vec3.ZERO)),
                new Push("Bodies", "K", STIFFNESS.hue(), forces.getOrDefault(Source.BODY, Vec3.ZERO)),
                new Push("Friction", "F", FRICTION.hue(), forces.getOrDefault(Source.FRICTION, Vec3.ZERO)),
                new Push("Walls", "W", Hue.SKY, forces.getOrDefault(Source.WALLS, Vec3.ZERO)),
                new Push("Sum", "m dv/dt", Hue.INK, forces.values().stream().reduce(Vec3.ZERO, Vec3::plus)));

        Vec3 overhead = Vec3.of(crowd.positions, place).plus(0, RoomPicture.OVERHEAD + 0.1, 0);
        double largest = Math.max(
                LEAST_SCALE,
                pushes.stream().mapToDouble(push -> push.newtons.length()).max().orElse(0));
        List<Explanation.Term> terms = new ArrayList<>();
        for (Push push : pushes) {
            Vec3 arrow = push.newtons.times(LONGEST_ARROW / largest);
            easel.arrow(overhead, arrow, 0.055, push.hue);
            if (arrow.length() > 0.2) {
                easel.label(overhead.plus(arrow), push.label, easel.colour(push.hue));
            }
            terms.add(new Explanation.Term(push.label, push.symbol, push.hue, push.newtons.briefLevel(0) + " N"));
        }
        terms.add(new Explanation.Term(
                "New velocity", "v", Hue.INK, Vec3.of(after.velocities, place).briefLevel(2)));
        easel.explain(new Explanation(
                "Person " + id,
                "People touching: " + markTouching(place) + ". Pressure: " + Numbers.brief(after.pressure(place))
                        + " N/m.",
                EQUATIONS,
                terms));
    }

    /** Rings the heads of those who touch the person, and counts them. */
    private int markTouching(int place) {
        Lines rings = easel.lines(1.8);
        int touching = 0;
        for (int other = 0; other < crowd.present(); other++) {
            Vec3 at = Vec3.of(crowd.positions, other);
            if (at.minus(Vec3.of(crowd.positions, place)).length() < crowd.radius(place) + crowd.radius(other)) {
                rings.circle(
                        at.plus(0, RoomPicture.OVERHEAD, 0),
                        Vec3.UP,
                        crowd.radius(other),
                        easel.colour(other == place ? Hue.INK : STIFFNESS.hue()));
                touching += other == place ? 0 : 1;
            }
        }
        easel.key(Note.Swatch.RING, easel.colour(STIFFNESS.hue()), "Touching person " + id);
        return touching;
    }
}
