package org.swarmschool.ui.course;

import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Frame;
import org.swarmschool.study.CalculationTask;
import org.swarmschool.study.ChallengeTask;
import org.swarmschool.study.CurveTask;
import org.swarmschool.study.Outcome;
import org.swarmschool.study.PredictionTask;
import org.swarmschool.study.QuizTask;
import org.swarmschool.study.SentenceTask;
import org.swarmschool.study.Task;
import org.swarmschool.ui.parts.Widgets;

/** A card below a page's text. It shows a task, and decides nothing: the rules are in {@code study}. */
abstract class TaskCard extends VBox {
    final PageContext context;
    final String heading;

    /** Says what an answer costs. Each card puts it beside the button that gives the answer. */
    final Label terms = Widgets.text("", "muted", "small", "terms");

    private final Label warning = Widgets.text("", "flag", "task-warning");

    TaskCard(PageContext context, String heading, Ikon icon) {
        this.context = context;
        this.heading = heading;
        getStyleClass().addAll("inset");
        Label label = Widgets.text(heading, "section");
        label.setGraphic(new FontIcon(icon));
        getChildren().add(label);
    }

    static TaskCard of(PageContext context, Task task) {
        TaskCard card = task.view(new Task.Views<TaskCard>() {
            @Override
            public TaskCard prediction(PredictionTask shown) {
                return new PredictionCard(context, shown);
            }

            @Override
            public TaskCard curve(CurveTask shown) {
                return new CurveCard(context, shown);
            }

            @Override
            public TaskCard challenge(ChallengeTask shown) {
                return new ChallengeCard(context, shown);
            }

            @Override
            public TaskCard calculation(CalculationTask shown) {
                return new CalculationCard(context, shown);
            }

            @Override
            public TaskCard quiz(QuizTask shown) {
                return new QuestionCard(context, shown);
            }

            @Override
            public TaskCard sentence(SentenceTask shown) {
                return new SentenceCard(context, shown);
            }
        });
        card.getChildren().add(1, card.warning);
        card.showTerms(task);
        return card;
    }

    /** Brings up to date what the task says about its points. */
    final void showTerms(Task task) {
        write(terms, task.terms());
        write(warning, task.warning());
    }

    /** A label with no words takes no room. */
    static void write(Label label, String words) {
        label.setText(words);
        Widgets.show(label, !words.isEmpty());
    }

    /** The button that runs it. The page pins that below the text, where it is always in view. */
    Optional<Button> runButton() {
        return Optional.empty();
    }

    /** What a clicker's forward key does while the task is due. */
    void forward() {}

    /** Called with each frame that reflects all that the student has done. */
    void show(Frame frame) {}

    /** The page is being left. */
    void leave() {}

    static Label verdict(boolean right, String words) {
        return verdict(Outcome.of(right, words));
    }

    /** Right or not: in words and by an icon, not by colour alone. */
    static Label verdict(Outcome outcome) {
        Label label =
                Widgets.text(outcome.words(), "verdict", outcome.tone().name().toLowerCase(Locale.ROOT));
        label.setGraphic(new FontIcon(
                switch (outcome.tone()) {
                    case RIGHT -> Material2AL.CHECK_CIRCLE;
                    case WRONG -> Material2AL.INFO;
                    case PLAIN -> Material2MZ.RADIO_BUTTON_UNCHECKED;
                }));
        return label;
    }
}
