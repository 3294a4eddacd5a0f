package org.swarmschool.models.boids;

import static org.swarmschool.models.boids.BoidSettings.CENTRE;
import static org.swarmschool.models.boids.BoidSettings.CENTRE_X;
import static org.swarmschool.models.boids.BoidSettings.CENTRE_Y;
import static org.swarmschool.models.boids.BoidSettings.CENTRE_Z;
import static org.swarmschool.models.boids.BoidSettings.CONE;
import static org.swarmschool.models.boids.BoidSettings.NETWORK;
import static org.swarmschool.models.boids.BoidSettings.TRAILS;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Framing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Lines;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Place;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.Bird;
import org.swarmschool.models.boids.BoidSettings.Trail;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Trails;
import org.swarmschool.sim.Vector;

/** Draws a flock with its world and overlays. */
final class FlockPicture {
    private static final Form BALL = new Form().sphere(Vec3.ZERO, 1).shared();
    /** Above this many, birds are darts, which have no shadows in the diagram. */
    private static final int DETAILED = 400;
    /** About this many shadows are enough to show the shape of a large flock on the ground. */
    private static final int SHADOWS = 750;

    private static final double WINGBEATS_PER_SECOND = 2.5;
    /** The trails of more birds than this skip every other sample, since thin lines are costly to draw. */
    private static final int FINE_TRAILS = 60;

    private static final int MOST_LINKS = 4000;
    /** How far a figure of eight extends from the flock's centre. */
    private static final double LOOP_REACH = 2.7;

    private final Flock flock;
    private final Moment now;
    private final Easel easel;
    private final BoidConstants constants;
    private final double reach;
    private final double floor;

    FlockPicture(Flock flock, Moment now, Easel easel) {
        this.flock = flock;
        this.now = now;
        this.easel = easel;
        constants = BoidConstants.of(now.settings());
        reach = constants.box() > 0 ? constants.box() / 2 : flock.camera.reach();
        floor = constants.box() > 0
                ? -reach
                : -Math.max(flock.count() > DETAILED ? 20 : 12, constants.freeRadius() + 4);
    }

    void draw() {
        OptionalInt chosen = easel.selected(flock.count());
        int watcher = chosen.orElse(now.get(CONE) ? 0 : Glyphs.SCENERY);
        double size = birdSize(watcher);
        drawWorld(size, watcher);
        Set<Integer> inView = Set.of();
        if (watcher != Glyphs.SCENERY) {
            BirdPicture bird = new BirdPicture(flock, now, watcher, easel);
            inView = bird.drawView();
            if (chosen.isPresent()) {
                bird.explain();
            }
        }
        drawBirds(size, watcher, inView);
        if (now.get(TRAILS) != Trail.NONE) {
            drawTrails(watcher);
        }
        if (now.get(NETWORK)) {
            drawNetwork();
        }
    }

    /** Birds are points to the rules; they are drawn at a size that shows from where the camera stands. */
    private double birdSize(int watcher) {
        double seenAcross = watcher == Glyphs.SCENERY
                ? flock.camera.radius()
                : Math.max(LOOP_REACH, 1.5 * constants.sight().radius());
        boolean loop =
                watcher != Glyphs.SCENERY || now.get(TRAILS) == Trail.RELATIVE; // large birds would hide the lines
        return flock.count() > DETAILED ? 0.15 + reach / 55 : 0.1 + (loop ? 0.058 : 0.088) * seenAcross;
    }

    private void drawWorld(double size, int watcher) {
        boolean boxed = constants.box() > 0;
        double held = boxed ? reach : 0.8 * reach;
        double least = now.get(TRAILS) == Trail.RELATIVE ? LOOP_REACH : 0;
        double focusRadius = watcher == Glyphs.SCENERY
                ? Math.max(least, (flock.count() > DETAILED ? 1.22 : 1.1) * flock.camera.radius())
                : Math.max(LOOP_REACH, 1.35 * constants.sight().radius());
        Vec3 focus = watcher == Glyphs.SCENERY ? flock.camera.focus() : Vec3.of(flock.positions, watcher);
        easel.frame(Framing.of(
                        Vec3.ZERO,
                        new Vec3(held, boxed ? held : 0.8 * held, held),
                        least > 0 ? flock.camera.yaw() : 25,
                        boxed ? 14 : 9)
                .focusedOn(focus, focusRadius)
                .following(!boxed));
        easel.scaleBar("units");
        double wide = boxed ? reach : 50;
        easel.scenery(Place.EVENING, new Vec3(0, floor, 0), -floor, -floor);
        easel.inDiagram(() -> {
            easel.ground(new Vec3(0, floor, 0), wide, wide, 5);
            easel.key(Note.Swatch.SQUARE, easel.theme().ground(), tr("Grid of 5 units"));
        });
        if (boxed) {
            easel.lines(1.2)
                    .box(Vec3.ZERO, new Vec3(reach, reach, reach), easel.theme().stone());
        }
        if (now.settings().strength(CENTRE) > 0) {
            drawWorldCentre(size);
        }
    }

