package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.swarmschool.export.WebCourse;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Widgets;

/** Asks which lessons go into the web course, and writes it. */
final class PublishDialog {
    private final Shell shell;
    private final Map<CheckBox, Lesson> ticks = new LinkedHashMap<>();

    PublishDialog(Shell shell) {
        this.shell = shell;
    }

    /** If a teacher's folder is open, its lessons are the ones that are ticked. */
    void show() {
        List<Lesson> lessons = Course.distinct(shell.lessons());
        boolean hasOwn = lessons.stream().anyMatch(lesson -> !lesson.pictures().areBundled());
        VBox list = Widgets.styled(new VBox(), "tight");
        for (Lesson lesson : lessons) {
            CheckBox tick = Widgets.named(new CheckBox(lesson.title()), "publish-" + lesson.id());
            tick.setMnemonicParsing(false);
            tick.setSelected(hasOwn != lesson.pictures().areBundled());
            ticks.put(tick, lesson);
            list.getChildren().add(tick);
        }
        Button all = Widgets.button(
                tr("All or none"),
                () -> {
                    boolean none = chosen().isEmpty();
                    ticks.keySet().forEach(tick -> tick.setSelected(none));
                },
                Styles.FLAT);
        all.setId("publish-none");
        shell.overlays()
                .dialog(
                        say("menu.publish"),
                        Widgets.scrolling(Widgets.column(
                                Widgets.text(
                                        tr("Students take these lessons in a browser, with no server"
                                                + " and no network. A SCORM package also tells a learning"
                                                + " platform their score."),
                                        "reading"),
                                list)),
                        all,
                        Widgets.button(tr("Save as a SCORM package"), () -> choose("swarm-school.zip")),
                        Widgets.button(tr("Save as a web page"), () -> choose("swarm-school.html"), Styles.ACCENT));
    }

    void saveAs(Path file) {
        List<Lesson> lessons = chosen();
        shell.overlays().closeDialog();
        shell.overlays().notice(tr("Publishing…"));
        Background.run(
                "publish",
                () -> {
                    WebCourse.write(shell.course(), lessons, file, new Effort());
                    return say("saved", file);
                },
                shell.overlays()::notice,
                shell);
    }

    private void choose(String name) {
        if (chosen().isEmpty()) {
            shell.overlays().notice(tr("Tick at least one lesson."));
        } else {
            Choosers.save(shell, say("menu.publish"), name).ifPresent(this::saveAs);
        }
    }

    private List<Lesson> chosen() {
        return ticks.entrySet().stream()
                .filter(tick -> tick.getKey().isSelected())
                .map(Map.Entry::getValue)
                .toList();
    }
}
