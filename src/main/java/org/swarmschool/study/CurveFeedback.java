package org.swarmschool.study;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.lesson.Bounds;
import org.swarmschool.lesson.Curve;
import org.swarmschool.lesson.CurveShape;
import org.swarmschool.sim.Numbers;

/** Says how a drawn curve differs from the true one: in direction, in where it turns, and in where it ends. */
final class CurveFeedback {
    /** Two places agree if they are within this share of their axis. */
    private static final double NEAR = 0.125;

    private CurveFeedback() {}

    static List<Outcome> of(Curve curve, List<Point> drawn, List<Point> truth) {
        CurveShape own = CurveShape.of(drawn, curve.range());
        CurveShape real = CurveShape.of(truth, curve.range());
        String goes = CurveShape.describe(real.legs());
        boolean alike = own.legs().equals(real.legs());
        List<Outcome> lines = new ArrayList<>();
        lines.add(Outcome.of(
                alike,
                alike
                        ? tr("The curve {0}, as you drew it.", goes)
                        : tr("The curve {0}, but yours {1}.", goes, CurveShape.describe(own.legs()))));
        if (!real.turns().isEmpty()) {
            double turn = real.turns().get(0).x();
            String turns = tr("It turns near {0}.", rough(turn));
            lines.add(
                    own.turns().isEmpty() || own.legs().get(0) != real.legs().get(0)
                            ? Outcome.of(false, turns)
                            : place(turns, turn, own.turns().get(0).x(), curve.span()));
        } else if (alike && !real.legs().isEmpty()) {
            String half = tr("It has made half of its change near {0}.", rough(real.halfway()));
            lines.add(place(half, real.halfway(), own.halfway(), curve.span()));
        }
        String ends = tr("It ends near {0}.", rough(real.end()));
        lines.add(
                isNear(real.end(), own.end(), curve.range())
                        ? agreed(ends)
                        : Outcome.of(
                                false,
                                ends + " "
                                        + (own.end() > real.end()
                                                ? tr("Yours ends higher, near {0}.", rough(own.end()))
                                                : tr("Yours ends lower, near {0}.", rough(own.end())))));
        return lines;
    }

    /** One curve in words. */
    static String describe(Curve curve, List<Point> points) {
        CurveShape shape = CurveShape.of(points, curve.range());
        return tr("The curve {0}.", CurveShape.describe(shape.legs()))
                + (shape.turns().isEmpty()
                        ? ""
                        : " "
                                + tr(
                                        "It turns near {0}.",
                                        rough(shape.turns().get(0).x())))
                + " " + tr("It ends near {0}.", rough(shape.end()));
    }

    private static Outcome place(String fact, double real, double own, Bounds axis) {
        return isNear(real, own, axis)
                ? agreed(fact)
                : Outcome.of(
                        false,
                        fact + " "
                                + (own < real
                                        ? tr("Yours does so earlier, near {0}.", rough(own))
                                        : tr("Yours does so later, near {0}.", rough(own))));
    }

    private static Outcome agreed(String fact) {
        return Outcome.of(true, fact + " " + tr("Yours is close."));
    }

    private static boolean isNear(double one, double other, Bounds axis) {
        return Math.abs(one - other) <= NEAR * (axis.high() - axis.low());
    }

    private static String rough(double value) {
        return Numbers.brief(Numbers.rounded(value, 2).doubleValue());
    }
}
