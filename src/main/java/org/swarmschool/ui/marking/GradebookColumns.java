package org.swarmschool.ui.marking;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.swarmschool.marking.Gradebook;
import org.swarmschool.ui.parts.Widgets;

/** The choice of a gradebook's columns: where the marks go, and which say who a student is. */
final class GradebookColumns extends VBox {
    private final Gradebook book;
    private final Runnable onChange;
    private final ComboBox<String> id;
    private final ComboBox<String> name;
    private final ComboBox<String> secondName;
    private final ComboBox<String> marks;

    GradebookColumns(Gradebook book, Runnable onChange) {
        this.book = book;
        this.onChange = onChange;
        getStyleClass().add("tight");
        List<String> headers =
                Stream.concat(Stream.of(""), book.headers().stream()).toList();
        List<String> names =
                Stream.concat(book.nameColumns().stream(), Stream.of("", "")).toList();
        VBox who = Widgets.styled(new VBox(), "tight");
        marks = add(this, "mark-column", tr("Column for the marks"), book.columns(), book.column());
        id = add(who, "mark-id", tr("Column of ids"), headers, book.idColumn().or(() -> Optional.of("")));
        name = add(who, "mark-name", tr("Column of names"), headers, Optional.of(names.get(0)));
        secondName =
                add(who, "mark-second-name", tr("Second column of names, if any"), headers, Optional.of(names.get(1)));
        Hyperlink more = Widgets.named(new Hyperlink(tr("Choose the other columns")), "mark-columns");
        more.setOnAction(event -> getChildren().set(getChildren().indexOf(more), who));
        getChildren().add(book.knowsStudents() ? more : who);
    }

    /** It has no column for the marks while that column also identifies the students. */
    Gradebook chosen() {
        Gradebook identified = book.identifiedBy(
                Optional.of(id.getValue()).filter(header -> !header.isEmpty()),
                Stream.of(name.getValue(), secondName.getValue())
                        .filter(header -> !header.isEmpty())
                        .distinct()
                        .toList());
        return Optional.ofNullable(marks.getValue())
                .filter(identified.columns()::contains)
                .map(identified::into)
                .orElse(identified);
    }

    private ComboBox<String> add(VBox parent, String key, String label, List<String> headers, Optional<String> chosen) {
        ComboBox<String> box = Widgets.named(
                Widgets.dropDown(label, headers, header -> header.isEmpty() ? tr("No column") : header), key);
        box.setPromptText(tr("Choose the column"));
        box.setPrefWidth(0);
        chosen.ifPresent(box::setValue);
        // Marking takes the keyboard's focus, which would close an open list at the first arrow key.
        Runnable changed = () -> {
            if (!box.isShowing()) {
                onChange.run();
                box.requestFocus();
            }
        };
        box.setOnAction(event -> changed.run());
        box.setOnHidden(event -> changed.run());
        parent.getChildren().addAll(Widgets.text(label, "muted"), box);
        return box;
    }
}
