package org.swarmschool.ui.scene;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.input.KeyEvent;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Framing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.Vec3;

/** The keyboard in a scene: all that the mouse can do. The window's list of shortcuts names the keys. */
final class SceneKeys {
    private static final double DEGREES = 6;
    private static final double PIXELS = 16;
    private static final int NOTHING = -1;

    private final SceneView view;
    private final ObjectProperty<Camera> camera;
    private final SceneView.Listener listener;
    /** The index of the handle that the arrow keys move. */
    private int held = NOTHING;

    SceneKeys(SceneView view, ObjectProperty<Camera> camera, SceneView.Listener listener) {
        this.view = view;
        this.camera = camera;
        this.listener = listener;
    }

    void press(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> arrow(-1, 0, event.isShiftDown());
            case RIGHT -> arrow(1, 0, event.isShiftDown());
            case UP -> arrow(0, -1, event.isShiftDown());
            case DOWN -> arrow(0, 1, event.isShiftDown());
            case PLUS, EQUALS, ADD -> camera.set(camera.get().zoomed(1.15));
            case MINUS, SUBTRACT -> camera.set(camera.get().zoomed(1 / 1.15));
            case HOME -> camera.set(Camera.of(camera.get().mode()));
            case N -> chooseNext(event.isShiftDown() ? -1 : 1);
            case H -> hold(held + 1 < handles().size() ? held + 1 : NOTHING);
            case A ->
                view.drawing().actions(Action.Placement.class).stream()
                        .findFirst()
                        .ifPresent(placement -> listener.edit(
                                placement.at().apply(view.drawing().framing().centre())));
            case DELETE, BACK_SPACE -> {
                handle().map(Action.Handle::remove)
                        .filter(edit -> !edit.isEmpty())
                        .ifPresent(listener::edit);
                hold(NOTHING);
            }
            case ESCAPE -> {
                if (held == NOTHING && view.drawing().selected() == Glyphs.SCENERY) {
                    return;
                }
                hold(NOTHING);
                listener.choose(Glyphs.SCENERY);
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void arrow(int dx, int dy, boolean pans) {
        Lens lens = view.lens();
        Framing framing = view.drawing().framing();
        Optional<Action.Handle> handle = handle();
        if (handle.isPresent()) {
            Action.Handle thing = handle.get();
            Vec3 away = thing.level() ? Vec3.UP.cross(lens.right()) : lens.up();
            Vec3 to = thing.at()
                    .plus(lens.right().times(dx).minus(away.times(dy)).times(PIXELS * lens.distance() / lens.focal()));
            listener.edit(thing.moveTo().apply(to));
            view.mark(Optional.of(new Action.Handle(
                    thing.label(), to, thing.radius(), thing.level(), thing.moveTo(), thing.remove())));
        } else if (pans) {
            camera.set(camera.get().panned(-PIXELS * dx, -PIXELS * dy, lens, framing));
        } else {
            camera.set(camera.get().orbited(DEGREES * dx, -DEGREES * dy, framing));
        }
    }

    private void chooseNext(int direction) {
        List<Integer> ids = view.drawing()
                .agents()
                .map(Glyphs.Glyph::id)
                .distinct()
                .sorted()
                .toList();
        if (!ids.isEmpty()) {
            int present = ids.indexOf(view.drawing().selected());
            listener.choose(
                    ids.get(Math.floorMod(present < 0 ? Math.min(0, direction) : present + direction, ids.size())));
        }
    }

    private void hold(int index) {
        held = index;
        view.mark(handle());
    }

    private Optional<Action.Handle> handle() {
        return held >= 0 && held < handles().size() ? Optional.of(handles().get(held)) : Optional.empty();
    }

    private List<Action.Handle> handles() {
        return view.drawing().actions(Action.Handle.class);
    }
}
