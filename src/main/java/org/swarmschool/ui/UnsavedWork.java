package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lesson.ProgressStore;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Widgets;

/** Keeps a sign up while progress cannot be saved, tries again, and asks before closing the window loses anything. */
final class UnsavedWork {
    private static final Duration RETRY = Duration.seconds(2);

    private final Shell shell;
    private final PauseTransition retry = new PauseTransition(RETRY);
    private Optional<ProgressStore.Trouble> shown = Optional.empty();

    UnsavedWork(Shell shell) {
        this.shell = shell;
        retry.setOnFinished(event -> Background.run(
                "progress",
                () -> {
                    failing().forEach(ProgressStore::reload);
                    return true;
                },
                tried -> refresh(),
                shell));
    }

    /** Hears of a trouble, on any thread. */
    void tell(ProgressStore.Trouble trouble) {
        Platform.runLater(() -> {
            if (trouble.kind() == ProgressStore.Trouble.Kind.SET_ASIDE) {
                shell.overlays()
                        .dialog(
                                say("progress.title"),
                                Widgets.named(Widgets.text(trouble.message(), "reading"), "failure"));
            }
            refresh();
        });
    }

    /** Saves what it can, and gives whether the window may close at once. If not, it asks. */
    boolean mayClose(Runnable close) {
        shell.students().stores().forEach(ProgressStore::flush);
        boolean unsaved = failing().anyMatch(ProgressStore::hasUnsaved);
        Optional<String> lesson = shell.own().saveAll();
        if (!unsaved && lesson.isEmpty() && !shell.overlays().holdsWork()) {
            return true;
        }
        shell.overlays()
                .confirm(
                        tr("Close the window?"),
                        unsaved
                                ? tr("Your latest work could not be saved, and closing the window loses it. To keep"
                                        + " it, stay and export the report to another folder.")
                                : lesson.orElse(
                                        tr("The export is not finished, and closing the window throws it away.")),
                        tr("Stay"),
                        tr("Close all the same"),
                        close);
        return false;
    }

    void stop() {
        retry.stop();
        retry.setOnFinished(null);
    }

    private Stream<ProgressStore> failing() {
        return shell.students().stores().stream()
                .filter(store -> store.trouble().isPresent());
    }

    private void refresh() {
        Optional<ProgressStore.Trouble> trouble = failing().findFirst().flatMap(ProgressStore::trouble);
        if (!trouble.equals(shown)) {
            shown = trouble;
            shell.overlays().setSign(trouble.map(this::sign).orElse(null));
        }
        if (trouble.isPresent()) {
            retry.playFromStart();
        }
    }

    private Node sign(ProgressStore.Trouble trouble) {
        Label words = Widgets.text(trouble.message());
        words.setGraphic(new FontIcon(Material2MZ.WARNING));
        Button export = Widgets.button(say("notebook.export"), shell::exportReport, Styles.SMALL);
        return Widgets.named(Widgets.row(words, Widgets.gap(), Widgets.unclipped(export)), "unsaved");
    }
}
