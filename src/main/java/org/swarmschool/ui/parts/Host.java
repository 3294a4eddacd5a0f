package org.swarmschool.ui.parts;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.SweepBook;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.lesson.Sequence;

/** What the window does for the screens within it. */
public interface Host {
    ObjectProperty<Look> look();

    /** Whether scenes are drawn with JavaFX 3D, rather than the flat renderer. */
    boolean uses3d();

    Course course();

    ProgressStore store();

    SweepBook sweeps();

    /** The owner for file choosers. */
    Window window();

    Overlays overlays();

    /**
     * Shows a failure to the user: the message of a bad input, or for anything else a general message with details on
     * request.
     */
    void report(Throwable failure);

    /** Opens a web address in the user's browser. Internal. */
    default void browse(String address) {
        // JavaFX offers this only through an Application, which need not be started.
        new Application() {
            @Override
            public void start(Stage stage) {}
        }.getHostServices().showDocument(address);
    }

    void showHome();

    void showLesson(Lesson lesson, int page);

    void showSandbox(Opening opening);

    /** A sandbox with its editor of rules open. Internal. */
    default void showRules(Opening opening) {
        showSandbox(opening);
    }

    /** Opens a tool beside the scene, or over a screen that has none. {@code whenClosed} runs however it goes away. */
    default void beside(String id, String title, Node content, Runnable whenClosed) {
        overlays().dialog(title, content, whenClosed);
    }

    /**
     * Whether a user is at the window and their progress is saved. False when the window is only drawn for a picture.
     * Internal.
     */
    default boolean keepsProgress() {
        return false;
    }

    /** The name in the work that is open. Setting it stores it. Internal. */
    default StringProperty student() {
        return new SimpleStringProperty(store().progress().student());
    }

    /** Saves the student's report, after asking for a name if there is none. Internal. */
    default void exportReport() {}

    /** The teacher's course that is open, if there is one. Internal. */
    default Optional<Course.Chapter> givenCourse() {
        return Optional.empty();
    }

    /** The lesson that follows one, in the course or in the teacher's folder that it is from. */
    default Optional<Lesson> lessonAfter(Lesson lesson) {
        return Optional.empty();
    }

    /** Opens a scene of a sequence, counted from 0, at full screen. */
    default void showSequence(Sequence sequence, int scene) {
        showSandbox(Opening.of(sequence.slides().get(scene).setup()));
    }

    /** Runs an action now, and whenever the look changes while the node is on screen. */
    default void watchLook(Node node, Consumer<Look> action) {
        ChangeListener<Look> listener = (property, was, now) -> action.accept(now);
        Look[] applied = {look().get()};
        node.sceneProperty().addListener((property, was, now) -> {
            look().removeListener(listener);
            if (now == null) {
                applied[0] = look().get();
            } else {
                look().addListener(listener);
                if (!applied[0].equals(look().get())) {
                    action.accept(look().get());
                }
            }
        });
        action.accept(look().get());
    }
}
