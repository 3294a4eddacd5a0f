package org.swarmschool.ui;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.swarmschool.drawing.Annotations;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.FlatRenderer;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Tween;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Plots;
import org.swarmschool.lab.Twins;
import org.swarmschool.lesson.Page;
import org.swarmschool.sim.Workers;
import org.swarmschool.ui.parts.AfterPaint;

/**
 * Plays the first page of the course out of sight, just after the window opens. Java compiles code only once it has run
 * for a while, so without this the first scene on the flat renderer is slow.
 */
final class WarmUp {
    private static final int PICTURES = 300;
    /** A slow machine gives up after this time, so that a window at rest is not kept busy. */
    private static final Duration LONGEST = Duration.ofSeconds(4);

    private static final int WIDTH = 640;
    private static final int HEIGHT = 360;

    private WarmUp() {}

    /** Begins once the home screen has been painted. Leaving that screen ends it, since a run needs the processor. */
    static void begin(Shell shell) {
        AfterPaint.run(() -> {
            if (!shell.uses3d() && shell.screen().bench().isEmpty()) {
                AtomicBoolean left = new AtomicBoolean();
                shell.screen().node().sceneProperty().addListener(scene -> left.set(true));
                Page page = shell.course().lessons().get(0).pages().get(0);
                Theme theme = shell.look().get().theme();
                long end = System.nanoTime() + LONGEST.toNanos();
                Thread thread =
                        new Thread(() -> play(page, theme, () -> !left.get() && System.nanoTime() < end), "warm-up");
                thread.setDaemon(true);
                thread.start();
            }
        });
    }

    /** Returns how many pictures it drew. It uses one thread, which leaves a core to Java's compiler. */
    static int play(Page page, Theme theme, BooleanSupplier wanted) {
        Twins twins = Twins.of(Opening.of(page.setup()), Workers.ONE);
        FlatRenderer renderer = new FlatRenderer();
        int[] pixels = new int[WIDTH * HEIGHT];
        Drawing before = twins.sides(theme).get(0).drawing();
        int drawn = 0;
        while (drawn < PICTURES && wanted.getAsBoolean()) {
            List<Frame.Side> sides = twins.seek(++drawn).sides(theme);
            Drawing picture = new Tween(before, sides.get(0).drawing()).at(0.5);
            Lens lens = page.setup().camera().lens(picture, WIDTH, HEIGHT, 1);
            renderer.render(picture, lens, Colours.CLEAR, drawn % 2 == 0, pixels); // with and without smoothing
            Annotations.onScreen(picture, Optional.empty(), lens);
            Plots.named(page.plots(), sides, Optional.empty()).forEach(plot -> plot.sketch(WIDTH, HEIGHT, theme));
            before = sides.get(0).drawing();
        }
        return drawn;
    }
}
