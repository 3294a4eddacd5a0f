package org.swarmschool.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.swarmschool.sim.Hue;

/** What a model draws on. It collects the parts of one {@link Drawing}. */
public final class Easel {
    private static final Form DISC = new Form().sides(10).ring(Vec3.ZERO, 0, 1);

    private final Theme theme;
    private final int selected;
    private final Parts diagram = new Parts();
    private final Parts scenic = new Parts();
    /** The versions that are being drawn: the diagram, the scenic one, or both. */
    private List<Parts> open = List.of(diagram, scenic);

    private @Nullable Scenery scenery;
    private boolean tipToTail;
    private final List<Action> actions = new ArrayList<>();
    private final List<Panel> panels = new ArrayList<>();
    private Framing framing = Framing.of(Vec3.ZERO, new Vec3(1, 1, 1), 0, 30);
    private Optional<Explanation> explanation = Optional.empty();
    private Optional<DoubleFunction<Drawing>> animation = Optional.empty();
    private @Nullable Glyphs shadows;

    /** The shapes and notes of one version of the picture. */
    private static final class Parts {
        final List<Shape> shapes = new ArrayList<>();
        final List<Note> notes = new ArrayList<>();
    }

    /** {@code selected} is the id of the chosen agent, or {@link Glyphs#SCENERY}. */
    public Easel(Theme theme, int selected) {
        this.theme = theme;
        this.selected = selected;
    }

    public Theme theme() {
        return theme;
    }

    public int colour(Hue hue) {
        return theme.of(hue);
    }

    /** The chosen agent, if there is one with an id below {@code count}. */
    public OptionalInt selected(int count) {
        return selected >= 0 && selected < count ? OptionalInt.of(selected) : OptionalInt.empty();
    }

    /** What is chosen: an agent's id, {@link Glyphs#SCENERY}, or what an {@link Action.Probe} gave. Internal. */
    public int selected() {
        return selected;
    }

    public void frame(Framing wanted) {
        framing = wanted;
    }

    /**
     * Sets the scene in a place, with a sky, a horizon, haze and shadows. Call it before {@link #ground}, which then
     * takes the colours of the place. Internal.
     *
     * @param centre the middle of the area where the action happens, which extends {@code halfX} and {@code halfZ}
     */
    public void scenery(Place place, Vec3 centre, double halfX, double halfZ) {
        scenery(place, centre, halfX, halfZ, Math.max(1e-6, Math.hypot(halfX, halfZ) / 12));
    }

    /** The same with plants in scale with people who are {@code unit} tall. Internal. */
    public void scenery(Place place, Vec3 centre, double halfX, double halfZ, double unit) {
        scenery = new Scenery(place, theme, centre, halfX, halfZ, unit, this::diagram);
    }

    /**
     * Adds a wall or a pillar whose form is in scene coordinates: grey in the diagram, and sandstone by day. Internal.
     */
    public void masonry(Form form) {
        inDiagram(() -> solid(form, theme.stone()));
        inScenery(() -> solid(form, theme == Theme.LIGHT ? 0xFFE6D8C3 : 0xFF56607A));
    }

    /** What the painter draws shows only in the diagram. Internal. */
    public void inDiagram(Runnable painter) {
        only(diagram, painter);
    }

    /** What the painter draws shows only with the scenery. Internal. */
    public void inScenery(Runnable painter) {
        only(scenic, painter);
    }

    private void only(Parts look, Runnable painter) {
        List<Parts> before = open;
        open = before.contains(look) ? List.of(look) : List.of();
        painter.run();
        open = before;
    }

    /** Lets lines cast a shadow in the scenery, as solid glyphs do automatically. Internal. */
    public void castShadow(Lines lines) {
        if (scenery != null) {
            scenic.shapes.add(scenery.shadowOf(lines));
        }
    }

    /** Asks a {@link ForceDiagram} to lay its arrows one after another. Internal. */
    public void layTipToTail(boolean wanted) {
        tipToTail = wanted;
    }

