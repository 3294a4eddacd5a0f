package org.swarmschool.web;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Annotations;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.FlatRenderer;
import org.swarmschool.drawing.Gesture;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.SceneKeys;
import org.swarmschool.drawing.ScenePointer;
import org.swarmschool.drawing.Theme;
import org.swarmschool.sim.Settings;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.events.WheelEvent;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** One run's scene: the flat renderer's pixels under its labels, with the pointer and the keys. */
final class SceneCanvas implements Gesture.Scene {
    /** Milliseconds that a moving picture may take. It is drawn coarser until it fits, and finely once it rests. */
    private static final double BUDGET = 16;

    private static final double COARSEST = 0.6;
    private static final double MOST_PIXELS = 2e6;

    final HTMLElement box;
    final HTMLElement badge;
    final SceneKeys keys = new SceneKeys(this);
    private final Bench bench;
    private final Stage stage;
    private final int side;
    private final HTMLCanvasElement canvas;
    private final SketchCanvas notes;
    private final FlatRenderer renderer = new FlatRenderer();
    private final ScenePointer pointer = new ScenePointer(this);
    private Drawing drawing = new Easel(Theme.LIGHT, Glyphs.SCENERY).drawing();

    private Optional<Action.Handle> marked = Optional.empty();
    private int[] pixels = new int[0];
    private double fineness = 1;

    SceneCanvas(Bench bench, Stage stage, int side) {
        this.bench = bench;
        this.stage = stage;
        this.side = side;
        box = Dom.role(Dom.add(stage.scenes, "div.scene"), "application");
        canvas = (HTMLCanvasElement) Dom.add(box, "canvas");
        notes = new SketchCanvas(box);
        badge = stage.addBadge();
        box.setTabIndex(0);
        box.setAttribute("aria-describedby", "keys");
        Dom.<MouseEvent>hear(
                box,
                "pointerdown",
                event -> pointer.press(
                        Dom.capture(event),
                        ScenePointer.button(event.getButton(), event.getCtrlKey(), event.getShiftKey()),
                        Dom.place(event, box)));
        Dom.hear(box, "pointermove", this::move);
        Dom.<MouseEvent>hear(box, "pointerup", event -> pointer.release(Dom.pointer(event), Dom.place(event, box)));
        Dom.<MouseEvent>hear(box, "pointercancel", event -> pointer.cancel(Dom.pointer(event)));
        Dom.on(box, "pointerleave", () -> mark(Optional.empty()));
        Dom.hear(box, "contextmenu", Event::preventDefault);
        Dom.hear(box, "wheel", this::wheel);
        Dom.<KeyboardEvent>hear(box, "keydown", event -> {
            String key = event.getKey().toUpperCase(Locale.ROOT).replace("ARROW", "");
            if (!event.isCtrlKey() && !event.isMetaKey() && !event.isAltKey() && keys.press(key, event.isShiftKey())) {
                event.preventDefault();
            }
        });
    }

    void describe(String words, String letter) {
        box.setAttribute("aria-label", words);
        Dom.write(badge, letter);
    }

    /** The time for a moving picture is shared among so many {@code scenes}. */
    void paint(Drawing next, boolean moving, int scenes) {
        drawing = next;
        Lens lens = lens();
        double finest = Math.min(
                Math.max(1.5, Window.current().getDevicePixelRatio()),
                Math.sqrt(MOST_PIXELS / (lens.width() * lens.height())));
        Lens fine = lens.magnified(moving ? Math.min(finest, Math.rint(10 * fineness) / 10) : finest);
        int width = Math.max(1, (int) fine.width());
        int height = Math.max(1, (int) fine.height());
        if (canvas.getWidth() != width || canvas.getHeight() != height || pixels.length == 0) {
            canvas.setWidth(width);
            canvas.setHeight(height);
            pixels = new int[width * height];
        }
        long start = System.nanoTime();
        renderer.render(drawing, fine, drawing.theme().background(), false, pixels);
        show(canvas, pixels);
        if (moving) {
            double share = (System.nanoTime() - start) / 1e6 * scenes / BUDGET;
            fineness = Math.max(
                    COARSEST,
                    Math.min(finest, fineness * (share > 2 ? 0.9 : share > 1.2 ? 0.98 : share < 0.8 ? 1.01 : 1)));
        }
        notes.paint(Annotations.onScreen(drawing, marked, lens));
    }

    private void move(MouseEvent event) {
        if (event.getButtons() == 0) {
            box.setAttribute("data-cursor", pointer.hover(Dom.place(event, box)).name());
        } else {
            pointer.drag(Dom.pointer(event), Dom.place(event, box));
        }
    }

    /** The wheel scrolls the page, as in any article, until the scene has been clicked. A trackpad's pinch has Ctrl. */
    private void wheel(WheelEvent event) {
        if (event.getCtrlKey() || box.equals(HTMLDocument.current().getActiveElement())) {
            event.preventDefault();
            pointer.wheel(-event.getDeltaY());
        }
    }

    @Override
    public Drawing drawing() {
        return drawing;
    }

    @Override
    public Lens lens() {
        return bench.camera()
                .lens(
                        drawing,
                        Math.max(8, box.getClientWidth()),
                        Math.max(8, box.getClientHeight()),
                        box.getClientWidth() < 480 ? 0.85 : 1);
    }

    @Override
    public void moveCamera(UnaryOperator<Camera> move) {
        bench.moveCamera(move);
    }

    @Override
    public void choose(int agent) {
        stage.choose(side, agent);
    }

    @Override
    public void edit(Settings edit) {
        bench.turnTo(side);
        bench.change(side, edit);
        stage.place(Optional.empty());
    }

    @Override
    public Optional<String> placing() {
        return stage.placing();
    }

    @Override
    public void mark(Optional<Action.Handle> handle) {
        if (!handle.map(Action.Handle::at).equals(marked.map(Action.Handle::at))) {
            marked = handle;
            moveCamera(camera -> camera);
        }
    }

    /** Shows opaque ARGB pixels, whose red and blue a canvas wants the other way round. */
    @JSBody(
            params = {"canvas", "pixels"},
            script = "var pen = canvas.getContext('2d'), image = canvas.image;"
                    + " if (!image || image.width != canvas.width || image.height != canvas.height)"
                    + " image = canvas.image = pen.createImageData(canvas.width, canvas.height);"
                    + " var out = new Int32Array(image.data.buffer);" + " for (var i = 0; i < out.length; i++) {"
                    + " var p = pixels[i]; out[i] = p & 0xFF00FF00 | (p & 255) << 16 | p >> 16 & 255; }"
                    + " pen.putImageData(image, 0, 0);")
    private static native void show(HTMLCanvasElement canvas, @JSByRef int[] pixels);
}
