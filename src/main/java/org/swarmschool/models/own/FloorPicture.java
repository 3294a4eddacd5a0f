package org.swarmschool.models.own;

import static org.swarmschool.models.own.OwnSettings.AMOUNT;
import static org.swarmschool.models.own.OwnSettings.BRUSH;
import static org.swarmschool.models.own.OwnSettings.PAINT;
import static org.swarmschool.models.own.OwnSettings.PAINTED;
import static org.swarmschool.models.own.OwnSettings.PAINT_RADIUS;
import static org.swarmschool.models.own.OwnSettings.PAINT_X;
import static org.swarmschool.models.own.OwnSettings.PAINT_Z;
import static org.swarmschool.models.own.OwnSettings.RELIEF;
import static org.swarmschool.models.own.OwnSettings.SIZE;
import static org.swarmschool.sim.Words.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Ramp;
import org.swarmschool.drawing.Surface;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Tiles;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.rules.Ground;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Settings;

/** Draws the grounds, as colours or as a relief, and lets the user paint them and ask about a cell. */
final class FloorPicture {
    private static final int SHADES = 64;
    private static final int RELIEF_CELLS = 96;

    /** The side of the picture on which a crowd is drawn as specks, where there is no ground. */
    private static final int SPECKS = 320;

    private final OwnState state;
    private final Moment now;
    private final Easel easel;
    private final double half;
    private final double level;
    private final List<Ground> grounds;
    private final List<List<Double>> ranges;

    FloorPicture(OwnState state, Moment now, Easel easel, double level) {
        this.state = state;
        this.now = now;
        this.easel = easel;
        this.level = level;
        half = now.get(SIZE) / 2;
        grounds = state.typed().grounds(state, now);
        ranges = grounds.stream().map(Ground::range).toList();
    }

    boolean isRelief() {
        return !grounds.isEmpty() && now.get(RELIEF);
    }

    /** The height of the relief above the floor; 0 without one. */
    double height(double x, double z) {
        return isRelief() ? 0.25 * half * share(0, grounds.get(0).cellAt(x, z)) : 0;
    }

    /** {@code speckOfGroup} gives the colours for agents that are too many to have bodies. */
    void draw(Optional<IntUnaryOperator> speckOfGroup) {
        if (isRelief()) {
            Ground first = grounds.get(0);
            easel.add(new Surface(
                    new Vec3(0, level + half / 500, 0),
                    half,
                    half,
                    Math.max(8, Math.min(RELIEF_CELLS, first.side())),
                    Ramp.VIRIDIS,
                    (x, z) -> new Surface.Spot(height(x, z), share(0, first.cellAt(x, z)))));
            easel.note(new Note.Scale(
                    Ramp.VIRIDIS,
                    first.metric().label(),
                    Numbers.brief(ranges.get(0).get(0)),
                    Numbers.brief(ranges.get(0).get(1))));
        } else if (!grounds.isEmpty() || speckOfGroup.isPresent()) {
            int side = grounds.isEmpty() ? SPECKS : grounds.get(0).side();
            Tiles tiles = easel.tiles(new Vec3(-half, level, -half), side, side, 2 * half / side);
            tiles.fill(easel.theme() == Theme.LIGHT ? 0xFFFAF5EA : 0xFF14161D);
            IntStream.range(0, grounds.size())
                    .filter(index -> grounds.get(index).isShown())
                    .forEach(index -> colour(tiles, index));
            speckOfGroup.ifPresent(colours -> drawSpecks(tiles, colours));
        }
        if (!grounds.isEmpty()) {
            offerTools();
            explainCell();
        }
    }

    private double share(int index, int cell) {
        List<Double> range = ranges.get(index);
        return Math.max(
                0, Math.min(1, (grounds.get(index).value(cell) - range.get(0)) / (range.get(1) - range.get(0))));
    }

