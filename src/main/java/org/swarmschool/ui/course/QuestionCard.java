package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.lesson.Question;
import org.swarmschool.study.QuizTask;
import org.swarmschool.ui.parts.Widgets;

/** Shows a {@link QuizTask}. */
final class QuestionCard extends TaskCard {
    private final QuizTask task;
    private final Vote vote;
    private final VBox outcome = Widgets.column();

    QuestionCard(PageContext context, QuizTask task) {
        super(context, task.heading(), Material2AL.FACT_CHECK);
        this.task = task;
        vote = new Vote(context, task.options());
        Question question = task.question();
        AnswerList answers = new AnswerList(context, task.options());
        ObservableValue<String> picked = answers.picked();
        Button check = Widgets.named(
                Widgets.button(
                        say("quiz.check"),
                        () -> {
                            task.answer(picked.getValue()).ifPresent(this::show);
                            Widgets.reveal(outcome);
                        },
                        Styles.SMALL,
                        Styles.ACCENT,
                        Styles.BUTTON_OUTLINED),
                "check-" + question.id());
        check.disableProperty().bind(picked.map(String::isEmpty));
        outcome.setId("outcome-" + question.id());
        Widgets.show(outcome, false);
        getChildren()
                .addAll(
                        context.prose(task.asked()),
                        answers,
                        vote.button,
                        outcome,
                        Widgets.row(Widgets.unclipped(check), terms));
        answers.pick(task.picked());
        task.firstVerdict().ifPresent(this::show);
        picked.addListener((property, was, now) -> {
            task.keepDraft(task.isDone() ? "" : now);
            Widgets.show(outcome, false);
            Widgets.reveal(check);
        });
    }

    private void show(QuizTask.Verdict verdict) {
        outcome.getChildren()
                .setAll(
                        verdict(task.outcome(verdict)),
                        context.prose(verdict.answer().feedback()));
        Widgets.show(outcome, true);
        showTerms(task);
        vote.reveal(option -> verdict.right() && option.equals(verdict.answer()));
    }

    @Override
    void leave() {
        vote.close();
    }
}
