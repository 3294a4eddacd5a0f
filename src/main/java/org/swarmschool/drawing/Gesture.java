package org.swarmschool.drawing;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.swarmschool.sim.Settings;

/**
 * One press of a pointer in a scene, until its release: it orbits or pans, chooses an agent, or drags, adds or removes
 * a thing. The window and the web page both feed it their events. Internal.
 */
public final class Gesture {
    private static final double DEGREES_PER_PIXEL = 0.35;
    /** A press that moves no further than this many pixels is a click. */
    private static final double CLICK = 4;

    private final Scene scene;
    private final Button button;
    private final Sketch.Point pressed;
    /** The lens at the time of the press, so that a camera that follows the dragged thing does not move it further. */
    private final Lens lens;

    private final Optional<Action.Handle> held;
    private Sketch.Point last;
    private boolean dragged;

    /** Which button it is. With Shift, the primary one pans. */
    public enum Button {
        PRIMARY,
        SHIFTED,
        SECONDARY
    }

    /** What a gesture works on. */
    public interface Scene {
        Drawing drawing();

        Lens lens();

        void moveCamera(UnaryOperator<Camera> move);

        /** {@code agent} is an id, or {@link Glyphs#SCENERY} for nobody. */
        void choose(int agent);

        void edit(Settings edit);

        /** The label of the placement that a click on the ground is to make, if one is armed. */
        Optional<String> placing();

        /** Names a handle in the picture: the one that the keys move. */
        void mark(Optional<Action.Handle> handle);
    }

    public Gesture(Scene scene, Button button, double x, double y) {
        this.scene = scene;
        this.button = button;
        pressed = new Sketch.Point(x, y);
        last = pressed;
        lens = scene.lens();
        held = button == Button.PRIMARY
                ? draggedOut().or(() -> scene.drawing().handleAt(lens, x, y))
                : Optional.empty();
    }

    public void drag(double x, double y) {
        dragged |= Math.hypot(x - pressed.x(), y - pressed.y()) > CLICK;
        if (!dragged) {
            return;
        }
        double dx = x - last.x();
        double dy = y - last.y();
        last = new Sketch.Point(x, y);
        Framing framing = scene.drawing().framing();
        if (held.isPresent()) {
            Action.Handle handle = held.get();
            under(handle, pressed)
                    .flatMap(from -> under(handle, last).map(to -> handle.at().plus(to.minus(from))))
                    .map(handle.moveTo())
                    .ifPresent(scene::edit);
        } else if (button == Button.PRIMARY) {
            scene.moveCamera(camera -> camera.orbited(-DEGREES_PER_PIXEL * dx, DEGREES_PER_PIXEL * dy, framing));
        } else {
            scene.moveCamera(camera -> camera.panned(dx, dy, scene.lens(), framing));
        }
    }

    public void release(double x, double y) {
        Optional<Action.Placement> placement = armed();
        if (dragged) {
            held.ifPresent(handle -> drag(x, y)); // the last move may have come with the release
        } else if (button == Button.SECONDARY) {
            scene.drawing()
                    .handleAt(scene.lens(), x, y)
                    .map(Action.Handle::remove)
                    .filter(edit -> !edit.isEmpty())
                    .ifPresent(scene::edit);
        } else if (placement.isPresent()) {
            scene.lens()
                    .onPlane(x, y, Vec3.ZERO, Vec3.UP)
                    .map(placement.get().at())
                    .ifPresent(scene::edit);
        } else {
            scene.choose(scene.drawing()
                    .agentAt(scene.lens(), x, y)
                    .or(() -> scene.drawing().actions(Action.Probe.class).stream()
                            .findFirst()
                            .flatMap(probe -> scene.lens()
                                    .onPlane(x, y, Vec3.ZERO, Vec3.UP)
                                    .map(probe.at()::applyAsInt)))
                    .orElse(Glyphs.SCENERY));
        }
    }

    private Optional<Vec3> under(Action.Handle handle, Sketch.Point pixel) {
        boolean onGround = handle.level() && Math.abs(lens.forward().y()) > 0.1;
        return lens.onPlane(pixel.x(), pixel.y(), handle.at(), onGround ? Vec3.UP : lens.forward());
    }

    private Optional<Action.Placement> armed() {
        return scene.drawing().actions(Action.Placement.class).stream()
                .filter(each -> scene.placing().equals(Optional.of(each.label())))
                .findFirst();
    }

    /** The far corner of what is being dragged out, as a handle that starts under the press. */
    private Optional<Action.Handle> draggedOut() {
        return armed().flatMap(Action.Placement::between)
                .flatMap(edit -> lens.onPlane(pressed.x(), pressed.y(), Vec3.ZERO, Vec3.UP)
                        .map(from -> new Action.Handle("", from, 0, true, to -> edit.apply(from, to), Settings.NONE)));
    }
}
