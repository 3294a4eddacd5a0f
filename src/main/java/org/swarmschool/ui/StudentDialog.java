package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;

import javafx.application.Platform;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lesson.Roster;
import org.swarmschool.ui.course.Notebook;
import org.swarmschool.ui.parts.Widgets;

/** Says whose work is open, and lets another student start or come back. */
final class StudentDialog {
    private static final int MOST_IN_VIEW = 8;

    private StudentDialog() {}

    static void show(Shell shell) {
        String name = shell.store().progress().student();
        TextField field = Notebook.nameField(shell);
        field.setOnAction(event -> shell.overlays().closeDialog());
        VBox own = Widgets.column(Widgets.text(name.isEmpty() ? say("who.ask") : say("who.open", name)));
        Hyperlink correct = Widgets.named(new Hyperlink(say("who.correct")), "correct-name");
        correct.setOnAction(event -> {
            own.getChildren().set(1, field);
            field.requestFocus();
        });
        own.getChildren().add(name.isEmpty() ? field : correct);
        FlowPane others = Widgets.named(Widgets.styled(new FlowPane(), "tools"), "others");
        shell.students()
                .choices()
                .forEach(other -> others.getChildren()
                        .add(Widgets.button(
                                other.getValue(),
                                Material2MZ.PERSON,
                                () -> shell.changeStudent(students -> students.open(other.getKey())))));
        others.getChildren()
                .add(Widgets.named(
                        Widgets.button(say("who.new"), Material2MZ.PERSON_ADD, () -> {
                            shell.changeStudent(Roster::startAnother);
                            show(shell);
                        }),
                        "new-student"));
        VBox content = Widgets.column(
                own,
                Widgets.field(
                        say("who.else"),
                        others.getChildren().size() > MOST_IN_VIEW ? Widgets.scrolling(others) : others),
                Widgets.text(say("who.kept"), "muted"));
        shell.overlays().dialog(say("who.title"), Widgets.styled(content, "reading"));
        if (name.isEmpty()) {
            Platform.runLater(field::requestFocus);
        }
    }
}