    private void drawWorldCentre(double size) {
        Vec3 home = constants.worldCentre();
        int colour = easel.colour(CENTRE.hue());
        easel.glyphs(BALL).add(home, Vec3.X, 0.4 * size, colour);
        easel.lines(1)
                .add(home, new Vec3(home.x(), floor, home.z()), Colours.fade(colour, 0.45))
                .circle(home, Vec3.UP, constants.freeRadius(), Colours.fade(colour, 0.45));
        easel.key(
                Note.Swatch.DOT,
                colour,
                constants.freeRadius() > 0 ? tr("World centre and free radius") : tr("World centre"));
        easel.offer(new Action.Handle(
                tr("World centre"),
                home,
                size,
                false,
                to -> Settings.of(CENTRE_X, CENTRE_X.clamp(to.x()))
                        .with(CENTRE_Y, CENTRE_Y.clamp(to.y()))
                        .with(CENTRE_Z, CENTRE_Z.clamp(to.z())),
                Settings.NONE));
    }

    private void drawBirds(double size, int watcher, Set<Integer> inView) {
        boolean detailed = flock.count() <= DETAILED;
        List<Glyphs> poses = detailed
                ? Bird.wingbeat().stream().map(easel::glyphs).toList()
                : List.of(easel.glyphs(Bird.FAR).oneShadowIn(Math.max(1, flock.count() / SHADOWS)));
        int beat = (int) (now.step() * constants.dt() * WINGBEATS_PER_SECOND * poses.size());
        int usual = watcher == Glyphs.SCENERY ? plumage() : easel.theme().stone();
        for (int bird = 0; bird < flock.count(); bird++) {
            Vec3 at = Vec3.of(flock.positions, bird);
            int colour = bird == watcher
                    ? easel.colour(Hue.INK)
                    : !inView.isEmpty() && inView.contains(bird) ? easel.colour(Hue.SKY) : usual;
            poses.get((beat + 7 * bird) % poses.size()).agent(bird, at, Vec3.of(flock.velocities, bird), size, colour);
            if (detailed && at.y() > floor) {
                easel.shadow(new Vec3(at.x(), floor, at.z()), 0.4 * size);
            }
        }
    }

    private int plumage() {
        return Colours.mix(easel.colour(Hue.INK), easel.colour(Hue.BLUE), 0.4);
    }

    private void drawTrails(int watcher) {
        Trails trails = flock.trails;
        boolean relative = now.get(TRAILS) == Trail.RELATIVE;
        FormationClassifier classifier = new FormationClassifier(flock);
        int[] birds = relative
                ? classifier.mainFlock()
                : IntStream.range(0, trails.agents()).toArray();
        List<Vec3> centres = relative ? classifier.centres(birds) : List.of();
        int stride = !relative && birds.length > FINE_TRAILS ? 2 : 1;
        int length = (Math.min(trails.samples(), relative ? 50 : 22) + stride - 1) / stride;
        int colour = Colours.fade(
                easel.colour(Hue.SKY), watcher == Glyphs.SCENERY && !relative ? 0.6 : relative ? 0.13 : 0.22);
        Lines lines = easel.lines(1.4);
        Vector each = new Vector();
        int marked = relative
                ? IntStream.of(birds)
                        .filter(bird -> bird == watcher)
                        .findFirst()
                        .orElse(birds[0])
                : Glyphs.SCENERY;
        for (int bird : birds) {
            IntFunction<Vec3> place = age -> {
                Vec3 was = Vec3.of(trails.get(bird, stride * age, each));
                return relative ? was.minus(centres.get(age)).plus(centres.get(0)) : was;
            };
            lines.trail(length, place, colour, constants.box() > 0 ? constants.box() / 2 : Double.POSITIVE_INFINITY);
            if (bird == marked) {
                drawLoop(IntStream.range(0, length).mapToObj(place).toList(), bird);
            }
        }
        easel.key(
                Note.Swatch.LINE,
                easel.colour(Hue.SKY),
                relative ? tr("Trails about the flock's centre") : tr("Trails"));
    }

    /**
     * Highlights one trail and plots it along its own two axes, because a figure of eight is too thin to recognise from
     * most angles.
     */
    private void drawLoop(List<Vec3> trail, int bird) {
        int colour = easel.colour(Hue.VERMILION);
        easel.lines(3.5).path(trail, colour);
        easel.key(Note.Swatch.LINE, colour, tr("Bird {0}", bird));
        PrincipalAxes spread = PrincipalAxes.of(trail);
        List<Sketch.Point> points = trail.stream()
                .map(at -> at.minus(spread.mean()))
                .map(at -> new Sketch.Point(at.dot(spread.major()), at.dot(spread.minor())))
                .toList();
        easel.panel(Chart.of(
                "loop",
                tr("One bird's loop: across (units)"),
                Chart.Axis.spanning(tr("Along the loop (units)"), -2, 2),
                Chart.Axis.spanning(tr("Across"), -0.4, 0.4),
                List.of(
                        new Chart.Series("", Hue.VERMILION, Chart.Style.LINE, points),
                        new Chart.Series("", Hue.VERMILION, Chart.Style.DOTS, points.subList(0, 1)))));
    }

    /** Each bird draws its own half of a link darker, so a link that is dark all along is mutual. */
    private void drawNetwork() {
        Perception view = flock.look(constants, now);
        int colour = easel.colour(Hue.GREEN);
        Lines lines = easel.lines(1);
        for (int bird = 0; bird < flock.trails.agents() && lines.segments().size() < 2 * MOST_LINKS; bird++) {
            Vec3 from = Vec3.of(flock.positions, bird);
            for (Vec3 offset : view.inView(bird, constants).values()) {
                Vec3 middle = from.plus(offset.times(0.5));
                lines.add(from, middle, Colours.fade(colour, 0.4))
                        .add(middle, from.plus(offset), Colours.fade(colour, 0.12));
            }
        }
        easel.key(Note.Swatch.LINE, colour, tr("Who sees whom"));
    }
}
