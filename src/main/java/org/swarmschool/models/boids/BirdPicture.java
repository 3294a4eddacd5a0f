package org.swarmschool.models.boids;

import static org.swarmschool.drawing.Explanation.coloured;
import static org.swarmschool.models.boids.BoidSettings.ALIGNMENT;
import static org.swarmschool.models.boids.BoidSettings.CENTRE;
import static org.swarmschool.models.boids.BoidSettings.COHESION;
import static org.swarmschool.models.boids.BoidSettings.NOISE;
import static org.swarmschool.models.boids.BoidSettings.SEPARATION;
import static org.swarmschool.models.boids.BoidSettings.VIEW_ANGLE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Lines;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Pose;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Vector;

/** Draws what one bird sees, and why it steers as it does. */
final class BirdPicture {
    private static final List<String> EQUATIONS = List.of(
            "\\vec u = " + coloured(ALIGNMENT.hue(), "c_a\\hat A") + "+" + coloured(COHESION.hue(), "c_c\\hat C") + "+"
                    + coloured(SEPARATION.hue(), "c_s\\hat S") + "+" + coloured(CENTRE.hue(), "c_w\\hat W") + "+"
                    + coloured(NOISE.hue(), "c_r\\hat R"),
            "\\vec a = a_{\\max}\\,\\vec u/|\\vec u|");
    private static final int ARCS = 14;

    private final Moment now;
    private final Easel easel;
    private final Traits traits;
    private final Perception view;
    private final int bird;
    private final Vec3 at;
    private final Urges urges;
    private final Vector velocity;

    BirdPicture(Flock flock, Moment now, int bird, Easel easel) {
        this.now = now;
        this.easel = easel;
        this.bird = bird;
        traits = Traits.of(now.settings());
        view = flock.look(traits, now);
        at = Vec3.of(flock.positions, bird);
        velocity = flock.velocities.get(bird, new Vector());
        urges = new Urges(traits, view, now.dice());
        urges.weigh(bird, flock.positions.get(bird, new Vector()), velocity);
    }

    /** Draws the cone, and gives the birds within it. */
    Set<Integer> drawView() {
        double radius = traits.sight().radius();
        double angle = velocity.length() > 0 ? Math.min(Math.PI, now.get(VIEW_ANGLE)) : Math.PI;
        Pose pose = Pose.at(at, Vec3.of(velocity), 1);
        double[] dome = new double[2 * (ARCS + 1)];
        for (int i = 0; i <= ARCS; i++) {
            dome[2 * i] = radius * StrictMath.cos(angle * (ARCS - i) / ARCS);
            dome[2 * i + 1] = radius * StrictMath.sin(angle * (ARCS - i) / ARCS);
        }
        int colour = easel.colour(Hue.SKY);
        easel.solid(
                new Form()
                        .sides(32)
                        .lathe(at, pose.forward(), 0, 0, dome[0], dome[1])
                        .lathe(at, pose.forward(), dome),
                Colours.fade(colour, 0.09));
        Lines outline = easel.lines(1.2)
                .circle(pose.place(new Vec3(dome[0], 0, 0)), pose.forward(), dome[1], Colours.fade(colour, 0.8));
        for (Vec3 out : List.of(Vec3.UP, Vec3.Z, Vec3.UP.times(-1), Vec3.Z.times(-1))) {
            Stream<Vec3> arc = IntStream.rangeClosed(0, ARCS)
                    .mapToObj(i -> pose.place(out.times(dome[2 * i + 1]).plus(dome[2 * i], 0, 0)));
            outline.path(Stream.concat(Stream.of(at), arc).toList(), Colours.fade(colour, 0.4));
        }
        easel.key(Note.Swatch.DOT, colour, "In view of bird " + bird);
        return view.inView(bird, traits.sight()).keySet();
    }

    void explain() {
        Map<Quantity, Vector> parts = new LinkedHashMap<>();
        parts.put(ALIGNMENT, urges.alignment);
        parts.put(COHESION, urges.cohesion);
        parts.put(SEPARATION, urges.separation);
        parts.put(CENTRE, urges.centre);
        parts.put(NOISE, urges.noise);
        double longest = Math.max(2, traits.sight().radius());
        double scale = longest
                / Math.max(
                        1e-9,
                        1.6
                                * parts.keySet().stream()
                                        .mapToDouble(now::get)
                                        .max()
                                        .orElseThrow());
        List<Explanation.Term> terms = new ArrayList<>();
        parts.forEach((weight, urge) ->
                terms.add(term(weight.label(), weight.symbol(), weight.hue(), urge, scale, longest / 90)));
        terms.add(term("Sum", "u", Hue.INK, urges.sum, scale, longest / 65));
        terms.add(new Explanation.Term(
                "Acceleration", "a", Hue.INK, Vec3.of(urges.acceleration).brief()));
        long tooClose = view.inView(bird, traits.sight()).values().stream()
                .filter(offset -> offset.length() < traits.sight().tooClose())
                .count();
        easel.explain(new Explanation(
                "Bird " + bird,
                "Birds in view: " + view.seen(bird) + ". Too close: " + tooClose + ".",
                EQUATIONS,
                terms));
    }

    private Explanation.Term term(String label, String symbol, Hue hue, Vector urge, double scale, double thickness) {
        Vec3 arrow = Vec3.of(urge).times(scale);
        easel.arrow(at, arrow, thickness, hue);
        if (urge.length() > 0) {
            easel.label(at.plus(arrow), label, easel.colour(hue));
        }
        return new Explanation.Term(label, symbol, hue, Vec3.of(urge).brief());
    }
}
