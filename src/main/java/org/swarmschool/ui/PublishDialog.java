package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.export.WebCourse;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.CourseFile;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.sim.BadInput;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Widgets;

/** Asks which lessons make a course, in which order and under which title, and writes it for students. */
final class PublishDialog {
    private final Shell shell;
    private final Map<CheckBox, Lesson> ticks = new LinkedHashMap<>();
    private final VBox list = new VBox();
    private final TextField title = Widgets.named(new TextField(), "course-title");

    PublishDialog(Shell shell) {
        this.shell = shell;
    }

    /** Saves what is being edited first. */
    static void open(Shell shell) {
        shell.own()
                .saveAll()
                .ifPresentOrElse(fault -> shell.report(new BadInput(fault)), new PublishDialog(shell)::show);
    }

    /**
     * The ticked lessons come first: those that were last published or an open course's, with the one that is being
     * edited; or else the teacher's own.
     */
    void show() {
        List<Lesson> edited = shell.screen() instanceof EditorScreen editing
                ? List.of(editing.editor().translated())
                : List.of();
        List<Lesson> lessons = Course.distinct(
                Stream.concat(shell.lessons().stream(), edited.stream()).toList());
        List<Lesson> own = shell.own().lessons();
        Optional<Course.Chapter> last = shell.own().published().or(shell::givenCourse);
        List<Lesson> usual = !edited.isEmpty() ? edited : own.isEmpty() ? lessons : own;
        List<String> first = Stream.concat(last.map(Course.Chapter::lessons).orElse(usual).stream(), edited.stream())
                .map(Lesson::id)
                .distinct()
                .toList();
        title.setText(last.map(Course.Chapter::title).orElse(""));
        title.setPromptText(tr("The title of your course"));
        title.setAccessibleText(title.getPromptText());
        title.setTextFormatter(new TextFormatter<String>(
                change -> change.getControlNewText().length() <= CourseFile.MAX_TITLE ? change : null));
        lessons.stream()
                .sorted(Comparator.comparing((Lesson lesson) ->
                                first.contains(lesson.id()) ? first.indexOf(lesson.id()) : first.size())
                        .thenComparing(lesson -> lesson.pictures().areBundled()))
                .forEach(lesson -> add(lesson, first.contains(lesson.id())));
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
                        Widgets.column(
                                Widgets.text(
                                        tr("A web page needs only a browser. A SCORM package also"
                                                + " tells a learning platform the score."
                                                + " Students drop a course file on their window."),
                                        "reading"),
                                title,
                                Widgets.scrolling(list)),
                        all,
                        Widgets.button(tr("Save as a course file"), () -> choose("swarm-school" + CourseFile.ENDING)),
                        Widgets.button(tr("Save as a SCORM package"), () -> choose("swarm-school.zip")),
                        Widgets.button(tr("Save as a web page"), () -> choose("swarm-school.html"), Styles.ACCENT));
    }

    private void add(Lesson lesson, boolean ticked) {
        CheckBox tick = Widgets.named(new CheckBox(lesson.title()), "publish-" + lesson.id());
        tick.setMnemonicParsing(false);
        tick.setSelected(ticked);
        ticks.put(tick, lesson);
        HBox row = Widgets.row(
                tick, Widgets.word(lesson.pictures().areBundled() ? "" : tr("yours"), "muted", "small"), Widgets.gap());
        Button up = Widgets.named(
                Widgets.iconButton(say("sequence.earlier"), Material2AL.ARROW_UPWARD, () -> moveUp(row)),
                "earlier-" + lesson.id());
        up.visibleProperty().bind(tick.selectedProperty());
        row.getChildren().add(up);
        list.getChildren().add(row);
    }

    /** Moves a lesson before the ticked one above it. */
    private void moveUp(HBox row) {
        List<Node> rows = new ArrayList<>(list.getChildren());
        int place = rows.indexOf(row) - 1;
        while (place > 0 && !tickOf(rows.get(place)).isSelected()) {
            place--;
        }
        rows.remove(row);
        rows.add(Math.max(0, place), row);
        list.getChildren().setAll(rows);
    }

    private static CheckBox tickOf(Node row) {
        return (CheckBox) ((HBox) row).getChildren().get(0);
    }

    void saveAs(Path file) {
        boolean asFile = CourseFile.isOne(file);
        String typed = title.getText().strip();
        Course.Chapter lessons = new Course.Chapter(typed.isEmpty() && asFile ? tr("My course") : typed, chosen());
        shell.own().release(lessons);
        shell.overlays().closeDialog();
        if (!asFile) {
            shell.overlays().notice(tr("Publishing…"));
        }
        Background.run(
                "publish",
                () -> {
                    if (asFile) {
                        CourseFile.save(lessons, file);
                    } else {
                        WebCourse.write(shell.course(), lessons, file, new Effort());
                    }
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
        return list.getChildren().stream()
                .map(PublishDialog::tickOf)
                .filter(CheckBox::isSelected)
                .map(ticks::get)
                .toList();
    }
}
