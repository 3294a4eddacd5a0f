package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.study.Standing;
import org.swarmschool.study.Weights;
import org.swarmschool.ui.parts.Widgets;

/** What follows a lesson's last page: what it taught, what is still to do, and the next lesson. */
final class LessonSummary {
    private LessonSummary() {}

    /** {@code open} goes to something that is still to do. */
    static List<Node> of(PageContext context, Optional<Lesson> next, Consumer<Standing.Open> open) {
        Lesson lesson = context.lesson();
        Standing standing = Standing.of(context.host().store(), lesson);
        List<Node> parts = new ArrayList<>();
        parts.add(Widgets.named(Widgets.text(say("summary.title"), "heading"), "page-title"));
        if (!lesson.goals().isEmpty()) {
            parts.add(part(say("summary.learnt"), context.prose(lesson.goals())));
        }
        if (!context.beforeClass()) {
            parts.add(
                    standing.isDone()
                            ? TaskCard.verdict(true, say("summary.done"))
                            : openTasks(lesson, standing, open));
            Weights.Score score = Weights.EQUAL.score(context.host().store(), List.of(lesson));
            if (score.possible() > 0) {
                parts.add(Widgets.named(
                        part(
                                say("summary.points"),
                                Widgets.text(score.describe(), "strong"),
                                Widgets.text(say("summary.weights"), "muted"),
                                Widgets.button(say("notebook.export"), context.host()::exportReport, Styles.SMALL)),
                        "points"));
            }
        }
        Node[] further = IntStream.range(
                        lesson.mainPages().size(), lesson.pages().size())
                .mapToObj(page -> link(
                        lesson.pages().get(page).title(), () -> open.accept(new Standing.Open(page, Optional.empty()))))
                .toArray(Node[]::new);
        if (further.length > 0) {
            parts.add(Widgets.named(part(say("summary.further"), further), "going-further"));
        }
        next.ifPresent(coming -> parts.add(
                part(say("summary.next"), Widgets.text(coming.title(), "strong"), context.prose(coming.summary()))));
        return parts;
    }

    private static Node openTasks(Lesson lesson, Standing standing, Consumer<Standing.Open> open) {
        VBox card = Widgets.named(
                Widgets.styled(part(say("summary.open", standing.open().size())), "inset"), "open-tasks");
        for (Standing.Open each : standing.open()) {
            card.getChildren().add(link(each.describe(lesson), () -> open.accept(each)));
        }
        return card;
    }

    private static Hyperlink link(String words, Runnable action) {
        Hyperlink link = Widgets.styled(new Hyperlink(words), "open-task");
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setMinHeight(Region.USE_PREF_SIZE);
        link.setOnAction(event -> action.run());
        return link;
    }

    private static VBox part(String heading, Node... content) {
        VBox part = Widgets.styled(new VBox(Widgets.text(heading, "section")), "summary-part");
        part.getChildren().addAll(content);
        return part;
    }
}
