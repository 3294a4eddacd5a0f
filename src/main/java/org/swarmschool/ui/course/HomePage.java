package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Subject;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Gallery;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Run;
import org.swarmschool.study.CourseOrder;
import org.swarmschool.study.Standing;
import org.swarmschool.ui.parts.AfterPaint;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** Cards for the course with the student's progress, for the demonstrations, and for a sandbox of each model. */
public final class HomePage extends VBox {
    private static final int COLUMNS = 4;

    /**
     * The number of cards that fill the window. Those below them are added after the first paint, which shortens
     * start-up.
     */
    private static final int IN_VIEW = 2 * COLUMNS;

    private final Host host;
    private final GridPane grid = Widgets.styled(new GridPane(), "tiles");
    private final Map<Card, Setup> covers = new LinkedHashMap<>();
    private final Covers painter;
    private final List<Lesson> own;
    private final UndoButton undo = new UndoButton(say("sequence.undo"), () -> show(Tab.DEMONSTRATIONS));
    private Optional<AfterPaint> rest = Optional.empty();
    private int row;
    private int column;

    /** The three sets of cards. */
    public enum Tab {
        COURSE,
        DEMONSTRATIONS,
        SANDBOXES
    }

    /** {@code own} are lessons from a teacher's folder, and {@code links} buttons to stand beside the first one. */
    @Deprecated
    public HomePage(Host host, Covers painter, List<Lesson> own, Node... links) {
        this(host, painter, own, Tab.COURSE, tab -> {}, links);
    }

    /** Opens at the tab {@code first}. {@code onTab} is called with each tab that the user goes to. */
    public HomePage(Host host, Covers painter, List<Lesson> own, Tab first, Consumer<Tab> onTab, Node... links) {
        this.host = host;
        this.painter = painter;
        this.own = own;
        getStyleClass().add("home");
        for (int i = 0; i < COLUMNS; i++) {
            ColumnConstraints quarter = new ColumnConstraints();
            quarter.setPercentWidth(100.0 / COLUMNS);
            grid.getColumnConstraints().add(quarter);
        }
        HBox tabs = Widgets.unclipped(Widgets.styled(new HBox(), "segments", "tabs"));
        ToggleGroup group = new ToggleGroup();
        for (Tab tab : Tab.values()) {
            ToggleButton button = Widgets.named(
                    new ToggleButton(say("home.tab." + tab)),
                    "tab-" + tab.name().toLowerCase(Locale.ROOT));
            button.setToggleGroup(group);
            button.setSelected(tab == first);
            button.setOnAction(event -> {
                button.setSelected(true);
                onTab.accept(tab);
                show(tab);
            });
            tabs.getChildren().add(button);
        }
        FlowPane buttons = Widgets.styled(
                new FlowPane(
                        tabs,
                        resumeButton(host.givenCourse()
                                .map(Course.Chapter::lessons)
                                .orElse(host.course().lessons()))),
                "tools");
        buttons.getChildren().addAll(links);
        VBox page = Widgets.styled(
                new VBox(
                        Widgets.text(say("home.headline"), "headline"),
                        Widgets.text(say("home.lead"), "lead"),
                        buttons,
                        grid),
                "page");
        if (!say("language.code").equals("en")) {
            page.getChildren().add(2, Widgets.text(say("language.note"), "muted", "small"));
        }
        getChildren().add(Widgets.scrolling(Widgets.centred(page)));
        show(first);
        host.watchLook(this, look -> painter.request(covers, look.theme()));
    }

    private void show(Tab tab) {
        rest.ifPresent(AfterPaint::stop);
        grid.getChildren().clear();
        covers.clear();
        row = 0;
        column = 0;
        switch (tab) {
            case COURSE -> addCourse();
            case DEMONSTRATIONS -> addDemonstrations();
            case SANDBOXES -> {
                addGroup(
                        say("home.sandboxes"),
                        Catalogue.MODELS.stream().map(this::card).toList());
                addGroup(
                        tr("Build your own: start from one of these, and change its rules"),
                        Gallery.all().slides().stream().map(this::card).toList());
            }
        }
        painter.request(covers, host.look().get().theme());
    }

    private void addCourse() {
        List<Lesson> course = host.course().lessons();
        host.givenCourse().ifPresent(given -> {
            List<Lesson> lessons = given.lessons();
            addGroup(
                    given.title(),
                    lessons.stream()
                            .map(lesson -> card(lesson, (lessons.indexOf(lesson) + 1) + ". " + lesson.title()))
                            .toList());
            column = COLUMNS;
        });
        if (!own.isEmpty()) {
            addGroup(
                    say("home.own"),
                    own.stream().map(lesson -> card(lesson, lesson.title())).toList());
        }
        Iterator<Course.Chapter> chapters = host.course().chapters().iterator();
        Runnable addNext = () -> {
            Course.Chapter chapter = chapters.next();
            addGroup(
                    chapter.title(),
                    chapter.lessons().stream()
                            .map(lesson -> card(lesson, (course.indexOf(lesson) + 1) + ". " + lesson.title()))
                            .toList());
        };
        while (chapters.hasNext() && covers.size() < IN_VIEW) {
            addNext.run();
        }
        rest = Optional.of(AfterPaint.run(() -> {
            while (chapters.hasNext()) {
                addNext.run();
            }
            if (getScene() != null) {
                painter.request(covers, host.look().get().theme());
            }
        }));
    }

