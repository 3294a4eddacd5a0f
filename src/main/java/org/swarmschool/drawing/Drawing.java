package org.swarmschool.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One finished picture of a model. It is built on an {@link Easel} and never changed, so any thread may read it.
 *
 * @param shapes in the order of their layers
 * @param selected the id of the chosen agent, or {@link Glyphs#SCENERY}
 * @param animation for a picture that moves between steps: the picture after a given number of seconds of playback
 */
public record Drawing(
        Theme theme,
        Framing framing,
        List<Shape> shapes,
        List<Note> notes,
        List<Action> actions,
        List<Panel> panels,
        int selected,
        Optional<Explanation> explanation,
        Optional<DoubleFunction<Drawing>> animation) {

    /** Pixels by which a click may miss. */
    private static final double SLACK = 14;

    public Stream<Glyphs.Glyph> agents() {
        return ofKind(shapes, Glyphs.class)
                .flatMap(glyphs -> glyphs.all().stream())
                .filter(glyph -> glyph.id() != Glyphs.SCENERY);
    }

    public Optional<Glyphs.Glyph> selectedAgent() {
        return selected == Glyphs.SCENERY
                ? Optional.empty()
                : agents().filter(glyph -> glyph.id() == selected).findFirst();
    }

    Optional<Vec3> selectedPosition() {
        return selectedAgent().map(Glyphs.Glyph::position);
    }

    public <T extends Action> List<T> actions(Class<T> kind) {
        return ofKind(actions, kind).toList();
    }

    <T extends Note> List<T> notes(Class<T> kind) {
        return ofKind(notes, kind).toList();
    }

    /** Internal. */
    public List<Note.OnRule> ruleNotes() {
        return notes(Note.OnRule.class);
    }

    /** The id of the agent under a pixel. Where the ground answers clicks too, a near miss is left to the ground. */
    public Optional<Integer> agentAt(Lens lens, double x, double y) {
        double slack = actions(Action.Probe.class).isEmpty() ? SLACK : SLACK / 4.0;
        return nearest(agents(), glyph -> miss(lens, glyph.middle(), glyph.reach(), x, y, slack))
                .map(Glyphs.Glyph::id);
    }

    public Optional<Action.Handle> handleAt(Lens lens, double x, double y) {
        return nearest(
                ofKind(actions, Action.Handle.class), handle -> miss(lens, handle.at(), handle.radius(), x, y, SLACK));
    }

    /** The scenery around the scene; empty for a diagram. Internal. */
    public Optional<Scenery> scenery() {
        return ofKind(shapes, Scenery.class).findFirst();
    }

    /** The same picture on a plain slab, with no sky: for print. Internal. */
    public Drawing diagram() {
        return scenery().map(scenery -> scenery.diagram().get()).orElse(this);
    }

    /** The picture after this many seconds of playback. */
    public Drawing after(double seconds) {
        return animation.map(moving -> moving.apply(seconds)).orElse(this);
    }

    private static <T> Optional<T> nearest(Stream<T> things, ToDoubleFunction<T> miss) {
        return things.filter(thing -> miss.applyAsDouble(thing) < Double.POSITIVE_INFINITY)
                .min(Comparator.comparingDouble(miss));
    }

    /** The distance in pixels from a point to the middle of a ball, or infinity if the point clearly misses it. */
    private static double miss(Lens lens, Vec3 centre, double radius, double x, double y, double slack) {
        return lens.project(centre)
                .filter(at -> Math.hypot(at.x() - x, at.y() - y) <= Math.max(slack, radius * lens.focal() / at.depth()))
                .map(at -> Math.hypot(at.x() - x, at.y() - y))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static <T> Stream<T> ofKind(List<? super T> things, Class<T> kind) {
        return things.stream().filter(kind::isInstance).map(kind::cast);
    }

    public <T extends Shape> List<T> shapes(Class<T> kind) {
        return ofKind(shapes, kind).toList();
    }

    /** With one more note, which goes before the others. */
    public Drawing noting(Note note) {
        List<Note> all = Stream.concat(Stream.of(note), notes.stream()).toList();
        return new Drawing(theme, framing, shapes, all, actions, panels, selected, explanation, animation);
    }

    /** Internal. */
    public Drawing framed(Framing other) {
        return new Drawing(theme, other, shapes, notes, actions, panels, selected, explanation, animation);
    }

    /**
     * The size at which agents are drawn, if the model scales them to suit its zoom (such a drawing has a scale bar).
     * It is 0 if bodies have their true size. Internal.
     */
    public double bodySize() {
        return notes(Note.ScaleBar.class).isEmpty()
                ? 0
                : agents().findFirst().map(Glyphs.Glyph::size).orElse(0.0);
    }

    /** With another {@link #bodySize}, unless bodies have their true size. Internal. */
    public Drawing withBodySize(double size) {
        double own = bodySize();
        return own == 0 || own == size
                ? this
                : new Drawing(
                        theme,
                        framing,
                        shapes.stream()
                                .map(shape -> agentsScaled(shape, size / own))
                                .toList(),
                        notes,
                        actions,
                        panels,
                        selected,
                        explanation,
                        animation);
    }

    private static Shape agentsScaled(Shape shape, double factor) {
        if (shape instanceof Shadows shadows) {
            return shadows.of(agentsScaled(shadows.caster(), factor));
        }
        return shape instanceof Glyphs glyphs
                ? glyphs.mapped(glyph -> glyph.id() == Glyphs.SCENERY
                        ? glyph
                        : new Glyphs.Glyph(
                                glyph.id(),
                                glyph.form(),
                                glyph.position(),
                                glyph.heading(),
                                factor * glyph.size(),
                                glyph.tint()))
                : shape;
    }
}
