package org.swarmschool.ui.marking;

import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.marking.Gradebook;
import org.swarmschool.marking.Homework;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Numbers;
import org.swarmschool.study.Weights;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.NumberField;
import org.swarmschool.ui.parts.Widgets;

/** What the teacher chooses before marking: the lessons, the weights and a gradebook. */
final class MarkForm extends VBox {
    private final Host host;
    private final Runnable onChange;
    private final Map<CheckBox, Lesson> ticks = new LinkedHashMap<>();
    private final VBox gradebookLines = Widgets.styled(new VBox(), "tight");
    private Weights weights = Weights.EQUAL;
    private Optional<GradebookColumns> gradebook = Optional.empty();

    MarkForm(Host host, Homework homework, List<Lesson> lessons, Runnable onChange) {
        this.host = host;
        this.onChange = onChange;
        getStyleClass().addAll("stack", "mark-form");
        List<Lesson> likely = homework.likelySet(lessons);
        VBox begun = Widgets.field(tr("Lessons, and how many worked on them"));
        VBox others = Widgets.styled(new VBox(), "tight");
        for (Lesson lesson : lessons) {
            long students = homework.workersIn(lesson.id());
            CheckBox tick = Widgets.named(new CheckBox(lesson.title() + " (" + students + ")"), "mark-" + lesson.id());
            tick.setMnemonicParsing(false);
            tick.setWrapText(true);
            tick.setMinHeight(USE_PREF_SIZE);
            tick.setSelected(likely.contains(lesson));
            tick.setOnAction(event -> onChange.run());
            ticks.put(tick, lesson);
            (students > 0 ? begun : others).getChildren().add(tick);
        }
        Hyperlink more = Widgets.named(new Hyperlink(tr("Show the other lessons")), "mark-more");
        more.setOnAction(event -> begun.getChildren().set(begun.getChildren().indexOf(more), others));
        begun.getChildren().add(more);
        VBox points = Widgets.field(tr("Points for each task"));
        List<String> names = List.of(tr("Prediction"), tr("Question"), tr("Calculation"), tr("Challenge"));
        for (int i = 0; i < names.size(); i++) {
            points.getChildren().add(weight(Weights.KINDS.get(i), names.get(i)));
        }
        Button choose = Widgets.button(
                tr("Choose a file"),
                () -> Choosers.open(host, tr("Gradebook")).ifPresent(this::useGradebook),
                Styles.SMALL);
        gradebookLines
                .getChildren()
                .add(Widgets.text(
                        tr("A CSV file from Moodle, Canvas, Brightspace or elsewhere comes back"
                                + " with the marks filled in."),
                        "muted"));
        getChildren().addAll(begun, points, Widgets.field(tr("Gradebook"), gradebookLines, choose));
    }

    List<Lesson> lessons() {
        return ticks.entrySet().stream()
                .filter(tick -> tick.getKey().isSelected())
                .map(Map.Entry::getValue)
                .toList();
    }

    Weights weights() {
        return weights;
    }

    Optional<Gradebook> gradebook() {
        return gradebook.map(GradebookColumns::chosen);
    }

    void useGradebook(Path file) {
        try {
            GradebookColumns columns = new GradebookColumns(Gradebook.openAny(file), onChange);
            gradebook = Optional.of(columns);
            gradebookLines.getChildren().setAll(Widgets.text(String.valueOf(file.getFileName())), columns);
            onChange.run();
        } catch (BadInput e) {
            host.report(e);
        }
    }

    private Node weight(String kind, String name) {
        NumberField field = Widgets.named(
                new NumberField(host, name, typed -> {
                    weights = weights.with(kind, Numbers.parse(typed).orElse(-1));
                    onChange.run();
                }),
                "weight-" + kind);
        field.showValue("1");
        return Widgets.row(Widgets.word(name), Widgets.gap(), field);
    }
}
