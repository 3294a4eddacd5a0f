package org.swarmschool.ui.marking;

import static org.swarmschool.sim.Words.tr;

import java.util.Comparator;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.marking.Marks;
import org.swarmschool.marking.Tally;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.MarkdownView;
import org.swarmschool.ui.parts.SketchView;
import org.swarmschool.ui.parts.Widgets;

/** How the class answered each task, with the hardest first. It has no names, so the class may see it. */
final class TalliesView extends VBox {
    TalliesView(Host host, Marks marks) {
        setId("tallies");
        getStyleClass().add("stack");
        marks.tallies().stream()
                .filter(tally -> tally.answered() > 0)
                .sorted(Comparator.comparingDouble(Tally::shareRight))
                .forEach(tally -> getChildren().add(card(host, tally)));
    }

    private static Node card(Host host, Tally tally) {
        Lesson lesson = tally.item().lesson();
        VBox card = Widgets.styled(
                new VBox(
                        Widgets.row(
                                Widgets.text(tally.item().title(), "strong"),
                                Widgets.gap(),
                                Widgets.text(lesson.title(), "muted")),
                        new MarkdownView(host, tally.item().task().asked(), lesson)),
                "inset");
        tally.picture().ifPresent(picture -> {
            SketchView view = Widgets.styled(new SketchView(), "curve-pad");
            view.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
            view.setAccessibleText(tr("The answers of the class"));
            host.watchLook(view, look -> view.show((width, height) -> picture.sketch(width, height, look.theme())));
            card.getChildren().add(view);
        });
        for (Tally.Group group : tally.groups()) {
            ProgressBar bar = Widgets.unclipped(Widgets.styled(
                    new ProgressBar((double) group.students() / tally.answered()), group.right() ? "right" : "wrong"));
            bar.setAccessibleText(Markup.plain(group.label()));
            card.getChildren()
                    .add(Widgets.row(
                            Widgets.growing(
                                    new MarkdownView(host, (group.right() ? "✓ " : "✗ ") + group.label(), lesson)),
                            Widgets.word(Integer.toString(group.students()), "strong"),
                            bar));
        }
        return card;
    }
}
