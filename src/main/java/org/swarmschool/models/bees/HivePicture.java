package org.swarmschool.models.bees;

import static org.swarmschool.models.bees.BeeSettings.CENTRE;
import static org.swarmschool.models.bees.BeeSettings.FOLLOW;
import static org.swarmschool.models.bees.BeeSettings.MIDDLE_X;
import static org.swarmschool.models.bees.BeeSettings.MIDDLE_Y;
import static org.swarmschool.models.bees.BeeSettings.MIDDLE_Z;
import static org.swarmschool.models.bees.BeeSettings.REPEL;
import static org.swarmschool.models.bees.BeeSettings.SHOW_GROUPS;
import static org.swarmschool.models.bees.BeeSettings.SHOW_LEADERS;
import static org.swarmschool.models.bees.BeeSettings.SHOW_TRAILS;
import static org.swarmschool.models.bees.BeeSettings.SIZE;
import static org.swarmschool.models.bees.BeeSettings.WALLS;
import static org.swarmschool.sim.Words.tr;
import static org.swarmschool.sim.Words.translatable;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Framing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Lines;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Place;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.BeeGlyph;
import org.swarmschool.sim.Groups;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Trails;
import org.swarmschool.sim.Vector;

/** Draws a swarm in its cube, with the overlays. */
final class HivePicture {
    static final String LEADER = translatable("To a leader");
    static final String CLOSE_LEADER = translatable("To a leader that is too close");

    private static final Form BALL = new Form().sphere(Vec3.ZERO, 1).shared();
    private static final int GOLD = 0xFFFFBE1A;

    /** Above this many, bees are drawn without wings and shadows. */
    private static final int DETAILED = 300;

    /** The side of a cell of the floor, as a share of the cube's. */
    private static final double CELL = 1 / 21.0;

    private final BeeState swarm;
    private final Moment now;
    private final Easel easel;
    private final double half;

    HivePicture(BeeState swarm, Moment now, Easel easel) {
        this.swarm = swarm;
        this.now = now;
        this.easel = easel;
        half = now.get(SIZE) / 2;
    }

    void draw() {
        OptionalInt chosen = easel.selected(swarm.count());
        double view = 50 + 1.2 * swarm.cameraExtent.radius();
        // Bees are points to the rules; they are drawn at a size that shows from where the camera stands.
        double size = Math.min(4 + view / 11, 30) * StrictMath.pow(30.0 / Math.max(30, swarm.count()), 0.3);
        easel.frame(Framing.of(Vec3.ZERO, new Vec3(half, half, half), 18, 11)
                .focusedOn(swarm.cameraExtent.centre(), (chosen.isPresent() ? 0.75 : 0.88) * view)
                .following(now.get(CENTRE)));
        easel.scaleBar("units");
        drawCube();
        if (now.get(CENTRE)) {
            drawMiddle();
        }
        drawBees(size, chosen);
        if (now.get(SHOW_TRAILS)) {
            drawTrails(chosen.isPresent() ? 0.25 : 0.55);
        }
        if (now.get(SHOW_LEADERS)) {
            drawLeaders();
        }
        if (now.get(SHOW_GROUPS)) {
            drawGroups(size);
        }
        chosen.ifPresent(bee -> new BeePicture(swarm, now, bee, easel).explain(0.7 * view));
    }

    private void drawComb() {
        easel.paint(
                new Form()
                        .patch(
                                new Vec3(-half, -half, -half),
                                new Vec3(half, -half, -half),
                                new Vec3(half, -half, half),
                                new Vec3(-half, -half, half)),
                easel.theme().ground());
        Glyphs comb = easel.floorGlyphs(new Form().sides(6).ring(Vec3.ZERO, 0, 0.92));
        double side = 2 * half * CELL;
        double pitch = Math.sqrt(3) * side;
        for (int column = -6; column <= 6; column++) {
            for (double row = Math.abs(column) % 2 == 0 ? -5 : -5.5; row <= 5.5; row++) {
                comb.add(
                        new Vec3(1.5 * side * column, -half, pitch * row),
                        Vec3.X,
                        side,
                        Colours.mix(easel.theme().ground(), GOLD, 0.2));
            }
        }
    }

    private void drawCube() {
        easel.scenery(Place.MEADOW, new Vec3(0, -half, 0), half, half);
        easel.inDiagram(this::drawComb);
        boolean walled = now.get(WALLS);
        int edge = walled ? easel.colour(WALLS.hue()) : easel.theme().grid();
        easel.lines(1.4).box(Vec3.ZERO, new Vec3(half, half, half), Colours.fade(edge, 0.7));
        easel.key(
                Note.Swatch.LINE,
                edge,
                walled
                        ? tr("Cube of {0 unit|units}", Numbers.brief(2 * half))
                        : tr("Cube of {0 unit|units}, walls off", Numbers.brief(2 * half)));
        Vec3 centre = swarm.cameraExtent.centre();
        if (Math.max(Math.abs(centre.x()), Math.max(Math.abs(centre.y()), Math.abs(centre.z()))) > 1.3 * half) {
            easel.note(new Note.Banner(tr("The swarm has left the cube")));
        }
    }

