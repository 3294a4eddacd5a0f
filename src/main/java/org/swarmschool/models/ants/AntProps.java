package org.swarmschool.models.ants;

import static org.swarmschool.models.ants.AntSettings.EXPONENT;
import static org.swarmschool.models.ants.AntSettings.PHEROMONE;
import static org.swarmschool.models.ants.AntSettings.THRESHOLD;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Numbers;

/** What both worlds of the ants show: the nest, food, and a choice in the inspector. */
final class AntProps {
    static final double HEAP = 3;

    private static final Form NEST = new Form()
            .sides(28)
            .lathe(Vec3.ZERO, Vec3.UP, 0, 1, 0.2, 0.7, 0.4, 0.38, 0.43, 0.26)
            .colour(0xFF24160E)
            .ring(new Vec3(0, 0.42, 0), 0, 0.27)
            .shared();
    private static final Form FOOD_HEAP = heap().shared();

    private AntProps() {}

    static void nest(Easel easel, Vec3 at) {
        easel.glyphs(NEST).add(at, Vec3.X, 1.2 * HEAP, 0xFFA9794B);
        easel.label(at.plus(0, HEAP, 0), tr("Nest"), easel.theme().ink());
    }

    static void food(Easel easel, Vec3 at) {
        easel.glyphs(FOOD_HEAP).add(at, Vec3.X, HEAP, easel.colour(Hue.GREEN));
        easel.label(at.plus(0, HEAP, 0), tr("Food"), easel.theme().ink());
    }

    static void keyCrumbs(Easel easel) {
        easel.key(Note.Swatch.DOT, easel.colour(Hue.GREEN), tr("Carrying food"));
    }

    /** The rule's equation, and a row for each way with its pheromone and its chance. */
    static Explanation explain(
            int ant, String doing, List<String> ways, List<Hue> hues, List<Double> m, List<Double> chance) {
        String weight =
                "(" + Explanation.coloured(THRESHOLD.hue(), "k") + "+" + Explanation.coloured(PHEROMONE.hue(), "m_%")
                        + ")^{" + Explanation.coloured(EXPONENT.hue(), "h") + "}";
        return new Explanation(
                tr("Ant {0}", ant),
                doing,
                List.of("P_i=\\frac{" + weight.replace('%', 'i') + "}{\\sum_j" + weight.replace('%', 'j') + "}"),
                IntStream.range(0, ways.size())
                        .mapToObj(i -> new Explanation.Term(
                                ways.get(i),
                                "",
                                hues.get(i),
                                "m = " + Numbers.fixed(m.get(i), 1) + ", P = " + Numbers.percent(chance.get(i)),
                                Explanation.Role.PART,
                                Vec3.X.times(chance.get(i))))
                        .toList());
    }

    private static Form heap() {
        Form heap = new Form().sides(6);
        for (int i = 0; i < 22; i++) {
            double out = 0.85 * Math.sqrt(i / 21.0);
            heap.sphere(
                    new Vec3(out * StrictMath.cos(2.4 * i), 0.16 + 0.5 * (0.85 - out), out * StrictMath.sin(2.4 * i)),
                    0.22);
        }
        return heap;
    }
}
