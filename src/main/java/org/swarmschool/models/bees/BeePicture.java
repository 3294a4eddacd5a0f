package org.swarmschool.models.bees;

import static org.swarmschool.drawing.Explanation.coloured;
import static org.swarmschool.models.bees.BeeSettings.CENTRE;
import static org.swarmschool.models.bees.BeeSettings.FOLLOW;
import static org.swarmschool.models.bees.BeeSettings.REPEL;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.stream.Stream;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.ForceDiagram;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;

/** Shows why one bee moves as it does, by flying a copy of the swarm as far as that bee. */
final class BeePicture {
    private final BeeState before;
    private final BeeState after;
    private final SevenRules rules;
    private final int bee;
    private final Easel easel;
    private final Vec3 at;

    BeePicture(BeeState swarm, Moment now, int bee, Easel easel) {
        this.bee = bee;
        this.easel = easel;
        before = swarm;
        after = swarm.copy();
        rules = after.flyUpTo(bee, now);
        swarm.typed().addForces(swarm, now, bee, rules.forces);
        at = Vec3.of(swarm.positions, bee);
    }

    /** No arrow is drawn longer than {@code longest}. */
    void explain(double longest) {
        ForceDiagram diagram = new ForceDiagram(rules.forces, "Δv", Vec3::brief);
        diagram.drawArrows(easel, at, longest / Math.max(1.2, diagram.largest()), longest / 70);
        easel.explain(new Explanation(
                tr("Bee {0}", bee),
                leader(0) + " " + leader(1),
                Stream.concat(Stream.of("\\Delta\\vec v = " + diagram.latex()), definitions().stream())
                        .toList(),
                diagram.rows(new Explanation.Term(
                        tr("New velocity"),
                        "v",
                        Hue.INK,
                        Vec3.of(after.velocities, bee).brief()))));
    }

    /**
     * Draws the line to a leader, and describes it. Leaders with lower ids have moved by the time that this bee looks.
     */
    private String leader(int slot) {
        int leader = after.leaders.of(bee, slot);
        double distance = Vec3.of(after.positions, leader).minus(at).length();
        boolean close = rules.repelsAt(distance);
        boolean fresh = leader != before.leaders.of(bee, 0) && leader != before.leaders.of(bee, 1);
        int colour = easel.colour((close ? REPEL : FOLLOW).hue());
        easel.lines(1.6).add(at, Vec3.of(before.positions, leader), Colours.fade(colour, 0.7));
        easel.key(Note.Swatch.LINE, colour, tr(close ? HivePicture.CLOSE_LEADER : HivePicture.LEADER));
        return (fresh
                        ? tr("New leader {0} is {1 unit|units} away.", leader, Numbers.brief(distance))
                        : tr("Leader {0} is {1 unit|units} away.", leader, Numbers.brief(distance)))
                + (close ? " " + tr("That is too close.") : "");
    }

    private static List<String> definitions() {
        String sum = "\\textstyle\\sum_{\\text{%s}}\\mathrm{sign}(\\vec p_j-\\vec p)";
        return List.of(
                coloured(FOLLOW.hue(), "\\vec F = a" + sum.replace("%s", tr("far"))),
                coloured(REPEL.hue(), "\\vec R = -b" + sum.replace("%s", tr("close"))),
                coloured(CENTRE.hue(), "\\vec C = c\\,\\mathrm{sign}(\\vec m-\\vec p)"));
    }
}
