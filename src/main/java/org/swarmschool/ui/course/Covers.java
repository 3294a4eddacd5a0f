package org.swarmschool.ui.course;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.SceneImage;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Workers;
import org.swarmschool.ui.parts.AfterPaint;
import org.swarmschool.ui.parts.Pictures;

/** Real pictures of scenes for the home screen's cards, drawn one by one in the background and kept. */
public final class Covers {
    static final int WIDTH = 480;
    static final int HEIGHT = 270;

    /** A slow run is first shown as far as it gets in this time, and goes on when the other cards have had theirs. */
    private static final long TURN_NANOS = 600_000_000;

    private static final int MOST_TURNS = 10;

    private static final int MOST_KEPT = 64;
    private final Map<Key, Image> kept = new HashMap<>();
    private final ThreadPoolExecutor painter =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "covers");
                thread.setDaemon(true);

                return thread;
            });

    private volatile @Nullable AnimationTimer waiting;
    private volatile Optional<Thread> painting = Optional.empty();

    private record Key(Setup setup, Theme theme) {}

    /** Gives each card its picture: at once if it is ready, and otherwise once the screen itself is up. */
    void request(Map<Card, Setup> cards, Theme theme) {
        cancel();
        List<Runnable> missing = new ArrayList<>();
        cards.forEach((card, setup) -> Optional.ofNullable(kept.get(new Key(setup, theme)))
                .ifPresentOrElse(card::showPicture, () -> missing.add(() -> paintFor(card, new Key(setup, theme)))));
        waiting = AfterPaint.run(() -> missing.forEach(painter::execute));
    }

    /** Drops the pictures that are still waiting, and the one under way. */
    public void cancel() {
        Optional.ofNullable(waiting).ifPresent(AnimationTimer::stop);
        waiting = null;
        painter.getQueue().clear();
        painting.ifPresent(Thread::interrupt);
    }

    private void paintFor(Card card, Key key) {
        paintFor(card, key, Catalogue.model(key.setup().run().model()));
    }

    private <S extends Simulation<S>> void paintFor(Card card, Key key, Model<S> model) {
        takeTurn(card, key, model, () -> Playhead.start(model, key.setup().run(), Workers.ONE), MOST_TURNS);
    }

    private <S extends Simulation<S>> void takeTurn(
            Card card, Key key, Model<S> model, Supplier<Playhead<S>> run, int turns) {
        painting = Optional.of(Thread.currentThread());
        Setup setup = key.setup();
        Object request = waiting;
        try {
            Playhead<S> at = run.get();
            long start = System.nanoTime();
            while (at.step() < setup.step() && System.nanoTime() - start < TURN_NANOS) {
                at.advance();
            }
            Drawing drawing = model.picture(at, key.theme(), setup.agent());
            Image image = Pictures.of(SceneImage.bare(
                    drawing,
                    setup.camera().zoomed(1.1).lens(drawing, WIDTH, HEIGHT, 1),
                    key.theme().background()));
            Platform.runLater(() -> {
                card.showPicture(image);
                if (at.step() >= setup.step() || turns == 1) {
                    keep(key, image);
                } else if (request != null && request.equals(waiting)) {
                    painter.execute(() -> takeTurn(card, key, model, () -> at, turns - 1));
                }
            });
        } catch (CancellationException e) {
            painting = Optional.empty();
        }
    }

    private void keep(Key key, Image image) {
        if (kept.size() >= MOST_KEPT) {
            kept.clear();
        }
        kept.put(key, image);
    }
}
