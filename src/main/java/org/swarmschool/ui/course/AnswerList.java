package org.swarmschool.ui.course;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Markup;
import org.swarmschool.ui.parts.Widgets;

/** Answers to pick one from. The arrow keys move among them. */
final class AnswerList extends VBox {
    private final ToggleGroup group = new ToggleGroup();

    AnswerList(PageContext context, List<Answer> answers) {
        getStyleClass().add("answers");
        for (Answer answer : answers) {
            RadioButton radio = Widgets.named(Widgets.unclipped(new RadioButton()), "answer-" + answer.id());
            radio.setToggleGroup(group);
            radio.setUserData(answer.id());
            radio.setAccessibleText(Markup.plain(answer.label()));
            HBox line = Widgets.styled(new HBox(radio, Widgets.growing(context.prose(answer.label()))), "answer");
            line.setOnMouseClicked(event -> radio.setSelected(true));
            radio.selectedProperty()
                    .addListener((property, was, now) ->
                            line.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), now));
            getChildren().add(line);
        }
    }

    /** The id of the answer that is picked, or nothing. */
    ObservableValue<String> picked() {
        return group.selectedToggleProperty()
                .map(toggle -> (String) toggle.getUserData())
                .orElse("");
    }

    void pick(String id) {
        group.getToggles().stream()
                .filter(toggle -> id.equals(toggle.getUserData()))
                .forEach(group::selectToggle);
    }
}
