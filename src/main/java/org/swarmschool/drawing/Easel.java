package org.swarmschool.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.swarmschool.sim.Hue;

/** What a model draws on. It collects the parts of one {@link Drawing}. */
public final class Easel {
    private static final Form DISC = new Form().sides(10).ring(Vec3.ZERO, 0, 1);

    private final Theme theme;
    private final int selected;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private final List<Panel> panels = new ArrayList<>();
    private Framing framing = Framing.of(Vec3.ZERO, new Vec3(1, 1, 1), 0, 30);
    private Optional<Explanation> explanation = Optional.empty();
    private Optional<DoubleFunction<Drawing>> animation = Optional.empty();
    private @Nullable Glyphs shadows;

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

    public void frame(Framing wanted) {
        framing = wanted;
    }

    /** A level rectangle ruled every {@code spacing} from its centre. Draw it before anything that is painted on it. */
    public void ground(Vec3 centre, double halfX, double halfZ, double spacing) {
        paint(
                new Form()
                        .patch(
                                centre.plus(-halfX, 0, -halfZ),
                                centre.plus(halfX, 0, -halfZ),
                                centre.plus(halfX, 0, halfZ),
                                centre.plus(-halfX, 0, halfZ)),
                theme.ground());
        Lines grid = floorLines(1);
        for (int i = (int) -(halfX / spacing); i * spacing <= halfX; i++) {
            grid.add(centre.plus(i * spacing, 0, -halfZ), centre.plus(i * spacing, 0, halfZ), theme.grid());
        }
        for (int i = (int) -(halfZ / spacing); i * spacing <= halfZ; i++) {
            grid.add(centre.plus(-halfX, 0, i * spacing), centre.plus(halfX, 0, i * spacing), theme.grid());
        }
    }

    /** A flat form on the ground, over what was painted before it. */
    public void paint(Form form, int tint) {
        add(new Glyphs(form, true)).add(Vec3.ZERO, Vec3.X, 1, tint);
    }

    /** A round shadow at a point of the ground. */
    public void shadow(Vec3 at, double radius) {
        if (shadows == null) {
            shadows = add(new Glyphs(DISC, true));
        }
        shadows.add(at, Vec3.X, radius, Colours.fade(Colours.BLACK, theme == Theme.DARK ? 0.3 : 0.1));
    }

    /** Copies of a flat form on the ground. */
    public Glyphs floorGlyphs(Form form) {
        return add(new Glyphs(form, true));
    }

    public Glyphs glyphs(Form form) {
        return add(new Glyphs(form, false));
    }

    /** A form that was built where it stands. */
    public void solid(Form form, int tint) {
        glyphs(form).add(Vec3.ZERO, Vec3.X, 1, tint);
    }

    /** Lines so many pixels wide. */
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
        shapes.add(shape);
        return shape;
    }

    /** Where labels collide, the earlier one keeps its place. */
    public void label(Vec3 at, String text, int colour) {
        note(new Note.Label(at, text, colour));
    }

    public void key(Note.Swatch swatch, int colour, String text) {
        note(new Note.Key(swatch, colour, text));
    }

    public void note(Note note) {
        notes.add(note);
    }

    public void offer(Action action) {
        actions.add(action);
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
            painter.accept(easel, seconds);
            return easel.drawing();
        });
    }

    public Drawing drawing() {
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
                animation);
    }
}
