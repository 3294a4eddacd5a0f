package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.io.PrintWriter;
import java.io.StringWriter;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import org.swarmschool.files.OutputFile;
import org.swarmschool.sim.BadInput;
import org.swarmschool.ui.parts.Overlays;
import org.swarmschool.ui.parts.Widgets;

/** Tells the user what went wrong, in a dialog. */
final class Failures {
    private Failures() {}

    static void show(Overlays overlays, Throwable failure) {
        Button close = Widgets.named(Widgets.button(say("close"), overlays::closeDialog, Styles.ACCENT), "dismiss");
        if (failure instanceof BadInput) {
            overlays.dialog(
                    say(OutputFile.keptBeside(failure) ? "failure.beside" : "failure.input"),
                    Widgets.scrolling(
                            Widgets.named(Widgets.text(String.valueOf(failure.getMessage()), "reading"), "failure")),
                    close);
            return;
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        TextArea details = Widgets.named(new TextArea(trace.toString()), "details");
        details.setEditable(false);
        details.setAccessibleText(say("failure.details"));
        Widgets.show(details, false);
        Label words = Widgets.named(
                Widgets.text(
                        say(failure instanceof OutOfMemoryError ? "failure.memory" : "failure.unexpected"), "reading"),
                "failure");
        overlays.dialog(
                say("failure.title"),
                Widgets.column(words, details),
                Widgets.button(say("failure.details"), () -> Widgets.show(details, true)),
                close);
    }
}