    private void addDemonstrations() {
        Sequence mine = new Sequence(OwnSequence.slides(host));
        if (!mine.slides().isEmpty() || undo.isVisible()) {
            addGroup(
                    say("sequence.own"),
                    IntStream.range(0, mine.slides().size())
                            .mapToObj(i -> editable(card("scene-", mine, i), mine.slides(), i))
                            .toList());
            Button save = Widgets.named(
                    Widgets.button(say("sequence.save"), Material2MZ.SAVE_ALT, () -> OwnSequence.save(host)),
                    "save-sequence");
            save.setDisable(mine.slides().isEmpty());
            addLine(Widgets.row(save, undo));
        }
        Sequence all = Sequence.demonstrations();
        addGroup(
                say("home.demonstrations"),
                IntStream.range(0, all.slides().size())
                        .mapToObj(i -> card("demonstration-", all, i))
                        .toList());
        addLine(Widgets.text(say("sequence.hint"), "muted"));
    }

    private void addLine(Node line) {
        grid.add(line, 0, row + 2, COLUMNS, 1);
        row += 3;
        column = 0;
    }

    private Card card(String prefix, Sequence sequence, int index) {
        Sequence.Slide slide = sequence.slides().get(index);
        Card card = new Card(
                prefix + (index + 1),
                slide.question(),
                Catalogue.model(slide.setup().run().model()).title(),
                () -> host.showSequence(sequence, index));
        covers.put(card, prefix.equals("scene-") ? slide.setup() : Gallery.cover(slide.setup()));
        return card;
    }

    private Card editable(Card card, List<Sequence.Slide> slides, int index) {
        Sequence.Slide slide = slides.get(index);
        Button earlier =
                editButton("sequence.earlier", Material2AL.ARROW_BACK, () -> OwnSequence.moveEarlier(host, index));
        earlier.setDisable(index == 0);
        Button rename = Widgets.styled(
                Widgets.iconButton(
                        say("sequence.edit"),
                        Material2AL.EDIT,
                        () -> OwnSequence.offerToEdit(host, slide, () -> show(Tab.DEMONSTRATIONS))),
                "sequence-rename");
        return card.withTools(
                earlier,
                rename,
                Widgets.gap(),
                editButton(
                        "sequence.remove",
                        Material2AL.DELETE_OUTLINE,
                        () -> undo.offer(OwnSequence.remove(host, slide))));
    }

    private Button editButton(String key, Ikon icon, Runnable edit) {
        return Widgets.styled(
                Widgets.iconButton(say(key), icon, () -> {
                    edit.run();
                    show(Tab.DEMONSTRATIONS);
                }),
                key.replace('.', '-'));
    }

    private Button resumeButton(List<Lesson> course) {
        CourseOrder order = new CourseOrder(host.store(), course);
        Lesson lesson = order.toContinue();
        return Widgets.named(
                Widgets.button(order.invitation(), Material2MZ.PLAY_ARROW, () -> open(lesson), Styles.ACCENT),
                "resume");
    }

    private void open(Lesson lesson) {
        host.showLesson(lesson, new CourseOrder(host.store(), List.of(lesson)).pageToOpen(lesson));
    }

    /** A short group shares its row with the one before, if both fit. */
    private void addGroup(String title, List<Card> cards) {
        if (column > 0 && column + cards.size() > COLUMNS) {
            row += 2;
            column = 0;
        }
        grid.add(Widgets.text(title, "chapter"), column, row, Math.max(1, Math.min(COLUMNS, cards.size())), 1);
        for (Card card : cards) {
            if (column == COLUMNS) {
                row++;
                column = 0;
            }
            grid.add(card, column++, row + 1);
        }
    }

    private Card card(Lesson lesson, String title) {
        Standing standing = Standing.of(host.store(), lesson);
        String state;
        if (standing.pagesSeen() == 0) {
            state = say("home.minutes", lesson.minutes());
        } else if (!standing.hasSeenEveryPage()) {
            state = say("home.pages", standing.pagesSeen(), standing.pages());
        } else {
            state = standing.isDone()
                    ? say("home.done")
                    : say("home.open", standing.open().size());
        }
        Card card = new Card("lesson-" + lesson.id(), title, Markup.plain(lesson.summary()), () -> open(lesson))
                .withProgress(standing.share(), state);
        covers.put(card, lesson.cover());
        return card;
    }

    private Card card(Model<?> model) {
        Preset preset = model.presets().get(0);
        Run run = model.run(preset);
        Card card = new Card(
                "sandbox-" + model.id(),
                model.title(),
                model.summary(),
                () -> host.showSandbox(Opening.of(new Subject(model, run))));
        covers.put(card, Setup.of(run).at(preset.steps() / 4));
        return card;
    }

    private Card card(Sequence.Slide start) {
        Preset preset = Gallery.preset(start);
        Card card = new Card(
                "gallery-" + preset.id(),
                preset.label(),
                preset.help(),
                () -> host.showRules(
                        Opening.of(start.setup().plotting(start.plots())).playing(true, start.speed())));
        covers.put(card, Gallery.cover(start.setup()));
        return card;
    }
}
