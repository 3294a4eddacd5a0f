package org.swarmschool.models.own;

import static org.swarmschool.models.own.OwnSettings.BODY;
import static org.swarmschool.models.own.OwnSettings.FLAT;
import static org.swarmschool.models.own.OwnSettings.SECOND_GROUP;
import static org.swarmschool.models.own.OwnSettings.SIZE;
import static org.swarmschool.models.own.OwnSettings.TRAILS;
import static org.swarmschool.models.own.OwnSettings.WRAP;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.ForceDiagram;
import org.swarmschool.drawing.Framing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Lines;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Place;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.rules.AgentRules;
import org.swarmschool.rules.RulePicture;
import org.swarmschool.sim.ForceSum;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Trails;
import org.swarmschool.sim.Vector;

/** Draws the agents in their box, and the forces on the chosen one. {@link RulePicture} adds the rest. */
final class OwnPicture {
    /** Above this many, agents are darts without shadows. */
    private static final int DETAILED = 400;

    /** A bee is drawn larger than a bird, since only its bands take the colour. */
    private static final double BEE_SIZE = 1.7;

    private final OwnState state;
    private final Moment now;
    private final Easel easel;
    private final boolean flat;
    private final Body body;
    private final Vec3 centre;

    /** Half the side of what is shown: the box or, in open space, the swarm. */
    private final double half;

    private final double size;
    private final double floor;

    OwnPicture(OwnState state, Moment now, Easel easel) {
        this.state = state;
        this.now = now;
        this.easel = easel;
        flat = now.get(FLAT);
        body = now.get(BODY);
        centre = now.get(WRAP) || body == Body.ROBOT ? Vec3.ZERO : state.centre();
        if (body == Body.ROBOT) {
            half = now.get(WRAP)
                    ? now.get(SIZE) / 2
                    : Math.max(now.get(SIZE) / 4 + 2.5, state.centre().length() + 1.6 * state.radius());
            size = Body.ROBOT_WIDTH;
        } else {
            half = Math.max(now.get(SIZE) / 2, now.get(WRAP) ? 0 : 1.3 * state.radius());
            size = (body == Body.BEE ? BEE_SIZE : 1)
                    * half
                    * Math.max(0.015, Math.min(0.11, (flat ? 0.75 : 1.5) / Math.sqrt(state.count())));
        }
        floor = !flat ? centre.y() - half : body == Body.ROBOT ? 0 : -size / 3;
    }

    void draw() {
        OptionalInt chosen = easel.selected(state.count());
        Vec3 reach = new Vec3(half, flat ? size : half, half);
        Framing framing = Framing.of(centre, reach, flat ? 0 : 25, flat ? 89 : 20);
        easel.frame(
                chosen.isEmpty()
                        ? framing
                        : framing.focusedOn(
                                Vec3.of(state.positions, chosen.getAsInt()),
                                Math.max(5 * size, 1.4 * state.sight(now).radius())));
        easel.scaleBar("units");
        drawPlace(reach);
        drawAgents(chosen.orElse(Glyphs.SCENERY), chosen.isEmpty() ? Set.of() : explain(chosen.getAsInt()));
        if (now.get(TRAILS)) {
            drawTrails();
        }
    }

    private void drawPlace(Vec3 reach) {
        boolean yard = body == Body.ROBOT && flat && !now.get(WRAP);
        double spacing = Numbers.roundStep(yard ? now.get(SIZE) / 10 : half / 5);
        Vec3 middle = yard
                ? Vec3.ZERO
                : new Vec3(spacing * Math.rint(centre.x() / spacing), floor, spacing * Math.rint(centre.z() / spacing));
        double wide = yard ? 1.2 * now.get(SIZE) : now.get(WRAP) ? half : 3 * half;
        Runnable grid = () -> {
            easel.ground(middle, wide, wide, spacing);
            easel.key(Note.Swatch.SQUARE, easel.theme().ground(), tr("Grid of {0 unit|units}", Numbers.brief(spacing)));
        };
        if (now.get(WRAP) || yard) {
            easel.scenery(body == Body.ROBOT ? Place.SQUARE : Place.MEADOW, middle, wide, wide);
            grid.run();
        } else { // the ground goes with the swarm, so nothing may grow on it
            easel.scenery(Place.EVENING, new Vec3(centre.x(), floor, centre.z()), half, half, now.get(SIZE) / 16);
            easel.inDiagram(grid);
        }
        if (now.get(WRAP)) {
            easel.lines(1.2)
                    .box(
                            flat ? middle : centre,
                            flat ? new Vec3(half, 0, half) : reach,
                            easel.theme().stone());
        }
    }

