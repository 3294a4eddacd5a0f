package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.Composition;
import org.swarmschool.export.PictureSize;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Option;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.export.ScreenPicture;
import org.swarmschool.ui.scene.SolidPicture;

/** The entry points to JavaFX: the window, and pictures that need its toolkit. A process can start JavaFX only once. */
public final class Launch {
    /** Kept in a field, or the logger would be garbage collected and its filter lost. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launch() {}

    /** Which renderer the user asks for. */
    public enum Rendering implements Option {
        AUTO("auto"),
        SOLID("3d"),
        FLAT("flat");

        private final String key;

        Rendering(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }

        @Override
        public String label() {
            return key;
        }
    }

    public static String version() {
        return Objects.requireNonNullElse(Launch.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /** Opens the window, at a file or lesson if one is given, and returns when it is closed. */
    public static void window(Rendering asked, Optional<Path> file, Optional<String> lessonId) {
        Rendering rendering = asked == Rendering.AUTO ? RendererChoice.remembered(ProgressStore.usualFolder()) : asked;
        boolean wasSlow = rendering == Rendering.AUTO && RendererChoice.wasSlow(ProgressStore.usualFolder());
        if (wasSlow) {
            System.getProperties().putIfAbsent("prism.order", "sw"); // a slow card would slow the whole window
        }
        CompletableFuture<Course> reading = CompletableFuture.supplyAsync(Course::bundled);
        Optional<Lesson> lesson = lessonId.map(id -> await(reading).lesson(id));
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        start(rendering, closed, () -> {
            Stage stage = new Stage();
            Shell shell = new Shell(
                    stage,
                    () -> await(reading),
                    Optional.of(ProgressStore.usualFolder()),
                    !wasSlow && uses3d(rendering));

            shell.setRendering(rendering);
            stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
            stage.getIcons().add(About.icon());
            showAtFullSize(stage); // while the course is still being read; nothing is painted until this method ends
            lesson.ifPresentOrElse(
                    first -> shell.showLesson(first, 0), file.isPresent() ? shell::showHome : shell::resume);
            Signals.onStop(
                    () -> shell.students().stores().forEach(ProgressStore::flush),
                    () -> Platform.runLater(stage::close));
            Thread.setDefaultUncaughtExceptionHandler(
                    (thread, failure) -> Platform.runLater(() -> shell.report(failure)));
            if (rendering == Rendering.SOLID && !shell.uses3d()) {
                shell.overlays().notice(say("renderer.none"));
            }
            file.ifPresent(shell.files()::open);
            WarmUp.begin(shell);
        });
        await(closed);
        Platform.exit();
    }

    /**
     * Under some Linux window managers JavaFX 21 opens a window at its minimum size, so the minimum is set to the full
     * size for a moment. The real minimum must fit the screen, which is only 540 high for full HD at 200% scaling.
     */
    private static void showAtFullSize(Stage stage) {
        stage.setMinWidth(stage.getScene().getWidth());
        stage.setMinHeight(stage.getScene().getHeight());
        stage.show();
        PauseTransition settling = new PauseTransition(Duration.seconds(2));
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(800, stage.getMinWidth()));
            stage.setMinHeight(Math.min(560, stage.getMinHeight()));
        });
        settling.play();
    }

    /** A lesson's whole screen at a page, counted from 0, once its run has reached a step. Progress is left alone. */
    public static BufferedImage lessonScreen(
            Rendering rendering, Course course, Lesson lesson, int page, int step, Theme theme, PictureSize size) {
        CompletableFuture<ScreenPicture> picture = new CompletableFuture<>();
        start(rendering, picture, () -> {
            boolean solid = require3d(rendering);
            Shell shell = new Shell(new Stage(), course, Optional.empty(), false);
            shell.look().set(shell.look().get().in(theme));
            shell.showLesson(lesson, page);
            Session session = shell.screen().bench().orElseThrow().session();
            session.seek(present -> step);
            // Sizes between the smallest window and a laptop's screen are laid out pixel for pixel. Other sizes are
            // scaled.
            Dimension2D usual = new Dimension2D(
                    Math.max(1024, Math.min(1440, size.width())), Math.max(700, Math.min(810, size.height())));
            session.whenCurrent(
                    frame -> Platform.runLater(() -> picture.complete(ScreenPicture.take(shell, size, usual, solid))));
        });
        return await(picture).finish();
    }

    /** A picture whose scenes JavaFX 3D draws. */
    public static BufferedImage scene(Composition composition) {
        CompletableFuture<BufferedImage> picture = new CompletableFuture<>();
        start(Rendering.SOLID, picture, () -> {
            require3d(Rendering.SOLID);
            picture.complete(composition.image(SolidPicture::of));
        });
        return await(picture);
    }

    static void start(Rendering rendering, CompletableFuture<?> outcome, Runnable work) {
        JavaFxPlatform.requireMatch(
                Launch.class.getClassLoader(), System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
        // JavaFX warns whenever it runs from the class path, which is how a single jar must carry it.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        if (RendererChoice.wants3d(rendering) && RendererChoice.needsForce(System.getProperty("os.name", ""))) {
            System.getProperties().putIfAbsent("prism.forceGPU", "true");
        }
        if (!RendererChoice.wants3d(rendering) && !RendererChoice.wants3d(Rendering.AUTO)) {
            System.getProperties().putIfAbsent("prism.order", "sw"); // skips the search for OpenGL at start-up
        }
        System.setProperty("prism.lcdtext", "false");
        System.setProperty("java.awt.headless", "true"); // Java 2D only paints into images here
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> outcome.completeExceptionally(failure));
        try {
            // JavaFX would only print an exception from its start-up task, and the caller would then wait for ever.
            Platform.startup(() -> Platform.runLater(work));
        } catch (UnsupportedOperationException e) {
            throw new BadInput(
                    "Cannot open a window: " + e.getMessage() + ". 'swarmschool snapshot' makes pictures without one.",
                    e);
        }
    }

    static boolean uses3d(Rendering rendering) {
        return RendererChoice.wants3d(rendering) && Platform.isSupported(ConditionalFeature.SCENE3D);
    }

    static boolean require3d(Rendering rendering) {
        if (rendering == Rendering.SOLID && !uses3d(rendering)) {
            throw new BadInput(
                    tr("JavaFX 3D cannot start on this machine. Use --renderer flat, which draws the same picture."));
        }
        return uses3d(rendering);
    }

    private static <T> T await(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
