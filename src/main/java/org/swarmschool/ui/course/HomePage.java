package org.swarmschool.ui.course;

import static org.swarmschool.ui.parts.Phrases.say;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Subject;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Run;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Phrases;
import org.swarmschool.ui.parts.Widgets;

/** The course as cards with the student's progress, and a sandbox for each model. */
public final class HomePage extends VBox {
    private static final int COLUMNS = 4;

    private final Host host;
    private final GridPane grid = Widgets.styled(new GridPane(), "tiles");
    private final Map<Card, Setup> covers = new LinkedHashMap<>();
    private int row;
    private int column;

    /** {@code own} are lessons from a teacher's folder, and {@code links} buttons to stand beside the first one. */
    public HomePage(Host host, Covers painter, List<Lesson> own, Node... links) {
        this.host = host;
        getStyleClass().add("home");
        for (int i = 0; i < COLUMNS; i++) {
            ColumnConstraints quarter = new ColumnConstraints();
            quarter.setPercentWidth(100.0 / COLUMNS);
            grid.getColumnConstraints().add(quarter);
        }
        List<Lesson> course = host.course().lessons();
        if (!own.isEmpty()) {
            addGroup(
                    say("home.own"),
                    own.stream().map(lesson -> card(lesson, lesson.title())).toList());
        }
        for (Course.Chapter chapter : host.course().chapters()) {
            addGroup(
                    chapter.title(),
                    chapter.lessons().stream()
                            .map(lesson -> card(lesson, (course.indexOf(lesson) + 1) + ". " + lesson.title()))
                            .toList());
        }
        addGroup(
                say("home.sandboxes"), Catalogue.MODELS.stream().map(this::card).toList());
        FlowPane buttons = Widgets.styled(new FlowPane(resumeButton(course)), "tools");
        buttons.getChildren().addAll(links);
        VBox page = Widgets.styled(
                new VBox(
                        Widgets.text(say("home.headline"), "headline"),
                        Widgets.text(say("home.lead"), "lead"),
                        buttons,
                        grid),
                "page");

        getChildren().add(Widgets.scrolling(Widgets.centred(page)));
        host.watchLook(this, look -> painter.request(covers, look.theme()));
    }

    private Button resumeButton(List<Lesson> course) {
        Progress progress = host.store().progress();
        List<Lesson> unfinished = course.stream()
                .filter(lesson -> progress.pagesSeen(lesson) < lesson.pages().size())
                .toList();
        Lesson lesson = unfinished.stream()
                .filter(each -> progress.last().startsWith(each.id() + "/"))
                .findFirst()
                .or(() -> unfinished.stream().findFirst())
                .orElse(course.get(0));
        String words = progress.seen().isEmpty() ? say("home.start") : say("home.resume", lesson.title());
        return Widgets.named(
                Widgets.button(
                        words,
                        Material2MZ.PLAY_ARROW,
                        () -> host.showLesson(lesson, progress.resumeAt(lesson)),
                        Styles.ACCENT),
                "resume");
    }

    /** A short group shares its row with the one before, if both fit. */
    private void addGroup(String title, List<Card> cards) {
        if (column > 0 && column + cards.size() > COLUMNS) {
            row += 2;
            column = 0;
        }
        grid.add(Widgets.text(title, "chapter"), column, row, Math.min(COLUMNS, cards.size()), 1);
        for (Card card : cards) {
            if (column == COLUMNS) {
                row++;
                column = 0;
            }
            grid.add(card, column++, row + 1);
        }
    }

    private Card card(Lesson lesson, String title) {
        Progress progress = host.store().progress();
        long seen = progress.pagesSeen(lesson);
        int pages = lesson.pages().size();
        String state = seen == 0
                ? say("home.minutes", lesson.minutes())
                : seen == pages ? say("home.done") : say("home.pages", seen, pages);
        Card card = new Card(
                        "lesson-" + lesson.id(),
                        title,
                        Markup.plain(lesson.summary()),
                        () -> host.showLesson(lesson, progress.resumeAt(lesson)))
                .withProgress((double) seen / pages, state);
        covers.put(card, lesson.cover());
        return card;
    }

    private Card card(Model<?> model) {
        Preset preset = model.presets().get(0);
        Run run = model.run(preset);
        Card card = new Card(
                "sandbox-" + model.id(),
                Phrases.translated(model.title()),
                Phrases.translated(model.summary()),
                () -> host.showSandbox(Opening.of(new Subject(model, run))));
        covers.put(card, Setup.of(run).at(preset.steps() / 4));
        return card;
    }
}
