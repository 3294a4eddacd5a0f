package org.swarmschool.models.ants;

import static org.swarmschool.models.ants.AntSettings.PHEROMONE;
import static org.swarmschool.models.ants.AntSettings.RATIO;
import static org.swarmschool.models.ants.AntSettings.SHORT_OPEN;
import static org.swarmschool.models.ants.AntSettings.THRESHOLD;
import static org.swarmschool.sim.Words.tr;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Framing;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Place;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.AntGlyph;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;

/** Draws the double bridge, with each half of a branch as strongly coloured as the pheromone at its fork. */
final class BridgePicture {
    private static final double HALF_WIDTH = 1.35;
    private static final double ANT = 1.5;
    private static final List<Hue> HUES = List.of(Hue.VERMILION, Hue.BLUE);

    private final DoubleBridge bridge;
    private final BridgeShape shape;
    private final Moment now;
    private final Easel easel;
    private final List<String> names;

    BridgePicture(DoubleBridge bridge, Moment now, Easel easel) {
        this.bridge = bridge;
        this.now = now;
        this.easel = easel;
        shape = new BridgeShape(bridge);
        names = now.get(RATIO) > 1
                ? List.of(tr("Short branch"), tr("Long branch"))
                : List.of(tr("First branch"), tr("Second branch"));
    }

    void draw() {
        double near = top(DoubleBridge.SHORT).z() + 2;
        double far = top(DoubleBridge.LONG).z() - 2;
        Vec3 centre = new Vec3(0, 0, (near + far) / 2);
        double halfX = BridgeShape.END + 5;
        easel.frame(Framing.of(centre, new Vec3(halfX, 1, (near - far) / 2), 0, 48));
        easel.scenery(Place.EARTH, centre, halfX, (near - far) / 2, 5);
        int wood = easel.theme() == Theme.LIGHT ? 0xFFFBF3E2 : 0xFF4A4038;
        for (int branch = 0; branch < 2; branch++) {
            easel.paint(
                    band(branch, -DoubleBridge.STEM, bridge.time(branch) + DoubleBridge.STEM, HALF_WIDTH + 0.18),
                    easel.theme().stone());
        }
        for (int branch = 0; branch < 2; branch++) {
            easel.paint(band(branch, -DoubleBridge.STEM, bridge.time(branch) + DoubleBridge.STEM, HALF_WIDTH), wood);
        }
        drawPheromone();
        AntProps.nest(easel, new Vec3(-BridgeShape.END - 1.5, 0, 0));
        AntProps.food(easel, new Vec3(BridgeShape.END + 1.5, 0, 0));
        if (!DoubleBridge.isOpen(now)) {
            for (double distance : List.of(3.0, DoubleBridge.SHORT_TIME - 3.0)) {
                Vec3 at = shape.along(DoubleBridge.SHORT, distance);
                easel.glyphs(new Form().box(new Vec3(0, 0.5, 0), new Vec3(0.25, 0.5, HALF_WIDTH + 0.3)))
                        .add(
                                at,
                                shape.along(DoubleBridge.SHORT, distance + 0.1).minus(at),
                                1,
                                easel.colour(SHORT_OPEN.hue()));
            }
        }
        drawAnts();
    }

    private void drawPheromone() {
        double most = Math.max(
                5 * now.get(THRESHOLD),
                Stream.of(bridge.m).flatMapToDouble(Arrays::stream).max().orElse(0));
        for (int branch = 0; branch < 2; branch++) {
            double half = bridge.time(branch) / 2.0;
            for (int fork = 0; fork < 2; fork++) {
                easel.paint(
                        band(branch, fork * half, (fork + 1) * half, 0.75 * HALF_WIDTH),
                        Colours.fade(
                                easel.colour(PHEROMONE.hue()),
                                Math.rint(24 * Math.sqrt(bridge.m[fork][branch] / most))
                                        / (easel.theme() == Theme.LIGHT ? 28 : 48)));
            }
            String state = branch == DoubleBridge.SHORT && !DoubleBridge.isOpen(now)
                    ? tr("closed")
                    : "m = " + Math.round(bridge.m[0][branch]);
            easel.label(
                    top(branch).plus(0, 0, branch == DoubleBridge.SHORT ? 3 : -1.6),
                    names.get(branch) + ": " + state,
                    easel.colour(HUES.get(branch)));
        }
        easel.key(Note.Swatch.SQUARE, easel.colour(PHEROMONE.hue()), tr("Pheromone m"));
    }

    private void drawAnts() {
        AntGlyph ants = new AntGlyph(easel, 0);
        AntProps.keyCrumbs(easel);
        for (int slot = 0; slot < DoubleBridge.SLOTS; slot++) {
            DoubleBridge.Walk walk = bridge.walks[slot];
            if (walk != null) {
                Vec3 at = shape.place(walk, now.step() - walk.left());
                Vec3 heading = shape.heading(walk, now.step() - walk.left());
                ants.draw(slot, at, heading, ANT, now.step(), walk.end() == 1);
                if (easel.selected(DoubleBridge.SLOTS).orElse(-1) == slot) {
                    explain(slot, walk);
                }
            }
        }
    }

    private void explain(int ant, DoubleBridge.Walk walk) {
        DoubleBridge.Choice choice = walk.choice() == null ? bridge.choose(walk.end(), now, 0) : walk.choice();
        String doing = walk.choice() == null
                ? tr("On its way to the fork, where it would now smell:")
                : tr("It chose: {0}. At the fork it smelt:", names.get(choice.branch()));
        easel.explain(AntProps.explain(ant, doing, names, HUES, choice.m(), choice.chance()));
        for (int branch = 0; branch < 2; branch++) {
            Vec3 fork = shape.along(branch, walk.end() * bridge.time(branch));
            Vec3 into = shape.along(branch, Math.abs(walk.end() * bridge.time(branch) - 3))
                    .minus(fork)
                    .unit();
            easel.arrow(fork.plus(0, 1, 0), into.times(6 * choice.chance().get(branch)), 0.16, HUES.get(branch));
        }
    }

    private Vec3 top(int branch) {
        return shape.along(branch, bridge.time(branch) / 2.0);
    }

    /** A flat strip along a branch. */
    private Form band(int branch, double from, double to, double halfWidth) {
        Form band = new Form();
        int pieces = (int) Math.ceil(1.5 * (to - from));
        Vec3[] last = edges(branch, from, halfWidth);
        for (int i = 1; i <= pieces; i++) {
            Vec3[] next = edges(branch, from + (to - from) * i / pieces, halfWidth);
            band.patch(last[0], next[0], next[1], last[1]);
            last = next;
        }
        return band;
    }

    private Vec3[] edges(int branch, double distance, double halfWidth) {
        Vec3 at = shape.along(branch, distance);
        Vec3 across = shape.along(branch, distance + 0.8)
                .minus(shape.along(branch, distance - 0.8))
                .unit()
                .cross(Vec3.UP)
                .times(halfWidth);
        return new Vec3[] {at.plus(across), at.minus(across)};
    }
}