    private void drawAgents(int chosen, Set<Integer> inView) {
        boolean detailed = state.count() <= DETAILED;
        List<Glyphs> poses = body.poses(detailed).stream().map(easel::glyphs).toList();
        List<Vec3> facings =
                body == Body.ROBOT ? state.typed().facings(state, now).orElse(List.of()) : List.of();
        if (detailed && !facings.isEmpty()) {
            drawSensors(facings);
        }
        int second = state.secondGroupFrom(now);
        for (int i = 0; i < state.count(); i++) {
            Vec3 at = Vec3.of(state.positions, i);
            Hue hue = i == chosen ? Hue.INK : i >= second ? Hue.VERMILION : inView.contains(i) ? Hue.SKY : Hue.BLUE;
            Vec3 heading = facings.isEmpty() ? Vec3.of(state.velocities, i) : facings.get(i);
            poses.get((now.step() / 2 + i) % poses.size())
                    .agent(i, at, heading, i >= second ? 1.9 * size : size, easel.colour(hue));
            if (detailed && at.y() > floor) {
                easel.shadow(new Vec3(at.x(), floor, at.z()), 0.35 * size);
            }
        }
        if (now.get(SECOND_GROUP) > 0) {
            easel.key(Note.Swatch.DOT, easel.colour(Hue.BLUE), tr("Group 0"));
            easel.key(Note.Swatch.DOT, easel.colour(Hue.VERMILION), tr("Group 1, drawn larger"));
        }
    }

    /**
     * Each line of sight ends at the first robot on it. One that meets nobody is faint, and as long as the sensor
     * reaches.
     */
    private void drawSensors(List<Vec3> facings) {
        int meeting = easel.colour(Hue.VERMILION);
        int missing = Colours.fade(easel.colour(Hue.INK), 0.35);
        Lines strong = easel.lines(2);
        Lines faint = easel.lines(1.3);
        easel.key(Note.Swatch.LINE, meeting, tr("Looks at a robot"));
        easel.key(Note.Swatch.LINE, missing, tr("Looks at nobody"));
        double reach = Math.min(state.sight(now).radius(), 4 * half);
        for (int i = 0; i < state.count(); i++) {
            Vec3 at = Vec3.of(state.positions, i);
            Vec3 ahead = facings.get(i).unit();
            double length = reach;
            for (int other = 0; other < state.count(); other++) {
                Vec3 offset = Vec3.of(state.positions, other).minus(at);
                if (offset.dot(ahead) > 0 && offset.cross(ahead).length() < size / 2) {
                    length = Math.min(length, offset.length());
                }
            }
            Vec3 eye = at.plus(0, 0.54 * size, 0);
            if (length > 0) {
                (length < reach ? strong : faint)
                        .add(eye, eye.plus(ahead.times(length)), length < reach ? meeting : missing);
            }
        }
    }

    private void drawTrails() {
        boolean robots = body == Body.ROBOT;
        Trails trails = robots ? state.tracks : state.trails;
        Lines lines = easel.lines(robots ? 2.5 : 1.4);
        Vector each = new Vector();
        int colour = robots ? easel.colour(Hue.BLUE) : Colours.fade(easel.colour(Hue.SKY), 0.55);
        double lift = robots ? size / 10 : 0; // a line on the floor itself would be hidden by it
        for (int i = 0; i < trails.agents(); i++) {
            int agent = i;
            lines.trail(
                    trails.samples(),
                    age -> Vec3.of(trails.get(agent, age, each)).plus(0, lift, 0),
                    colour,
                    half);
        }
    }

    /** Explains the agent's forces, and returns its neighbours. */
    private Set<Integer> explain(int agent) {
        Vec3 at = Vec3.of(state.positions, agent);
        double radius = state.sight(now).radius();
        Set<Integer> inView = AgentRules.perceived(state, now, agent);
        easel.lines(1.2).circle(at, Vec3.UP, radius, easel.colour(Hue.SKY));
        easel.key(Note.Swatch.RING, easel.colour(Hue.SKY), tr("View radius of agent {0}", agent));
        ForceSum forces = new ForceSum();
        state.typed().addForces(state, now, agent, forces);
        Explanation.Term velocity = new Explanation.Term(
                tr("Velocity"), "v", Hue.INK, Vec3.of(state.velocities, agent).brief());
        List<String> equations = List.of();
        List<Explanation.Term> rows = List.of(velocity);
        if (!forces.forces().isEmpty()) {
            ForceDiagram diagram = new ForceDiagram(forces, "a", Vec3::brief);
            double longest = Math.max(radius, 4 * size);
            diagram.drawArrows(easel, at, longest / Math.max(1e-9, diagram.largest()), longest / 70);
            equations = List.of("\\vec a = " + diagram.latex());
            rows = diagram.rows(velocity);
        }
        easel.explain(new Explanation(tr("Agent {0}", agent), tr("Neighbours: {0}.", inView.size()), equations, rows));
        return inView;
    }
}
