package org.swarmschool.models.fractal;

import static org.swarmschool.models.fractal.FractalSettings.KIND;
import static org.swarmschool.models.fractal.FractalSettings.LEFT_ANGLE;
import static org.swarmschool.models.fractal.FractalSettings.LEFT_RATIO;
import static org.swarmschool.models.fractal.FractalSettings.RIGHT_ANGLE;
import static org.swarmschool.models.fractal.FractalSettings.RIGHT_RATIO;
import static org.swarmschool.models.fractal.FractalSettings.TWIST;

import org.swarmschool.models.Cloud;
import org.swarmschool.models.fractal.FractalSettings.Kind;
import org.swarmschool.sim.Settings;

/** A rule that is applied to its own results. Equal figures grow alike. */
sealed interface Figure permits Tree, Gasket {
    static Figure of(Settings settings) {
        return settings.get(KIND) == Kind.SIERPINSKI
                ? new Gasket()
                : new Tree(
                        new Tree.Arm(Tree.Turn.of(settings.get(LEFT_ANGLE)), settings.get(LEFT_RATIO)),
                        new Tree.Arm(Tree.Turn.of(-settings.get(RIGHT_ANGLE)), settings.get(RIGHT_RATIO)),
                        Tree.Turn.of(settings.get(TWIST)));
    }

    /** The ends of the newest arms, or the middles of the smallest triangles. */
    Cloud tips(int level);

    /** Points all over what is drawn. */
    Cloud whole(int level);

    /** Whether the parts shrink fast enough for there to be a {@link #limit}. */
    boolean settles();

    /** The tips once they are much finer than the smallest box. */
    Cloud limit();

    /** The similarity dimension, or that of the space that the figure lies in if that is less. */
    double theory();
}