    private void drawMiddle() {
        Vec3 middle = Vec3.of(SevenRules.middle(now.settings()));
        int colour = easel.colour(CENTRE.hue());
        easel.glyphs(BALL).add(middle, Vec3.X, 3.5, colour);
        easel.lines(1).add(middle, new Vec3(middle.x(), -half, middle.z()), Colours.fade(colour, 0.45));
        easel.key(Note.Swatch.DOT, colour, tr("The middle"));
        easel.offer(new Action.Handle(
                tr("The middle"),
                middle,
                8,
                false,
                to -> Settings.of(MIDDLE_X, MIDDLE_X.clamp(to.x()))
                        .with(MIDDLE_Y, MIDDLE_Y.clamp(to.y()))
                        .with(MIDDLE_Z, MIDDLE_Z.clamp(to.z())),
                Settings.NONE));
    }

    /** When a bee is chosen, the others are drawn smaller so that they do not hide its arrows. */
    private void drawBees(double size, OptionalInt chosen) {
        boolean detailed = swarm.count() <= DETAILED;
        List<Glyphs> poses = (detailed ? BeeGlyph.WINGBEAT : List.of(BeeGlyph.FAR))
                .stream().map(easel::glyphs).toList();
        for (int bee = 0; bee < swarm.count(); bee++) {
            Vec3 at = Vec3.of(swarm.positions, bee);
            poses.get((now.step() + bee) % poses.size())
                    .agent(
                            bee,
                            at,
                            Vec3.of(swarm.velocities, bee),
                            chosen.orElse(bee) == bee ? size : 0.45 * size,
                            GOLD);
            if (detailed && at.y() > -half && Math.max(Math.abs(at.x()), Math.abs(at.z())) < half) {
                easel.shadow(new Vec3(at.x(), -half, at.z()), 0.35 * size);
            }
        }
    }

    private void drawTrails(double strength) {
        Trails trails = swarm.trails;
        Lines lines = easel.lines(1.4);
        int colour = easel.colour(Hue.ORANGE);
        Vector each = new Vector();
        IntStream.range(0, trails.agents())
                .forEach(bee -> lines.trail(
                        trails.samples(), age -> Vec3.of(trails.get(bee, age, each)), Colours.fade(colour, strength)));
        easel.key(Note.Swatch.LINE, colour, tr("Trails"));
    }

    /** A line is strong at the follower and faint at the leader, which shows who follows whom. */
    private void drawLeaders() {
        SevenRules rules = new SevenRules(now.settings());
        Lines lines = easel.lines(1.3);
        for (int bee = 0; bee < swarm.trails.agents(); bee++) {
            for (int slot = 0; slot < 2; slot++) {
                Vec3 from = Vec3.of(swarm.positions, bee);
                Vec3 way = Vec3.of(swarm.positions, swarm.leaders.of(bee, slot)).minus(from);
                int colour = easel.colour((rules.repelsAt(way.length()) ? REPEL : FOLLOW).hue());
                lines.trail(5, age -> from.plus(way.times(age / 4.0)), colour);
            }
        }
        easel.key(Note.Swatch.LINE, easel.colour(FOLLOW.hue()), tr(LEADER));
        easel.key(Note.Swatch.LINE, easel.colour(REPEL.hue()), tr(CLOSE_LEADER));
    }

    private void drawGroups(double size) {
        Groups groups = new Groups().find(swarm.positions, swarm.count(), BeeMetrics.LINK);
        int colour = easel.colour(BeeMetrics.GROUPS.hue());
        Glyphs bubbles = easel.glyphs(new Form().sides(32).sphere(Vec3.ZERO, 1));
        for (int group = 0; group < groups.count(); group++) {
            List<Vec3> members = IntStream.of(groups.members(group))
                    .mapToObj(bee -> Vec3.of(swarm.positions, bee))
                    .toList();
            Vec3 centre = members.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / members.size());
            double reach = members.stream()
                            .mapToDouble(at -> at.minus(centre).length())
                            .max()
                            .orElse(0)
                    + 0.7 * size;
            if (members.size() > 1) {
                bubbles.add(centre, Vec3.X, reach, Colours.fade(colour, 0.08));
                easel.label(
                        centre.plus(0, reach, 0),
                        tr("{0 bee|bees}", members.size()),
                        easel.theme().muted());
            }
        }
        easel.key(Note.Swatch.DOT, Colours.fade(colour, 0.5), tr("A group of two or more"));
    }
}
