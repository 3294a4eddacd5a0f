package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Markup;
import org.swarmschool.sim.Numbers;
import org.swarmschool.ui.parts.Widgets;

/** A show of hands for each option, before and after discussion, as bars beside the scene. Nothing is stored. */
final class Vote {
    /** Opens the vote. It shows only while presenting. */
    final Button button;

    private final PageContext context;
    private final List<Answer> options;
    private final GridPane grid = Widgets.styled(new GridPane(), "vote");
    private final List<Label> ticks = new ArrayList<>();
    /** One round after the other, which is the order in which Tab and Enter visit them. */
    private final List<TextField> fields = new ArrayList<>();

    private boolean open;

    Vote(PageContext context, List<Answer> options) {
        this.context = context;
        this.options = options;
        button = Widgets.button(
                tr("Show of hands"), Material2AL.BAR_CHART, this::open, Styles.FLAT, Styles.SMALL, "open-vote");
        Widgets.show(button, context.beforeClass() && !options.isEmpty());
        if (button.isVisible()) {
            for (int option = 0; option < options.size(); option++) {
                ticks.add(Widgets.word("", "verdict", "right"));
                HBox name = Widgets.row(
                        Widgets.growing(context.prose(options.get(option).label())), ticks.get(option));
                grid.add(Widgets.styled(name, "option"), 0, 3 * option, 4, 1);
            }
            addRound(1, tr("Before"), "before");
            addRound(2, tr("After"), "after");
        }
    }

    /** Ticks the right option, once the class has seen the result. */
    void reveal(Predicate<Answer> right) {
        for (int option = 0; option < ticks.size(); option++) {
            ticks.get(option).setText(right.test(options.get(option)) ? "✓" : "");
        }
    }

    void close() {
        if (open) {
            context.closeTool().run();
        }
    }

    private void open() {
        Node scrolling = Widgets.scrolling(grid);
        context.host().beside("vote", tr("Show of hands"), scrolling, () -> open = false);
        scrolling.applyCss(); // only then is its content in the scene, where it can take the focus
        open = true;
        fields.stream()
                .filter(field -> field.getText().isEmpty())
                .findFirst()
                .orElse(fields.get(0))
                .requestFocus();
    }

    private void addRound(int line, String name, String style) {
        List<TextField> round = options.stream()
                .map(option -> field(name + ": " + Markup.plain(option.label()), style + "-" + option.id()))
                .toList();
        for (int option = 0; option < options.size(); option++) {
            TextField own = round.get(option);
            ProgressBar bar = Widgets.styled(new ProgressBar(0), style);
            bar.setMaxWidth(Double.MAX_VALUE);
            GridPane.setHgrow(bar, Priority.ALWAYS);
            Label percent = Widgets.named(Widgets.word("", "strong", "percent"), "share-" + own.getId());
            grid.addRow(3 * option + line, Widgets.word(name, "muted"), own, bar, percent);
            round.forEach(field -> field.textProperty().addListener((property, was, now) -> {
                int all = round.stream().mapToInt(Vote::hands).sum();
                bar.setProgress(hands(own) / Math.max(1.0, all));
                percent.setText(all == 0 ? "" : Numbers.percent(bar.getProgress()));
            }));
        }
    }

    private TextField field(String name, String id) {
        TextField field = Widgets.named(Widgets.unclipped(new TextField()), id);
        field.setPrefColumnCount(3);
        field.setAccessibleText(name);
        field.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("[0-9]{0,4}") ? change : null));
        field.setOnAction(
                event -> fields.get((fields.indexOf(field) + 1) % fields.size()).requestFocus());
        fields.add(field);
        return field;
    }

    private static int hands(TextField field) {
        return Integer.parseInt("0" + field.getText());
    }
}
