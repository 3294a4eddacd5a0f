package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Markup;
import org.swarmschool.sim.BadInput;
import org.swarmschool.study.CalculationTask;
import org.swarmschool.ui.parts.Widgets;

/** Shows a {@link CalculationTask}. */
final class CalculationCard extends TaskCard {
    private final CalculationTask task;
    private final VBox question = new VBox();
    private final TextField field = Widgets.styled(new TextField(), "number");
    private final VBox outcome = Widgets.column();
    private final Label unclear = Widgets.named(Widgets.text("", "flag"), "unclear");
    private final Button check;
    private final Button another;

    CalculationCard(PageContext context, CalculationTask task) {
        super(context, say("calculate.title"), Material2AL.CALCULATE);
        this.task = task;
        String id = task.calculation().id();
        String within = task.tolerance();
        check = Widgets.named(
                Widgets.button(
                        say(context.beforeClass() ? "calculate.show" : "quiz.check"),
                        this::check,
                        Styles.SMALL,
                        Styles.ACCENT,
                        Styles.BUTTON_OUTLINED),
                "check-" + id);
        another = Widgets.named(
                Widgets.button(say("calculate.another"), Material2AL.CASINO, this::drawAnother, Styles.SMALL),
                "another-" + id);
        check.disableProperty().bind(field.textProperty().map(typed -> typed.isBlank() && !context.beforeClass()));
        field.setId("calculate-" + id);
        field.setAccessibleHelp(within);
        field.setOnAction(event -> check.fire());
        outcome.setId("outcome-" + id);
        getChildren()
                .addAll(
                        question,
                        Widgets.row(field, Widgets.unclipped(check), Widgets.text(within, "muted", "small")),
                        unclear,
                        terms,
                        outcome,
                        another);
        ask();
        field.setText(task.typed());
        field.textProperty().addListener((property, was, typed) -> task.keepDraft(task.isDone() ? "" : typed));
        if (task.isDone()) {
            solve();
        }
    }

    private void ask() {
        question.getChildren().setAll(context.prose(task.asked()));
        field.setAccessibleText(Markup.plain(task.asked()));
        field.clear();
        showSolved(false);
    }

    private void check() {
        if (field.isEditable()) {
            try {
                if (!field.getText().isBlank()) {
                    task.answer(field.getText());
                }
                solve();
                another.requestFocus();
                Widgets.reveal(another);
            } catch (BadInput e) {
                write(unclear, String.valueOf(e.getMessage()));
                field.requestFocus();
                Widgets.reveal(unclear);
            }
        }
    }

    /** Shows the solution. When presenting to a class, that needs no answer. */
    private void solve() {
        outcome.getChildren().setAll(context.prose(task.draw().solution()));
        task.outcome().ifPresent(how -> outcome.getChildren().add(0, verdict(how)));
        showTerms(task);
        showSolved(true);
    }

    private void showSolved(boolean solved) {
        write(unclear, "");
        field.setEditable(!solved);
        Widgets.show(check, !solved);
        Widgets.show(outcome, solved);
        Widgets.show(another, solved);
    }

    private void drawAnother() {
        task.another(System.nanoTime());
        task.scene()
                .ifPresent(setup -> context.session()
                        .open(Opening.of(setup)
                                .playing(context.page().plays(), context.page().speed())));
        ask();
        field.requestFocus();
        Widgets.reveal(this);
    }
}