    boolean tipToTail() {
        return tipToTail;
    }

    /**
     * Takes over the framing, shapes, notes and explanation of what a painter draws, but no action or panel. Internal.
     */
    public void borrow(Consumer<Easel> painter) {
        int ownActions = actions.size();
        int ownPanels = panels.size();
        painter.accept(this);
        actions.subList(ownActions, actions.size()).clear();
        panels.subList(ownPanels, panels.size()).clear();
    }

    /** A level rectangle ruled every {@code spacing} from its centre. Draw it before anything that is painted on it. */
    public void ground(Vec3 centre, double halfX, double halfZ, double spacing) {
        int floor = scenery == null ? theme.ground() : scenery.tones().floor();
        int joints = Colours.mix(floor, theme.ink(), 0.1);
        inDiagram(() -> slab(centre, halfX, halfZ, spacing, theme.ground(), theme.grid()));
        inScenery(() -> {
            double kerb = (halfX + halfZ) / 110;
            paint(rectangle(centre, halfX + kerb, halfZ + kerb), Colours.mix(floor, theme.ink(), 0.16));
            slab(centre, halfX, halfZ, spacing, floor, joints);
        });
    }

    private static Form rectangle(Vec3 centre, double halfX, double halfZ) {
        return new Form()
                .patch(
                        centre.plus(-halfX, 0, -halfZ),
                        centre.plus(halfX, 0, -halfZ),
                        centre.plus(halfX, 0, halfZ),
                        centre.plus(-halfX, 0, halfZ));
    }

    private void slab(Vec3 centre, double halfX, double halfZ, double spacing, int colour, int joints) {
        paint(rectangle(centre, halfX, halfZ), colour);
        Lines grid = floorLines(1);
        for (int i = (int) -(halfX / spacing); i * spacing <= halfX; i++) {
            grid.add(centre.plus(i * spacing, 0, -halfZ), centre.plus(i * spacing, 0, halfZ), joints);
        }
        for (int i = (int) -(halfZ / spacing); i * spacing <= halfZ; i++) {
            grid.add(centre.plus(-halfX, 0, i * spacing), centre.plus(halfX, 0, i * spacing), joints);
        }
    }

    /** A flat form on the ground, over what was painted before it. */
    public void paint(Form form, int tint) {
        add(new Glyphs(form, true)).add(Vec3.ZERO, Vec3.X, 1, tint);
    }

    /** A round shadow at a point of the diagram's ground. In scenery, bodies cast their own. */
    public void shadow(Vec3 at, double radius) {
        if (shadows == null) {
            shadows = new Glyphs(DISC, true);
            diagram.shapes.add(shadows);
        }
        shadows.add(at, Vec3.X, radius, Colours.fade(Colours.BLACK, theme == Theme.DARK ? 0.3 : 0.1));
    }

    /** Adds a scale bar, for a scene whose camera zooms with the size of the swarm. Internal. */
    public void scaleBar(String unit) {
        open.forEach(look -> look.notes.add(new Note.ScaleBar(unit)));
    }

    /** A grid of unit squares on the ground, from a corner along x and z. Internal. */
    public Tiles tiles(Vec3 corner, int columns, int rows) {
        return tiles(corner, columns, rows, 1);
    }

    /** The same with squares of any side. Internal. */
    public Tiles tiles(Vec3 corner, int columns, int rows, double side) {
        return add(new Tiles(corner, columns, rows, side));
    }

    /** Copies of a flat form on the ground. */
    public Glyphs floorGlyphs(Form form) {
        return add(new Glyphs(form, true));
    }

    public Glyphs glyphs(Form form) {
        return add(new Glyphs(form, false));
    }

    /** Adds a form that is already in scene coordinates. */
    public void solid(Form form, int tint) {
        glyphs(form).add(Vec3.ZERO, Vec3.X, 1, tint);
    }

