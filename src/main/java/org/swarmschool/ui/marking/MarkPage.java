package org.swarmschool.ui.marking;

import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.export.CsvStyle;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Setup;
import org.swarmschool.marking.Gradebook;
import org.swarmschool.marking.Homework;
import org.swarmschool.marking.MarkFiles;
import org.swarmschool.marking.Marks;
import org.swarmschool.study.Weights;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.JobBar;
import org.swarmschool.ui.parts.Widgets;

/** Marks a folder or zip of reports. It keeps its results while the teacher looks at a student's run. */
public final class MarkPage extends BorderPane {
    private final Host host;
    private final List<Lesson> lessons;
    private final JobBar job;
    private final StudentsView students;
    private final ToggleButton showsTasks = Widgets.named(new ToggleButton(tr("Tasks, without names")), "mark-tasks");
    private final Button save = Widgets.named(
            Widgets.button(tr("Save the marks"), Material2MZ.SAVE_ALT, this::chooseFolder, Styles.ACCENT), "mark-save");
    private final Button again = Widgets.named(Widgets.button(tr("Mark"), () -> this.retry.run()), "mark-again");
    private final BorderPane results = Widgets.styled(new BorderPane(), "mark-results");
    private Runnable retry = () -> {};
    private Optional<MarkForm> form = Optional.empty();
    private Optional<Marks> marks = Optional.empty();

    /** {@code openRun} is given a student's name and run. */
    public MarkPage(Host host, List<Lesson> lessons, BiConsumer<String, Setup> openRun) {
        this.host = host;
        this.lessons = Course.distinct(lessons);
        job = new JobBar(host);
        students = new StudentsView(host, openRun);
        ToggleButton showsStudents = Widgets.named(new ToggleButton(tr("Students")), "mark-students");
        ToggleGroup group = new ToggleGroup();
        for (ToggleButton tab : List.of(showsStudents, showsTasks)) {
            tab.setToggleGroup(group);
            tab.setOnAction(event -> {
                tab.setSelected(true);
                showTab();
            });
        }
        showsStudents.setSelected(true);
        HBox tabs = Widgets.styled(
                new HBox(Widgets.unclipped(showsStudents), Widgets.unclipped(showsTasks)), "segments", "tabs");
        results.setTop(Widgets.styled(Widgets.row(tabs, Widgets.growing(job), again, save), "head"));
        job.busy().addListener((property, was, now) -> showButtons());
        setMinSize(0, 0);
        setCenter(Widgets.centred(Widgets.styled(
                new VBox(
                        Widgets.text(tr("Mark homework"), "headline"),
                        Widgets.text(
                                tr("Drop the folder or zip with your students' reports on this"
                                        + " window. Every answer is judged again, and every run is replayed."),
                                "lead"),
                        Widgets.row(
                                Widgets.button(
                                        tr("Choose a zip"),
                                        () -> Choosers.open(host, tr("Mark homework"))
                                                .ifPresent(this::read),
                                        Styles.ACCENT),
                                Widgets.button(
                                        tr("Choose a folder"),
                                        () -> Choosers.folder(host, tr("Mark homework"))
                                                .ifPresent(this::read)))),
                "page")));
    }

    public void read(Path path) {
        form = Optional.empty();
        marks = Optional.empty();
        setLeft(null);
        results.setCenter(null);
        setCenter(results);
        retry = () -> read(path);
        job.start(effort -> Homework.read(path, MarkFiles::isOne, effort), homework -> {
            MarkForm choices = new MarkForm(host, homework, lessons, () -> retry.run());
            form = Optional.of(choices);
            setLeft(Widgets.styled(Widgets.scrolling(choices), "mark-side"));
            retry = () -> mark(homework, choices);
            retry.run();
        });
    }

    /** Uses a gradebook for the open homework. Returns false if no homework is open. */
    public boolean useGradebook(Path file) {
        form.ifPresent(choices -> choices.useGradebook(file));
        return form.isPresent();
    }

    public void cancel() {
        job.cancel();
    }

    /** Writes the files that the command {@code mark} writes. */
    public void saveIn(Path folder) {
        Marks saved = marks.orElseThrow();
        Optional<Gradebook> book = form.orElseThrow().gradebook();
        CsvStyle style =
                DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? CsvStyle.EXCEL_EU : CsvStyle.STANDARD;
        Background.run(
                "marks",
                () -> {
                    MarkFiles.write(saved, book, style, folder);
                    return tr("The marks and the summaries are saved in {0}.", folder)
                            + book.map(filled -> " " + filled.describe(saved)).orElse("");
                },
                host.overlays()::notice,
                host);
    }

    private void mark(Homework homework, MarkForm choices) {
        List<Lesson> chosen = choices.lessons();
        Weights weights = choices.weights();
        Optional<Gradebook> book = choices.gradebook();
        marks = Optional.empty();
        job.start(effort -> homework.mark(chosen, weights, book, effort), made -> {
            marks = Optional.of(made);
            job.tell(made.headline());
            students.show(made, homework);
            showTab();
            showButtons();
        });
    }

    /** The notes may name a student, so the tab without names leaves them out. */
    private void showTab() {
        marks.ifPresent(made -> {
            boolean tasks = showsTasks.isSelected();
            results.setCenter(tasks ? Widgets.scrolling(new TalliesView(host, made)) : students);
            results.setBottom(
                    tasks || made.notes().isEmpty()
                            ? null
                            : Widgets.text(String.join(" ", made.notes()), "muted", "foot"));
        });
    }

    /** Marks that no longer fit the form cannot be saved. */
    private void showButtons() {
        save.setDisable(marks.isEmpty());
        Widgets.show(again, marks.isEmpty() && !job.busy().get());
        Optional.ofNullable(results.getCenter()).ifPresent(shown -> shown.setDisable(marks.isEmpty()));
    }

    private void chooseFolder() {
        Optional<Gradebook> book = form.flatMap(MarkForm::gradebook);
        if (book.isPresent() && !book.get().knowsStudents()) {
            host.overlays().notice(tr("First choose the gradebook's column of ids or of names."));
        } else if (book.isPresent() && book.get().column().isEmpty()) {
            host.overlays().notice(tr("First choose the gradebook's column that the marks go into."));
        } else {
            Choosers.folder(host, tr("Save the marks")).ifPresent(this::saveIn);
        }
    }
}
