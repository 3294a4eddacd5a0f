package org.swarmschool.models.bees;

import static org.swarmschool.drawing.Explanation.coloured;
import static org.swarmschool.models.bees.BeeSettings.CENTRE;
import static org.swarmschool.models.bees.BeeSettings.FOLLOW;
import static org.swarmschool.models.bees.BeeSettings.REPEL;
import static org.swarmschool.models.bees.BeeSettings.SPEED_LIMIT;
import static org.swarmschool.models.bees.BeeSettings.WALLS;

import java.util.ArrayList;
import java.util.List;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;

/** Shows why one bee moves as it does, by flying a copy of the swarm as far as that bee. */
final class BeePicture {
    private static final List<String> EQUATIONS = List.of(
            "\\Delta\\vec v = " + coloured(FOLLOW.hue(), "\\vec F") + "+" + coloured(REPEL.hue(), "\\vec R") + "+"
                    + coloured(SPEED_LIMIT.hue(), "\\vec L") + "+" + coloured(WALLS.hue(), "\\vec W") + "+"
                    + coloured(CENTRE.hue(), "\\vec C"),
            coloured(FOLLOW.hue(), "\\vec F = a\\textstyle\\sum_{\\mathrm{far}}\\mathrm{sign}(\\vec p_j-\\vec p)"),
            coloured(REPEL.hue(), "\\vec R = -b\\textstyle\\sum_{\\mathrm{close}}\\mathrm{sign}(\\vec p_j-\\vec p)"),
            coloured(CENTRE.hue(), "\\vec C = c\\,\\mathrm{sign}(\\vec m-\\vec p)"));

    private final Swarm before;
    private final Swarm after;
    private final Flight flight;
    private final int bee;
    private final Easel easel;
    private final Vec3 at;

    private record Push(String label, String symbol, Hue hue, Vec3 vector) {}

    BeePicture(Swarm swarm, Moment now, int bee, Easel easel) {
        this.bee = bee;
        this.easel = easel;
        before = swarm;
        after = swarm.copy();
        flight = after.flyUpTo(bee, now);
        at = Vec3.of(swarm.positions, bee);
    }

    /** No arrow is drawn longer than {@code longest}. */
    void explain(double longest) {
        Vec3 velocity = Vec3.of(after.velocities, bee);
        List<Push> pushes = List.of(
                new Push("Follow", "F", FOLLOW.hue(), Vec3.of(flight.follow)),
                new Push("Repel", "R", REPEL.hue(), Vec3.of(flight.repel)),
                new Push("Speed limit", "L", SPEED_LIMIT.hue(), Vec3.of(flight.limit)),
                new Push("Wall", "W", WALLS.hue(), Vec3.of(flight.wall)),
                new Push("Middle", "C", CENTRE.hue(), Vec3.of(flight.centre)),
                new Push("Sum", "Δv", Hue.INK, velocity.minus(Vec3.of(before.velocities, bee))));
        double scale = longest
                / Math.max(
                        1.2,
                        pushes.stream()
                                .mapToDouble(push -> push.vector.length())
                                .max()
                                .orElse(0));
        List<Explanation.Term> terms = new ArrayList<>();
        for (Push push : pushes) {
            easel.arrow(at, push.vector.times(scale), longest / 70, push.hue);
            if (push.vector.length() > 1e-9) {
                easel.label(at.plus(push.vector.times(scale)), push.label, easel.colour(push.hue));
            }
            terms.add(new Explanation.Term(push.label, push.symbol, push.hue, push.vector.brief()));
        }
        terms.add(new Explanation.Term("New velocity", "v", Hue.INK, velocity.brief()));
        easel.explain(new Explanation("Bee " + bee, leader(0) + " " + leader(1), EQUATIONS, terms));
    }

    /**
     * Draws the line to a leader, and describes it. Leaders with lower ids have moved by the time that this bee looks.
     */
    private String leader(int slot) {
        int leader = after.leaders.of(bee, slot);
        double distance = Vec3.of(after.positions, leader).minus(at).length();
        boolean close = flight.repelsAt(distance);
        boolean fresh = leader != before.leaders.of(bee, 0) && leader != before.leaders.of(bee, 1);
        int colour = easel.colour((close ? REPEL : FOLLOW).hue());
        easel.lines(1.6).add(at, Vec3.of(before.positions, leader), Colours.fade(colour, 0.7));
        easel.key(Note.Swatch.LINE, colour, close ? SwarmPicture.CLOSE_LEADER : SwarmPicture.LEADER);
        return (fresh ? "New leader " : "Leader ") + leader + " is " + Numbers.brief(distance) + " px away"
                + (close ? ": too close." : ".");
    }
}