    /** Lines with the given width in pixels. */
    public Lines lines(double width) {
        return add(new Lines(width, Shape.Layer.LINES));
    }

    /** Lines that lie on the ground. */
    public Lines floorLines(double width) {
        return add(new Lines(width, Shape.Layer.FLOOR));
    }

    /** Draws nothing for a vector shorter than the shaft is thick. */
    public void arrow(Vec3 from, Vec3 vector, double radius, Hue hue) {
        if (vector.length() > radius) {
            add(new Arrow(from, vector, radius, colour(hue)));
        }
    }

    /** An axis with its name at the tip. */
    public void axis(Vec3 from, Vec3 vector, String name) {
        add(new Arrow(from, vector, vector.length() / 60, theme.muted()));
        label(from.plus(vector), name, theme.muted());
    }

    public <T extends Shape> T add(T shape) {
        open.forEach(look -> look.shapes.add(shape));
        return shape;
    }

    /** Where labels collide, the earlier one keeps its place. */
    public void label(Vec3 at, String text, int colour) {
        note(new Note.Label(at, text, colour));
    }

    public void key(Note.Swatch swatch, int colour, String text) {
        int inPlace =
                scenery != null && colour == theme.ground() ? scenery.tones().floor() : colour;
        inDiagram(() -> note(new Note.Key(swatch, colour, text)));
        inScenery(() -> note(new Note.Key(swatch, inPlace, text)));
    }

    public void note(Note note) {
        open.forEach(look -> look.notes.add(note));
    }

    public void offer(Action action) {
        actions.add(action);
    }

    /** Gives new colours to the agents that have been drawn, whose ids are below {@code count}. Internal. */
    public void tintAgents(int count, IntUnaryOperator colourOfId) {
        tintAgents(id -> id < count, colourOfId);
    }

    /** The same for the agents with some ids. Internal. */
    public void tintAgents(IntPredicate ids, IntUnaryOperator colourOfId) {
        UnaryOperator<Shape> tint = shape -> shape instanceof Glyphs glyphs
                ? glyphs.mapped(each -> each.id() < 0 || !ids.test(each.id())
                        ? each
                        : new Glyphs.Glyph(
                                each.id(),
                                each.form(),
                                each.position(),
                                each.heading(),
                                each.size(),
                                colourOfId.applyAsInt(each.id())))
                : shape;
        diagram.shapes.replaceAll(tint);
        scenic.shapes.replaceAll(tint);
    }

    /** What has been drawn so far, without scenery. Internal. */
    public Drawing soFar() {
        return diagram();
    }

    public void panel(Panel panel) {
        panels.add(panel);
    }

    public void explain(Explanation why) {
        explanation = Optional.of(why);
    }

    /**
     * Makes a picture that moves between steps. The painter draws the whole of it for a time in seconds; it runs on
     * other threads, so it may read only what never changes.
     */
    public void animate(ObjDoubleConsumer<Easel> painter) {
        painter.accept(this, 0);
        animation = Optional.of(seconds -> {
            Easel easel = new Easel(theme, selected);
            easel.tipToTail = tipToTail;
            painter.accept(easel, seconds);
            return easel.drawing();
        });
    }

    /** With the scenery, if it was given any. */
    public Drawing drawing() {
        return scenery == null ? diagram() : drawing(scenery.around(scenic.shapes), scenic.notes, animation);
    }

    private Drawing diagram() {
        return drawing(
                diagram.shapes,
                diagram.notes,
                animation.map(moving -> seconds -> moving.apply(seconds).diagram()));
    }

    private Drawing drawing(List<Shape> shapes, List<Note> notes, Optional<DoubleFunction<Drawing>> moving) {
        List<Shape> ordered =
                shapes.stream().sorted(Comparator.comparing(Shape::layer)).toList();
        return new Drawing(
                theme,
                framing,
                ordered,
                List.copyOf(notes),
                List.copyOf(actions),
                List.copyOf(panels),
                selected,
                explanation,
                moving);
    }
}
