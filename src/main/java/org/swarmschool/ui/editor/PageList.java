package org.swarmschool.ui.editor;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.editing.Advice;
import org.swarmschool.editing.LessonEditor;
import org.swarmschool.editing.PageChecks;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Page;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** The lesson's pages, each with a mark for how it stands. It checks changed pages in the background. */
final class PageList extends VBox {
    /** In the place of a page's id: the words that belong to the whole lesson. */
    static final String LESSON = "";

    private final Host host;
    private final LessonEditor editor;
    private final PageChecks checks;
    private final Consumer<String> open;
    private final Runnable checked;
    private final VBox list = new VBox();
    private final ProgressBar progress = Widgets.named(Widgets.growing(new ProgressBar()), "check-progress");
    private final HBox running = Widgets.row(
            progress,
            Widgets.named(Widgets.iconButton(say("cancel"), Material2AL.CLOSE, this::cancel), "check-cancel"));
    private final Button again =
            Widgets.named(Widgets.button(tr("Check the changed pages"), this::check, Styles.SMALL), "check-again");
    private final PauseTransition pause = new PauseTransition(Duration.millis(600));
    private final PauseTransition meter = new PauseTransition(Duration.millis(250));
    private Optional<Thread> worker = Optional.empty();
    private Effort effort = new Effort();
    private boolean cancelled;
    private String present = LESSON;

    PageList(Host host, LessonEditor editor, Consumer<String> open, Runnable checked, Node tools) {
        this.host = host;
        this.editor = editor;
        this.open = open;
        this.checked = checked;
        checks = editor.checks();
        getStyleClass().add("page-list");
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.setAccessibleText(say("job.progress"));
        ScrollPane scroller = Widgets.growing(Widgets.scrolling(new VBox(list, tools)));
        scroller.setPrefHeight(0);
        getChildren().addAll(scroller, running, again);
        pause.setOnFinished(event -> check());
        meter.setOnFinished(event -> {
            progress.setProgress(effort.share());
            meter.playFromStart();
        });
    }

    /** Shows the lesson as it is now, and soon checks what has changed. */
    void show(String page) {
        present = page;
        cancelled = false;
        paint();
        pause.playFromStart();
    }

    /** What the check has found wrong with a page. */
    List<String> faults(Page page) {
        return checks.faults(editor.state(), page).orElse(List.of());
    }

    void stop() {
        pause.stop();
        meter.stop();
        effort.cancel();
        worker.ifPresent(Thread::interrupt);
        worker = Optional.empty();
    }

    private void cancel() {
        stop();
        cancelled = true;
        paint();
    }

    private boolean isDue(Page page) {
        return checks.isChanged(editor.state(), page)
                && checks.faults(editor.state(), page).isEmpty();
    }

    /** One page at a time. A check that is under way goes on if only words have changed since it began. */
    private void check() {
        LessonEditor.State state = editor.state();
        if (worker.isPresent() && checks.isCurrent(state)) {
            return;
        }
        stop();
        cancelled = false;
        state.lesson().pages().stream().filter(this::isDue).findFirst().ifPresent(page -> {
            Effort own = new Effort();
            effort = own;
            progress.setProgress(0);
            meter.playFromStart();
            worker = Optional.of(Background.run(
                    "check",
                    () -> checks.check(state, page, own),
                    found -> {
                        if (!own.isCancelled()) {
                            stop();
                            check();
                            checked.run();
                        }
                    },
                    host));
        });
        paint();
    }

    /** The buttons are kept, or a click that a key or a check interrupts would be lost. */
    private void paint() {
        List<Page> pages = editor.lesson().pages();
        while (list.getChildren().size() <= pages.size()) {
            list.getChildren()
                    .add(Widgets.named(
                            Widgets.styled(new ToggleButton(), Styles.FLAT),
                            "edit-page-" + list.getChildren().size()));
        }
        list.getChildren().remove(pages.size() + 1, list.getChildren().size());
        paint(0, LESSON, tr("The whole lesson"), Advice.onLesson(editor).isEmpty() ? Mark.SAME : Mark.LOOK);
        for (int index = 0; index < pages.size(); index++) {
            Page page = pages.get(index);
            paint(index + 1, page.id(), (index + 1) + ". " + Markup.plain(page.title()), mark(page));
        }
        Widgets.show(running, worker.isPresent());
        Widgets.show(again, cancelled);
    }

    private void paint(int index, String id, String title, Mark mark) {
        ToggleButton button = (ToggleButton) list.getChildren().get(index);
        button.setText(title);
        button.setMnemonicParsing(false);
        button.setSelected(id.equals(present));
        button.setOnAction(event -> {
            button.setSelected(true);
            open.accept(id);
        });
        if (!mark.equals(button.getUserData())) {
            button.setUserData(mark);
            button.setGraphic(
                    Widgets.styled(new FontIcon(mark.icon()), mark.name().toLowerCase(Locale.ROOT)));
            button.setTooltip(Widgets.tooltip(mark.label()));
        }
        button.setAccessibleText(title + ". " + mark.label());
    }

    private Mark mark(Page page) {
        if (!faults(page).isEmpty()) {
            return Mark.FAILS;
        } else if (isDue(page)) {
            return Mark.DUE;
        } else if (!Advice.onPage(editor, page).isEmpty()) {
            return Mark.LOOK;
        }
        return checks.isChanged(editor.state(), page) ? Mark.HOLDS : Mark.SAME;
    }

    private enum Mark {
        SAME,
        DUE,
        HOLDS,
        LOOK,
        FAILS;

        Ikon icon() {
            return switch (this) {
                case SAME -> Material2MZ.REMOVE;
                case DUE -> Material2AL.HOURGLASS_EMPTY;
                case HOLDS -> Material2AL.CHECK;
                case LOOK -> Material2MZ.WARNING;
                case FAILS -> Material2AL.ERROR;
            };
        }

        String label() {
            return switch (this) {
                case SAME -> tr("Nothing to look at");
                case DUE -> tr("Not checked yet");
                case HOLDS -> tr("Checked");
                case LOOK -> tr("Needs a look");
                case FAILS -> tr("The check fails");
            };
        }
    }
}
