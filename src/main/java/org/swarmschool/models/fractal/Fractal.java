package org.swarmschool.models.fractal;

import static org.swarmschool.models.fractal.FractalSettings.ALL;
import static org.swarmschool.models.fractal.FractalSettings.BOXES;
import static org.swarmschool.models.fractal.FractalSettings.BOX_LEVEL;
import static org.swarmschool.models.fractal.FractalSettings.DEPTH;
import static org.swarmschool.models.fractal.FractalSettings.KIND;
import static org.swarmschool.models.fractal.FractalSettings.LEFT_ANGLE;
import static org.swarmschool.models.fractal.FractalSettings.LEFT_RATIO;
import static org.swarmschool.models.fractal.FractalSettings.RIGHT_ANGLE;
import static org.swarmschool.models.fractal.FractalSettings.RIGHT_RATIO;
import static org.swarmschool.models.fractal.FractalSettings.TWIST;
import static org.swarmschool.sim.Words.tr;
import static org.swarmschool.sim.Words.translatable;

import java.util.List;
import org.swarmschool.drawing.Easel;
import org.swarmschool.models.Looks;
import org.swarmschool.models.Model;
import org.swarmschool.models.fractal.FractalSettings.Kind;
import org.swarmschool.rules.Dialect;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Settings;

/** Fractal trees: their presets and metrics. The rule itself is in {@link Tree}. */
@SuppressWarnings("deprecation")
public final class Fractal implements Model<FractalState>, Growth.Signatures<FractalState> {
    static final Metric DIMENSION = Metric.of(
            "dimension",
            "Dimension by box counting",
            "",
            Hue.SKY,
            "How fast the number of touched boxes grows as they shrink: 1 for a line, 2 for a filled square.");
    static final Metric TIPS = Metric.of("tips", "Tips", "", Hue.GREEN, "The number of newest arms, or of triangles.")
            .on(Metric.Scale.LOGARITHMIC);
    static final Metric THEORY = Metric.of(
            "theory",
            "Dimension by formula",
            "",
            Hue.INK,
            "The D at which the ratios, each to the power D, add up to 1. With overlaps it is an upper bound.");
    static final Metric TURNING = Metric.of(
            "turning", "Mean turning", "°", Hue.PURPLE, "The mean turn of an arm from its parent, with left positive.");
    static final Metric TURNING_BY_LENGTH = Metric.of(
            "turningByLength",
            "Turning by length",
            "°",
            Hue.VERMILION,
            "The mean turn, with each arm weighted by its length.");
    static final Metric LEAN = Metric.of(
            "lean", "Lean", "trunks", Hue.YELLOW, "How far the tips lie to the left of the trunk, on average.");

    /** Enough for any depth. */
    private static final int STEPS = 16;

    private static final List<Preset> PRESETS = List.of(
            new Preset(
                    "symmetric",
                    "Symmetric",
                    "Fig. 10: equal lengths and equal angles.",
                    STEPS,
                    arms(45, 45, 0.58, 0.58)),
            new Preset(
                    "uneven-length",
                    "Uneven lengths",
                    "Fig. 11: the tree leans, yet its mean turning is zero.",
                    STEPS,
                    arms(45, 45, 0.65, 0.45)),
            new Preset(
                    "uneven-angle",
                    "Uneven angles",
                    "Fig. 12: unequal angles make the tree curl.",
                    STEPS,
                    arms(20, 60, 0.55, 0.55)),
            new Preset(
                    "uneven-both",
                    "Uneven in both",
                    "Fig. 13: unequal lengths and unequal angles.",
                    STEPS,
                    arms(20, 60, 0.7, 0.4).with(DEPTH, 13)),
            new Preset(
                    "honeycomb",
                    "Honeycomb",
                    "Figs. 14 and 17: arms of one length at 60° retrace a honeycomb.",
                    STEPS,
                    arms(60, 60, 1, 1)),
            new Preset(
                    "straight", "Straight", "Fig. 15: arms of one length at 0° make a line.", STEPS, arms(0, 0, 1, 1)),
            new Preset(
                    "narrow",
                    "Narrow",
                    "Fig. 18: at 5° the arms fan out like the paths of a crowd.",
                    STEPS,
                    arms(5, 5, 1, 1).with(DEPTH, 8)),
            new Preset(
                    "sierpinski",
                    "Sierpinski triangle",
                    "Fig. 16: three copies at half the size, so the dimension is log 3 / log 2.",
                    STEPS,
                    Settings.of(KIND, Kind.SIERPINSKI).with(DEPTH, 7)),
            new Preset(
                    "twisted",
                    "Twisted",
                    "A quarter turn at every fork lifts the tree into three dimensions.",
                    STEPS,
                    arms(28, 44, 0.76, 0.68).with(TWIST, 90.0).with(DEPTH, 12)));

