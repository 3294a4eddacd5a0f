package org.swarmschool.models.ants;

import static org.swarmschool.models.ants.AntSettings.FOOD;
import static org.swarmschool.models.ants.AntSettings.HALF_X;
import static org.swarmschool.models.ants.AntSettings.HALF_Z;
import static org.swarmschool.models.ants.AntSettings.NEST_X;
import static org.swarmschool.models.ants.AntSettings.NEST_Z;
import static org.swarmschool.models.ants.AntSettings.OBSTACLES;
import static org.swarmschool.models.ants.AntSettings.PHEROMONE;
import static org.swarmschool.models.ants.AntSettings.THRESHOLD;
import static org.swarmschool.models.ants.AntSettings.X;
import static org.swarmschool.models.ants.AntSettings.Z;
import static org.swarmschool.sim.Words.tr;

import java.util.Arrays;
import java.util.List;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Framing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Place;
import org.swarmschool.drawing.Tiles;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.AntGlyph;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;

/** Draws foraging ants over their pheromone, and lets the user move the nest, the food and the stones. */
record GroundPicture(Foraging colony, Moment now, Easel easel) {
    private static final double ANT = 2;
    private static final int SHADES = 16;
    private static final Form STONE = new Form()
            .sides(18)
            .lathe(Vec3.ZERO, Vec3.UP, 0, 1, 0.18, 0.97, 0.38, 0.8, 0.5, 0.45, 0.53, 0)
            .shared();
    private static final List<Hue> HUES = List.of(Hue.VERMILION, Hue.INK, Hue.BLUE);

    void draw() {
        easel.frame(Framing.of(Vec3.ZERO, new Vec3(0.94 * HALF_X, 1, 0.94 * HALF_Z), 0, 52)
                .focusedOn(place(Foraging.Disc.nest(now.settings())), 14));
        easel.scenery(Place.EARTH, Vec3.ZERO, HALF_X, HALF_Z, 9);
        easel.ground(Vec3.ZERO, HALF_X, HALF_Z, 10);
        easel.key(Note.Swatch.SQUARE, easel.theme().ground(), tr("Grid of 10 cm"));
        drawField();
        drawThings();
        AntGlyph ants = new AntGlyph(easel, colony.headings.length);
        AntProps.keyCrumbs(easel);
        for (int ant = 0; ant < colony.headings.length; ant++) {
            Vec3 at = Vec3.of(colony.positions, ant);
            Vec3 heading = towards(colony.headings[ant]);
            ants.draw(ant, at, heading, ANT, now.step() / 2, colony.marks[ant] > 0);
        }
        easel.selected(colony.headings.length).ifPresent(this::explain);
    }

    /**
     * Draws the pheromone. The colour has half strength at three times the threshold, where the scent decides a choice.
     */
    private void drawField() {
        Tiles cells = easel.tiles(new Vec3(-HALF_X, 0, -HALF_Z), (int) (2 * HALF_X), (int) (2 * HALF_Z));
        double half = 3 * now.get(THRESHOLD);
        int colour = easel.colour(PHEROMONE.hue());
        for (int row = 0; row < cells.rows(); row++) {
            for (int column = 0; column < cells.columns(); column++) {
                double m = colony.field.at(column + 0.5 - HALF_X, row + 0.5 - HALF_Z);
                long shade = Math.round(SHADES * m / (half + m));
                if (shade > 0) {
                    cells.paint(column, row, Colours.fade(colour, (double) shade / SHADES));
                }
            }
        }
        easel.key(Note.Swatch.SQUARE, colour, tr("Pheromone m"));
    }

    private void drawThings() {
        Vec3 nest = place(Foraging.Disc.nest(now.settings()));
        AntProps.nest(easel, nest);
        easel.offer(new Action.Handle(
                tr("Nest"),
                nest,
                AntProps.HEAP,
                true,
                to -> Settings.of(NEST_X, cell(X, to.x())).with(NEST_Z, cell(Z, to.z())),
                Settings.NONE));
        offer(FOOD, tr("Food"), tr("Add food")).forEach(heap -> AntProps.food(easel, place(heap)));
        Glyphs stones = easel.glyphs(STONE);
        offer(OBSTACLES, tr("Obstacle"), tr("Add an obstacle"))
                .forEach(stone -> stones.add(
                        place(stone), Vec3.X, stone.radius(), easel.theme().stone()));
    }

    private List<Foraging.Disc> offer(Table table, String name, String adding) {
        List<Foraging.Disc> discs = Foraging.Disc.of(table, now.settings());
        for (int i = 0; i < discs.size(); i++) {
            int row = i;
            easel.offer(new Action.Handle(
                    name,
                    place(discs.get(row)),
                    discs.get(row).radius(),
                    true,
                    to -> table.altering(now.settings(), row, cells(to)),
                    table.removing(now.settings(), row)));
        }
        if (discs.size() < table.maxRows()) {
            easel.offer(new Action.Placement(adding, at -> table.adding(now.settings(), cells(at))));
        }
        return discs;
    }

    private void explain(int ant) {
        Vec3 at = Vec3.of(colony.positions, ant).plus(0, 0.5, 0);
        if (colony.marks[ant] > 0) {
            Vec3 home = place(Foraging.Disc.nest(now.settings())).minus(Vec3.of(colony.positions, ant));
            easel.arrow(at, home.unit().times(2 * Foraging.REACH), 0.15, Hue.GREEN);
            easel.explain(new Explanation(
                    tr("Ant {0}", ant),
                    tr("It carries food, and heads straight for the nest."),
                    List.of(),
                    List.of(
                            new Explanation.Term(
                                    tr("Way home"), "", Hue.GREEN, tr("{0} cm", Numbers.brief(home.length()))),
                            new Explanation.Term(
                                    tr("Pheromone laid"),
                                    "",
                                    PHEROMONE.hue(),
                                    Numbers.brief(now.get(PHEROMONE) ? colony.marks[ant] : 0)))));
            return;
        }
        double[] m = colony.smell(ant, new double[3]);
        double[] chance = new double[3];
        TrailChoice.of(now.settings()).chances(m, chance);
        for (int way = 0; way < 3; way++) {
            easel.arrow(
                    at,
                    towards(colony.headings[ant] + Foraging.SNIFF_ANGLE * (way - 1))
                            .times(3 * Foraging.REACH * chance[way]),
                    0.15,
                    HUES.get(way));
        }
        easel.explain(AntProps.explain(
                ant,
                tr("It is searching, and smells three ways:"),
                List.of(tr("Left"), tr("Ahead"), tr("Right")),
                HUES,
                Arrays.stream(m).boxed().toList(),
                Arrays.stream(chance).boxed().toList()));
    }

    private static Vec3 towards(double angle) {
        return new Vec3(StrictMath.cos(angle), 0, StrictMath.sin(angle));
    }

    private static Vec3 place(Foraging.Disc disc) {
        return new Vec3(disc.x(), 0, disc.z());
    }

    private static Settings cells(Vec3 at) {
        return Settings.of(X, cell(X, at.x())).with(Z, cell(Z, at.z()));
    }

    private static double cell(Quantity axis, double value) {
        return axis.clamp(Math.round(2 * value) / 2.0);
    }
}
