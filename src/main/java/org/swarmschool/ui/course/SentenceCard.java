package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.lesson.Markup;
import org.swarmschool.study.SentenceTask;
import org.swarmschool.ui.parts.Widgets;

/** Shows a {@link SentenceTask}. */
final class SentenceCard extends TaskCard {
    SentenceCard(PageContext context, SentenceTask task) {
        super(context, say("explain.title"), Material2AL.EDIT);
        String id = task.question().id();
        TextArea own = Widgets.named(
                new KeptText(context.host(), SentenceTask.MAX_LENGTH, task::text, task::edit), "explain-" + id);
        own.setPrefRowCount(4);
        own.setPromptText(say("explain.prompt"));
        own.setAccessibleText(Markup.plain(task.asked()));
        VBox model = Widgets.named(
                Widgets.column(
                        new VBox(
                                Widgets.text(say("explain.model"), "muted", "small"),
                                context.prose(task.question().modelAnswer())),
                        Widgets.text(say("explain.goOn"), "muted", "small")),
                "outcome-" + id);
        Button compare = Widgets.named(
                Widgets.button(
                        say("explain.compare"),
                        () -> {
                            task.compare();
                            Widgets.show(model, true);
                            own.requestFocus();
                            Widgets.reveal(model);
                        },
                        Styles.SMALL),
                "check-" + id);
        compare.disableProperty().bind(own.textProperty().map(typed -> typed.isBlank() && !context.beforeClass()));
        compare.visibleProperty().bind(model.visibleProperty().not());
        compare.managedProperty().bind(compare.visibleProperty());
        Widgets.show(model, task.isCompared());
        getChildren().addAll(context.prose(task.asked()), own, model, compare);
    }
}
