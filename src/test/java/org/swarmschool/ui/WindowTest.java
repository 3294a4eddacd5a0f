package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.parts.Pictures;
import org.swarmschool.ui.parts.Widgets;
import org.swarmschool.ui.scene.SceneView;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window for a test, and drives it with real clicks and keys. */
abstract class WindowTest extends FxRobot {
    static final Course COURSE = Course.bundled();

    private static final int PATIENCE_SECONDS = 60;
    private static final int DOUBLE_CLICK_MILLIS = 450;

    @TempDir
    Path home;

    Shell shell;

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    private Stage stage;
    private Point2D lastClick = Point2D.ZERO;
    private long lastClickTime = System.nanoTime();

    /** Opens the window as a start of the program does. */
    void openWindow(boolean uses3d) {
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new IllegalStateException(e);
        }
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        interact(() -> {
            Platform.setImplicitExit(false);
            assertThat(!uses3d || Platform.isSupported(ConditionalFeature.SCENE3D))
                    .as("JavaFX 3D starts")
                    .isTrue();
            stage = new Stage();
            shell = new Shell(stage, COURSE, Optional.of(home), uses3d);
            shell.setRendering(uses3d ? Launch.Rendering.SOLID : Launch.Rendering.AUTO);
            shell.resume();
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1100);
            stage.setHeight(700);
            stage.show();
            stage.requestFocus();
        });
        targetWindow(stage);
        await("the window has the keyboard", stage::isFocused);
    }

    @AfterEach
    void closeWindow() {
        release(new KeyCode[0]).release(new MouseButton[0]);
        List<String> errors = unexpected();
        interact(() -> stage.close());
        assertThat(errors).isEmpty();
    }

    /** As a click on the window's own close button does. */
    void askToClose() {
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    /** Gives the window's content this size. */
    void resize(double width, double height) {
        interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
        await(
                "the window has its size",
                () -> shell.overlays().getWidth() == width && shell.overlays().getHeight() == height);
        layOut();
    }

    /** Errors that were thrown, or that the window is reporting. */
    List<String> unexpected() {
        Optional<String> reported =
                get(() -> Optional.ofNullable((TextArea) shell.overlays().lookup("#details"))
                        .map(TextArea::getText));
        return Stream.concat(uncaught.stream().map(org.assertj.core.util.Throwables::getStackTrace), reported.stream())
                .toList();
    }

    /** Opens a preset's sandbox, paused at a step. */
    void openSandbox(String model, String preset, int step) {
        interact(() -> shell.showSandbox(
                Opening.of(Setup.of(Catalogue.model(model).run(preset, 1)).at(step))));
        settled();
    }

    /** A value that is read on the window's thread. If that thread hangs, as in a system's dialog, this fails. */
    <T> T get(Callable<T> read) {
        return WaitForAsyncUtils.waitForAsyncFx(TimeUnit.MINUTES.toMillis(3), read);
    }

    void await(String what, Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!get(condition)) {
            assertThat(System.nanoTime()).as("waiting until " + what).isLessThan(deadline);
            sleep(20);
        }
    }

    Session session() {
        return shell.screen().bench().orElseThrow().session();
    }

    /** The frame that reflects all that has been done, once it is on the screen. */
    Frame settled() {
        await(
                "the scene has caught up",
                () -> session().isCurrent() && !session().frame().orElseThrow().seeking());
        layOut();
        return get(() -> session().frame().orElseThrow());
    }

    void layOut() {
        interactNoWait(() -> {
            shell.overlays().applyCss();
            shell.overlays().layout();
        });
    }

    /** Scrolls to a node, as a user would, and clicks it. */
    void click(String query) {
        await(query + " is there", () -> shell.overlays().lookup(query) != null);
        Node node = get(() -> shell.overlays().lookup(query));
        layOut();
        interact(() -> Widgets.reveal(node));
        layOut();
        Point2D at = point(node).query();
        if (at.distance(lastClick) < 10) { // two clicks in one place must not become a double click
            sleep(Math.max(0, DOUBLE_CLICK_MILLIS - (System.nanoTime() - lastClickTime) / 1_000_000));
        }
        robotContext().getBaseRobot().moveMouse(at);
        clickOn(MouseButton.PRIMARY);
        lastClick = at;
        lastClickTime = System.nanoTime();
    }

    /** Opens the manual's example lesson, which has one of everything. */
    void openExampleLesson() throws IOException {
        Path folder = Examples.lessonIn(home.resolve("lessons"));
        interact(() -> shell.files().open(folder));
        settled();
    }

    Node node(String query) {
        return shell.overlays().lookup(query);
    }

    /** Where a node is in the window. */
    Bounds place(String query) {
        return node(query).localToScene(node(query).getLayoutBounds());
    }

    /** The share of the window that the scene, or both twins, take. */
    double sceneShare() {
        Bounds screen = shell.overlays().screen().getLayoutBounds();
        return place("#scenes").getWidth() * place("#scenes").getHeight() / (screen.getWidth() * screen.getHeight());
    }

    /** Types a text into a field and enters it. */
    void enter(String query, String text) {
        click(query);
        interact(() -> ((TextInputControl) shell.overlays().lookup(query)).setText(text));
        type(KeyCode.ENTER);
    }

    /** All the words that show within a node, with every space a plain one. */
    String words(String query) {
        layOut();
        return get(() -> Stream.ofNullable(shell.overlays().lookup(query))
                .flatMap(WindowTest::showing)
                .filter(Text.class::isInstance)
                .map(text -> ((Text) text).getText().replace('\u00A0', ' '))
                .collect(Collectors.joining(" ")));
    }

    /** A node and those within it, leaving out what is hidden. */
    static Stream<Node> showing(Node node) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children.stream().flatMap(WindowTest::showing))
                : Stream.empty();
    }

    SceneView scene() {
        return (SceneView) shell.overlays().lookup("#scene-0");
    }

    /** Where a point of the scene is on the screen. */
    Point2D onScreen(Vec3 point) {
        return get(() -> scene().lens()
                .project(point)
                .map(at -> scene().localToScreen(at.x(), at.y()))
                .orElseThrow());
    }

    /** The scene's pixels as they are drawn now. */
    BufferedImage pixels() {
        return get(() -> Pictures.snapshot(scene(), 1));
    }
}
