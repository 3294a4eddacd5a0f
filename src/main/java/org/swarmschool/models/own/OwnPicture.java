package org.swarmschool.models.own;

import static org.swarmschool.models.own.OwnSettings.BODY;
import static org.swarmschool.models.own.OwnSettings.FLAT;
import static org.swarmschool.models.own.OwnSettings.SECOND_GROUP;
import static org.swarmschool.models.own.OwnSettings.SIZE;
import static org.swarmschool.models.own.OwnSettings.TRAILS;
import static org.swarmschool.models.own.OwnSettings.WRAP;
import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.swarmschool.rules.Limits;
import org.swarmschool.rules.Program;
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

    /** Above this many, a crowd with kinds or on a ground is drawn as specks, and only a few of it have bodies. */
    private static final int CROWD = 4000;

    private static final int FEW = 12;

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

    /** By group. */
    private final List<Look> looks = new ArrayList<>();

    private final boolean hasGround;

    /** Whether the picture shows the box, even where the agents can leave it. */
    private final boolean boxed;

    /** Every so many rows have a body. */
    private final int stride;

    /** How the agents of one group are drawn. An empty name keeps them out of the legend. */
    private record Look(String name, Body body, Hue hue, double size) {}

    OwnPicture(OwnState state, Moment now, Easel easel) {
        this.state = state;
        this.now = now;
        this.easel = easel;
        flat = now.get(FLAT);
        body = now.get(BODY);
        Optional<Program> rules = Program.in(now.settings());
        List<Program.AgentKind> kinds = rules.map(Program::kinds).orElse(List.of());
        List<Body> bodies = kinds.stream()
                .map(kind -> kind.body().isEmpty() ? body : BODY.parse(kind.body()))
                .toList();
        hasGround = OwnSettings.hasGround(now.settings());
        boolean standing =
                flat && (kinds.isEmpty() ? body.stands() : bodies.stream().anyMatch(Body::stands));
        boxed = now.get(WRAP) || hasGround || (standing && body != Body.ROBOT);
        centre = boxed || body == Body.ROBOT ? Vec3.ZERO : state.centre();
        boolean crowded = state.count() > CROWD
                && (hasGround
                        || !kinds.isEmpty()
                        || rules.filter(Program::hasTurnover).isPresent());
        stride = crowded ? 1 + state.count() / (flat && boxed ? FEW : CROWD) : 1;
        if (body == Body.ROBOT) {
            half = boxed
                    ? now.get(SIZE) / 2
                    : Math.max(now.get(SIZE) / 4 + 2.5, state.centre().length() + 1.6 * state.radius());
            size = Body.ROBOT_WIDTH;
        } else {
            half = Math.max(now.get(SIZE) / 2, boxed ? 0 : 1.3 * state.radius());
            size = (body == Body.BEE ? BEE_SIZE : 1)
                    * half
                    * Math.max(0.015, Math.min(0.11, (flat ? 0.75 : 1.5) / Math.sqrt(state.population.founders)));
        }
        floor = !flat ? centre.y() - half : body == Body.ROBOT || standing ? 0 : -size / 3;
        for (Program.AgentKind kind : kinds) {
            looks.add(new Look(
                    kind.metric().label(),
                    bodies.get(looks.size()),
                    kind.metric().hue(),
                    kind.size() > 0 ? kind.size() : size));
        }
        if (kinds.isEmpty()) {
            boolean two = now.get(SECOND_GROUP) > 0;
            looks.add(new Look(two ? tr("Group 0") : "", body, Hue.BLUE, size));
            looks.add(new Look(two ? tr("Group 1, drawn larger") : "", body, Hue.VERMILION, 1.9 * size));
        }
    }

    void draw() {
        int row = easel.selected() < 0 ? -1 : state.rowOf(easel.selected());
        FloorPicture ground = new FloorPicture(state, now, easel, floor);
        Vec3 reach = new Vec3(half, ground.isRelief() && flat ? half / 4 : flat ? size : half, half);
        Framing framing =
                Framing.of(centre, reach, flat && !ground.isRelief() ? 0 : 25, ground.isRelief() ? 42 : flat ? 89 : 20);
        easel.frame(
                row < 0
                        ? framing
                        : framing.focusedOn(
                                Vec3.of(state.positions, row),
                                Math.max(5 * size, 1.4 * state.sight(now).radius())));
        easel.scaleBar("units");
        drawPlace(reach);
        int[] colours =
                looks.stream().mapToInt(look -> easel.colour(look.hue())).toArray();
        ground.draw(
                stride > 1 && flat && boxed ? Optional.of(group -> colours[group % colours.length]) : Optional.empty());
        drawAgents(ground, row, row < 0 ? Set.of() : explain(row));
        if (now.get(TRAILS) && stride == 1 && !ground.isRelief()) {
            drawTrails();
        }
        if (state.count() == 0 || state.isFull()) {
            easel.note(new Note.Banner(
                    state.count() == 0
                            ? tr("No agent is alive.")
                            : tr("The population has reached its limit of {0}.", Limits.LIVING)));
        }
    }

    private void drawPlace(Vec3 reach) {
        boolean yard = body == Body.ROBOT && flat && !boxed;
        double spacing = Numbers.roundStep(yard ? now.get(SIZE) / 10 : half / 5);
        Vec3 middle = yard
                ? Vec3.ZERO
                : new Vec3(spacing * Math.rint(centre.x() / spacing), floor, spacing * Math.rint(centre.z() / spacing));
        double wide = yard ? 1.2 * now.get(SIZE) : boxed ? half : 3 * half;
        Runnable grid = () -> {
            easel.ground(middle, wide, wide, spacing);
            easel.key(Note.Swatch.SQUARE, easel.theme().ground(), tr("Grid of {0 unit|units}", Numbers.brief(spacing)));
        };
        if (hasGround) {
            easel.scenery(Place.EARTH, middle, wide, wide);
            easel.ground(middle, wide, wide, 4 * wide);
        } else if (boxed || yard) {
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

    private void drawAgents(FloorPicture ground, int chosen, Set<Integer> inView) {
        boolean detailed = state.count() / stride <= DETAILED;
        Map<Body, List<Glyphs>> poses = new HashMap<>();
        List<Vec3> facings = looks.stream().anyMatch(look -> look.body().stands())
                ? state.typed().facings(state, now).orElse(List.of())
                : List.of();
        if (body == Body.ROBOT && state.count() <= DETAILED && !facings.isEmpty()) {
            drawSensors(facings);
        }
        for (int row = 0; row < state.count(); row++) {
            int id = state.population.ids[row];
            if (id % stride != 0 && row != chosen) {
                continue;
            }
            Look look = looks.get(state.population.groups[row] % looks.size());
            Vec3 at = Vec3.of(state.positions, row);
            at = flat && ground.isRelief() ? at.plus(0, ground.height(at.x(), at.z()), 0) : at;
            Hue hue = row == chosen ? Hue.INK : look.hue() == Hue.BLUE && inView.contains(id) ? Hue.SKY : look.hue();
            Vec3 heading = facings.isEmpty() ? Vec3.of(state.velocities, row) : facings.get(row);
            List<Glyphs> own = poses.computeIfAbsent(
                    look.body(),
                    kind -> kind.poses(detailed).stream().map(easel::glyphs).toList());
            own.get(Math.floorMod(now.step() / 2 + id, own.size()))
                    .agent(id, at, heading, look.size(), easel.colour(hue));
            if (detailed && at.y() > floor && !ground.isRelief()) {
                easel.shadow(new Vec3(at.x(), floor, at.z()), 0.35 * size);
            }
        }
        // A colour line takes the place of the kinds' own colours.
        if (Program.in(now.settings())
                .filter(rules ->
                        !rules.kinds().isEmpty() && rules.agentNumbers().contains("colour"))
                .isEmpty()) {
            looks.stream()
                    .filter(look -> !look.name().isEmpty())
                    .forEach(look -> easel.key(Note.Swatch.DOT, easel.colour(look.hue()), look.name()));
        }
        if (stride > 1 && !(flat && boxed)) {
            easel.key(Note.Swatch.RING, easel.theme().muted(), tr("One agent in {0} is drawn", stride));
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
        double lift = flat && floor == 0 ? size / 10 : 0; // a line on the floor itself would be hidden by it
        for (int i = 0; i < Math.min(trails.agents(), state.count()); i++) {
            int agent = i;
            lines.trail(
                    trails.samples(),
                    age -> Vec3.of(trails.get(agent, age, each)).plus(0, lift, 0),
                    colour,
                    half);
        }
    }

    /** Explains the agent's forces, and returns its neighbours. */
    private Set<Integer> explain(int row) {
        int agent = state.population.ids[row];
        Vec3 at = Vec3.of(state.positions, row);
        double radius = state.sight(now).radius();
        Set<Integer> inView = AgentRules.perceived(state, now, agent);
        easel.lines(1.2).circle(at, Vec3.UP, radius, easel.colour(Hue.SKY));
        easel.key(Note.Swatch.RING, easel.colour(Hue.SKY), tr("View radius of agent {0}", agent));
        ForceSum forces = new ForceSum();
        state.typed().addForces(state, now, agent, forces);
        Explanation.Term velocity = new Explanation.Term(
                tr("Velocity"), "v", Hue.INK, Vec3.of(state.velocities, row).brief());
        List<String> equations = List.of();
        List<Explanation.Term> rows = List.of(velocity);
        if (!forces.forces().isEmpty()) {
            ForceDiagram diagram = new ForceDiagram(forces, "a", Vec3::brief);
            double longest = Math.max(radius, 4 * size);
            diagram.drawArrows(easel, at, longest / Math.max(1e-9, diagram.largest()), longest / 70);
            equations = List.of("\\vec a = " + diagram.latex());
            rows = diagram.rows(velocity);
        }
        String kind = Program.in(now.settings())
                .filter(rules -> !rules.kinds().isEmpty())
                .map(rules -> " · "
                        + looks.get(state.population.groups[row] % looks.size()).name())
                .orElse("");
        easel.explain(
                new Explanation(tr("Agent {0}", agent) + kind, tr("Neighbours: {0}.", inView.size()), equations, rows));
        return inView;
    }
}