    private static Settings arms(double leftAngle, double rightAngle, double leftRatio, double rightRatio) {
        return Settings.of(LEFT_ANGLE, leftAngle)
                .with(RIGHT_ANGLE, rightAngle)
                .with(LEFT_RATIO, leftRatio)
                .with(RIGHT_RATIO, rightRatio);
    }

    private static final List<String> EXAMPLES = List.of("""
            # Angles that open level by level
            set leftAngle = 20 + 3 * level
            set rightAngle = 20 + 3 * level
            """, """
            # A tree of chance
            slider wildness = 0.5 from 0 to 1
            set leftAngle = 25 + 50 * wildness * (random() - 0.5)
            set rightAngle = 25 + 50 * wildness * (random() - 0.5)
            set leftRatio = 0.75 + 0.4 * wildness * (random() - 0.5)
            set rightRatio = 0.75 + 0.4 * wildness * (random() - 0.5)
            set twist = 180 * random()
            """);

    @Override
    public String id() {
        return "fractal";
    }

    @Override
    public String title() {
        return tr("Fractal trees");
    }

    @Override
    public String summary() {
        return tr("One rule, applied to its own results, grows trees and honeycombs whose dimension you can measure.");
    }

    @Override
    public String source() {
        return tr("Setyawan Widyarto and Muhammad Shafie Abdul Latiff, “A Microscopic Swarm Model Simulation"
                + " and Fractal Approach towards Swarm Agent Behaviour”");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Looks.after(ALL, Looks.SCENERY);
    }

    @Override
    public List<Preset> presets() {
        return PRESETS;
    }

    @Override
    public List<Settings> departuresUndone() {
        return List.of(Settings.of(TWIST, 0.0));
    }

    @Override
    public List<Metric> metrics() {
        return List.of(DIMENSION, TIPS, THEORY, TURNING, TURNING_BY_LENGTH, LEAN);
    }

    @Override
    public Clock clock(Settings settings) {
        return Clock.counting("steps", 2.5);
    }

    @Override
    public FractalState start(Moment moment) {
        return new FractalState();
    }

    @Override
    public void draw(FractalState growth, Moment now, Easel easel) {
        if (Figure.of(now) instanceof Tree tree) {
            new TreePicture(tree, growth.level(now), now, easel).draw();
        } else {
            new GasketPicture(growth.level(now), easel).draw();
        }
        if (now.get(BOXES)) {
            growth.boxes(now)
                    .draw(
                            easel,
                            now.get(BOX_LEVEL),
                            FractalState.counted(now) == FractalSettings.Counted.WHOLE
                                    ? translatable("{0 box holds|boxes hold} the figure ({1} across)")
                                    : translatable("{0 box holds|boxes hold} tips ({1} across)"));
        }
        easel.panel(growth.boxes(now).chart("box-count"));
    }

    @Override
    public Dialect dialect() {
        return new Dialect(this, Dialect.Kind.FORKS, 0, EXAMPLES);
    }
}