    /** Each ground goes from clear to its own colour, over those before it. */
    private void colour(Tiles tiles, int index) {
        Ground ground = grounds.get(index);
        int full = easel.colour(ground.metric().hue());
        double low = ranges.get(index).get(0);
        double high = ranges.get(index).get(1);
        double perAmount = SHADES / (high - low);
        for (int row = 0, cell = 0; row < tiles.rows(); row++) {
            for (int column = 0; column < tiles.columns(); column++, cell++) {
                double shade = (ground.value(cell) - low) * perAmount + 0.5;
                int weight = shade <= 0 ? 0 : shade >= SHADES ? 256 : 256 / SHADES * (int) shade;
                tiles.paint(column, row, Colours.blend(tiles.colour(column, row), full, weight));
            }
        }
        easel.key(
                Note.Swatch.SQUARE,
                full,
                tr("{0}, {1} to {2}", ground.metric().label(), Numbers.brief(low), Numbers.brief(high)));
    }

    private void drawSpecks(Tiles tiles, IntUnaryOperator colourOfGroup) {
        for (int row = 0; row < state.count(); row++) {
            double x = (state.positions.x(row) + half) / tiles.side();
            double z = (state.positions.z(row) + half) / tiles.side();
            if (x >= 0 && x < tiles.columns() && z >= 0 && z < tiles.rows()) {
                tiles.paint(
                        (int) x,
                        (int) z,
                        Colours.blend(
                                tiles.colour((int) x, (int) z),
                                colourOfGroup.applyAsInt(state.population.groups[row]),
                                grounds.isEmpty() ? 170 : 70));
            }
        }
    }

    private void offerTools() {
        Ground cells = grounds.get(0);
        double reach = half;
        easel.offer(new Action.Probe(at -> Math.max(Math.abs(at.x()), Math.abs(at.z())) > reach
                ? Glyphs.SCENERY
                : Glyphs.SCENERY - 1 - cells.cellAt(at.x(), at.z())));
        Settings shown = now.settings();
        for (int index = 0; index < grounds.size() && shown.get(PAINT).size() < PAINT.maxRows(); index++) {
            if (!grounds.get(index).isShown()) {
                continue;
            }
            Settings brush = Settings.of(PAINTED, index + 1)
                    .with(PAINT_RADIUS, rounded(half / 12))
                    .with(
                            AMOUNT,
                            AMOUNT.clamp(
                                    rounded(now.get(BRUSH) * ranges.get(index).get(1))));
            easel.offer(new Action.Placement(
                    tr("Paint: {0}", grounds.get(index).metric().label()),
                    at -> Settings.relativeTo(shown, present -> PAINT.adding(present, dab(brush, at))),
                    Optional.of((from, to) -> stroke(shown, brush, from, to)),
                    true));
        }
    }

    private static Settings dab(Settings brush, Vec3 at) {
        return brush.with(PAINT_X, PAINT_X.clamp(rounded(at.x()))).with(PAINT_Z, PAINT_Z.clamp(rounded(at.z())));
    }

    /** Continues a stroke as far as {@code to}, with discs one radius apart. {@code before} is from when it began. */
    private static Settings stroke(Settings before, Settings brush, Vec3 from, Vec3 to) {
        return Settings.relativeTo(before, present -> {
            List<Settings> rows = new ArrayList<>(present.get(PAINT));
            Vec3 pen = from;
            if (rows.size() > before.get(PAINT).size()) {
                Settings last = rows.get(rows.size() - 1);
                pen = new Vec3(last.get(PAINT_X), 0, last.get(PAINT_Z));
            } else if (rows.size() < PAINT.maxRows()) {
                rows.add(dab(brush, from));
            }
            double radius = brush.get(PAINT_RADIUS);
            while (to.minus(pen).length() >= radius && rows.size() < PAINT.maxRows()) {
                pen = pen.plus(to.minus(pen).unit().times(radius));
                rows.add(dab(brush, pen));
            }
            return rows.size() == present.get(PAINT).size() ? Settings.NONE : Settings.of(PAINT, List.copyOf(rows));
        });
    }

    private static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }

    private void explainCell() {
        Ground cells = grounds.get(0);
        int cell = Glyphs.SCENERY - 1 - easel.selected();
        if (cell >= 0 && cell < cells.side() * cells.side()) {
            double reach = Math.max(half / cells.side(), half / 60);
            easel.lines(2.5)
                    .box(
                            new Vec3(
                                    cells.x(cell),
                                    level + half / 200 + height(cells.x(cell), cells.z(cell)),
                                    cells.z(cell)),
                            new Vec3(reach, 0, reach),
                            easel.theme().ink());
            easel.explain(state.typed().explain(state, now, cell));
        }
    }
}
