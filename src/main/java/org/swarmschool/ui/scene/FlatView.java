package org.swarmschool.ui.scene;

import java.nio.IntBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.util.Duration;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.FlatRenderer;
import org.swarmschool.drawing.Lens;
import org.swarmschool.sim.Workers;
import org.swarmschool.ui.parts.Pictures;

/**
 * Shows what the {@link FlatRenderer} draws. Where smoothing would hold up the motion it is left out, and the picture
 * is drawn again with it as soon as it rests.
 */
final class FlatView implements Renderer {
    /** The time that all moving pictures may take together. It leaves the rest of a frame to JavaFX and to the run. */
    private static final double BUDGET_MILLIS = 13;
    /**
     * The most that smoothing multiplies a picture's time by. Smoothing resumes only if that still fits the budget, so
     * that it does not flicker on and off.
     */
    private static final double SMOOTHING_COST = 2.2;

    private static final int LEAST_FOR_MOTION = 4;

    /** How many views are in motion: two for twins. */
    private static final AtomicInteger MOVING = new AtomicInteger();

    private final PauseTransition rest = new PauseTransition(Duration.millis(200));
    private final FlatRenderer renderer = new FlatRenderer(Workers.ALL);
    private final ImageView view = new ImageView();
    /**
     * JavaFX may still be drawing the picture that is shown, on a thread of its own. So the next goes into the other.
     */
    private Page shown = Page.of(1, 1);

    private Page spare = Page.of(1, 1);
    /** Whether JavaFX has not yet been handed the picture that is shown, so that it can be painted again. */
    private boolean unsent;

    private boolean hurried;
    /** A running mean of the time that a moving picture takes, times the number of views that move. */
    private double millis;
    /** How many pictures have followed each other without a rest. */
    private int inARow;

    FlatView() {
        rest.statusProperty()
                .addListener((status, was, now) -> MOVING.addAndGet(now == Animation.Status.RUNNING ? 1 : -1));
    }

    @Override
    public Node node() {
        return view;
    }

    @Override
    public void draw(Drawing drawing, Lens lens) {
        inARow = rest.getStatus() == Animation.Status.RUNNING ? inARow + 1 : 0;
        boolean moving = inARow >= LEAST_FOR_MOTION;
        boolean smooth = !(moving && hurried);
        long start = System.nanoTime();
        paint(drawing, lens, smooth);
        if (moving) {
            millis += 0.15 * ((System.nanoTime() - start) / 1e6 * Math.max(1, MOVING.get()) - millis);
            if (hurried ? millis * SMOOTHING_COST < BUDGET_MILLIS : millis > BUDGET_MILLIS) {
                hurried = !hurried;
            }
        }
        rest.setOnFinished(smooth ? null : event -> paint(drawing, lens, true));
        rest.playFromStart();
    }

    private void paint(Drawing drawing, Lens lens, boolean smooth) {
        Lens fine = lens.magnified(Pictures.density(view));
        int width = (int) fine.width();
        int height = (int) fine.height();
        if (!unsent) {
            Page free = spare;
            spare = shown;
            shown = free;
            unsent = true;
            Platform.runLater(() -> unsent = false);
        }
        if (shown.pixels.getWidth() != width || shown.pixels.getHeight() != height) {
            shown = Page.of(width, height);
        }
        view.setImage(shown.image);
        view.setFitWidth(lens.width());
        view.setFitHeight(lens.height());
        shown.pixels.updateBuffer(buffer -> {
            renderer.render(
                    drawing,
                    fine,
                    drawing.theme().background(),
                    smooth,
                    buffer.getBuffer().array());
            return null; // all of it has changed
        });
    }

    private record Page(PixelBuffer<IntBuffer> pixels, WritableImage image) {
        static Page of(int width, int height) {
            PixelBuffer<IntBuffer> pixels = new PixelBuffer<>(
                    width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
            return new Page(pixels, new WritableImage(pixels));
        }
    }
}
