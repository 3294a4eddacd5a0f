package org.swarmschool.ui.controls;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.sim.Choice;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Table;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** A list with a way to remove each row, and a form, made of the columns' own controls, to add one. */
final class TableEditor implements Editor {
    /** The most rows that are listed. For a longer list, only the number of rows is shown. */
    private static final int MOST_LISTED = 12;

    private final Host host;
    private final Table table;
    private final Consumer<Settings> onEdit;
    private final VBox box = Widgets.styled(new VBox(), "rows");
    private Settings shown = Settings.NONE;
    private Settings draft;

    TableEditor(Host host, Table table, Consumer<Settings> onEdit) {
        this.host = host;
        this.table = table;
        this.onEdit = onEdit;
        draft = Settings.standard(table.columns());
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void show(Settings settings) {
        List<Settings> rows = settings.get(table);
        if (shown.equals(Settings.of(table, rows))) {
            return;
        }
        shown = Settings.of(table, rows);
        box.getChildren().clear();
        if (rows.size() > MOST_LISTED) {
            box.getChildren().add(line(say("table.rows", rows.size()), Settings.of(table, List.of())));
        } else {
            IntStream.range(0, rows.size())
                    .mapToObj(i -> line(describe(rows.get(i)), table.removing(shown, i)))
                    .forEach(box.getChildren()::add);
        }
        Button add = Widgets.named(
                Widgets.button(say("table.add"), Material2AL.ADD, this::openForm, Styles.SMALL), "add-" + table.key());
        add.setDisable(rows.size() >= table.maxRows());
        box.getChildren().add(add);
    }

    private HBox line(String words, Settings removal) {
        return Widgets.row(
                Widgets.text(words, "muted"),
                Widgets.gap(),
                Widgets.styled(
                        Widgets.iconButton(say("table.remove", words), Material2AL.CLOSE, () -> onEdit.accept(removal)),
                        "help"));
    }

    private String describe(Settings row) {
        return table.written(row).stream()
                .filter(column -> column.mattersUnder(row))
                .map(column ->
                        (column instanceof Choice ? "" : column.label() + " ") + ParameterControl.inWords(column, row))
                .collect(Collectors.joining(" · "));
    }

    private void openForm() {
        List<ParameterControl> fields = new ArrayList<>();
        for (Parameter<?> column : table.columns()) {
            fields.add(new ParameterControl(host, column, edit -> {
                draft = draft.with(edit);
                fields.forEach(field -> field.show(draft));
            }));
        }
        fields.forEach(field -> field.show(draft));
        VBox form = Widgets.styled(Widgets.column(Widgets.text(table.help(), "muted")), "form");
        form.getChildren().addAll(fields);
        Runnable add = () -> {
            host.overlays().closeDialog();
            onEdit.accept(table.adding(shown, draft));
        };
        host.overlays()
                .dialog(
                        table.label(),
                        Widgets.scrolling(form),
                        Widgets.named(Widgets.button(say("table.confirm"), add, Styles.ACCENT), "confirm"));
    }
}
