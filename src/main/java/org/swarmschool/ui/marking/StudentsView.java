package org.swarmschool.ui.marking;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Evidence;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Setup;
import org.swarmschool.marking.Homework;
import org.swarmschool.marking.Marks;
import org.swarmschool.marking.Student;
import org.swarmschool.report.Report;
import org.swarmschool.sim.BadInput;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.EvidenceView;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Pictures;
import org.swarmschool.ui.parts.Widgets;

/** The class as a list, beside the answers of the student who is chosen. */
final class StudentsView extends HBox {
    private final Host host;
    private final BiConsumer<String, Setup> openRun;
    private final ListView<Marks.Row> list = Widgets.named(new ListView<>(), "students");
    private final VBox answers = Widgets.named(Widgets.column(), "student-answers");
    private @Nullable Marks marks;
    private Function<Student, Map<String, byte[]>> figures = student -> Map.of();
    private Optional<Thread> reading = Optional.empty();

    /** {@code openRun} is given a student's name and run. */
    StudentsView(Host host, BiConsumer<String, Setup> openRun) {
        this.host = host;
        this.openRun = openRun;
        getStyleClass().add("students");
        list.setAccessibleText(tr("Students"));
        list.setCellFactory(view -> new Line());
        list.getSelectionModel().selectedItemProperty().addListener((property, was, now) -> showAnswers(now));
        getChildren().addAll(list, Widgets.scrolling(answers));
    }

    void show(Marks next, Homework homework) {
        figures = homework::figuresOf;
        marks = next;
        int chosen = Math.max(0, list.getSelectionModel().getSelectedIndex());
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(next.rows());
        list.getSelectionModel().select(Math.min(chosen, next.rows().size() - 1));
    }

    private void showAnswers(Marks.@Nullable Row row) {
        answers.getChildren().clear();
        reading.ifPresent(Thread::interrupt);
        if (row == null || marks == null) {
            return;
        }
        answers.getChildren()
                .addAll(
                        Widgets.text(row.student().name(), "heading"),
                        Widgets.text(String.join("\n", row.student().files()), "muted"));
        row.student().flags().forEach(flag -> answers.getChildren().add(Widgets.text("⚑ " + flag, "flag")));
        for (int i = 0; i < row.marks().size(); i++) {
            Marks.Item item = marks.items().get(i);
            if (i == 0
                    || !item.lesson()
                            .id()
                            .equals(marks.items().get(i - 1).lesson().id())) {
                answers.getChildren().add(Widgets.text(item.lesson().title(), "chapter"));
            }
            answers.getChildren().add(answer(row, item, row.marks().get(i), marks));
        }
        if (!row.student().notes().isEmpty()) {
            answers.getChildren().add(Widgets.text(row.student().describeNotes(), "chapter"));
        }
        showNotes(row.student());
    }

    private void showNotes(Student student) {
        Map<String, VBox> boxes = new HashMap<>();
        for (Progress.Entry note : student.notes()) {
            VBox box =
                    Widgets.styled(new VBox(Widgets.text(note.title(), "strong"), Widgets.text(note.text())), "inset");
            Evidence.of(note)
                    .ifPresent(evidence -> box.getChildren()
                            .add(1, new EvidenceView(host, evidence, setup -> openRun.accept(student.name(), setup))));
            answers.getChildren().add(box);
            boxes.put(note.id(), box);
        }
        reading = Optional.of(Background.run(
                "figures",
                () -> unpacked(figures.apply(student)),
                views -> views.forEach((id, view) -> Optional.ofNullable(boxes.get(id))
                        .ifPresent(box -> box.getChildren().add(1, view))),
                host));
    }

    /** This is slow for large pictures, so it is not done on the window's thread. */
    private static Map<String, Node> unpacked(Map<String, byte[]> pngs) {
        Map<String, Node> views = new HashMap<>();
        pngs.forEach((id, png) -> Pictures.fitted(png, 640, 360).ifPresent(view -> views.put(id, view)));
        return views;
    }

    private Node answer(Marks.Row row, Marks.Item item, Marks.Mark mark, Marks all) {
        String points = item.earnsPoints()
                ? Marks.shown(all.points(mark)) + " / "
                        + Marks.shown(all.weights().of(mark.task()))
                : "";
        VBox box = Widgets.styled(
                new VBox(
                        Widgets.row(
                                Widgets.text(item.title(), "strong"), Widgets.gap(), Widgets.word(points, "strong")),
                        Widgets.text(mark.task().isDone() ? Report.answer(mark.task()) : say("report.open"), "muted")),
                "tight");
        if (!mark.flag().isEmpty()) {
            box.getChildren().add(Widgets.text("⚑ " + mark.flag(), "flag"));
        }
        if (mark.task().hasRun()) {
            box.getChildren()
                    .add(Widgets.button(
                            tr("Open this run"),
                            Material2MZ.PLAY_ARROW,
                            () -> {
                                try {
                                    openRun.accept(
                                            row.student().name(),
                                            mark.task().metRun().orElseThrow());
                                } catch (BadInput e) {
                                    host.report(e);
                                }
                            },
                            Styles.SMALL,
                            "open-run"));
        }
        return box;
    }

    private final class Line extends ListCell<Marks.Row> {
        @Override
        protected void updateItem(Marks.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setPrefWidth(0);
            if (row == null || marks == null) {
                setGraphic(null);
                setAccessibleText(null);
                return;
            }
            String points = row.isMarked() ? Marks.shown(marks.points(row)) : "–";
            if (marks.outOf(row) < marks.outOf()) {
                points += " / " + Marks.shown(marks.outOf(row));
            }
            setGraphic(Widgets.row(
                    Widgets.text(row.student().name()),
                    Widgets.gap(),
                    Widgets.word(row.flags().isEmpty() ? "" : "⚑", "flag"),
                    Widgets.word(points, "strong")));
            setAccessibleText(row.student().name() + ", " + points + ". " + String.join(" ", row.flags()));
        }
    }
}
