package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.study.LessonWalk;
import org.swarmschool.study.Standing;
import org.swarmschool.study.Task;
import org.swarmschool.study.ToolChoice;
import org.swarmschool.ui.bench.Offer;
import org.swarmschool.ui.bench.Throttle;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** Shows a {@link LessonWalk}: the text and tasks of one page. Turning a page sets the workbench up for it. */
public final class LessonPane extends VBox {
    private final Host host;
    private final Workbench bench;
    private final Lesson lesson;
    private final LessonWalk walk;
    private final Label counter = Widgets.named(Widgets.word("", "muted", "small"), "page-counter");
    private final HBox dots = Widgets.styled(new HBox(), "dots");
    private final VBox content = Widgets.styled(new VBox(), "content");
    private final ScrollPane scroller = Widgets.scrolling(content);
    private final Button below = Widgets.named(
            Widgets.button(
                    "",
                    Material2AL.ARROW_DOWNWARD,
                    () -> cardBelow().ifPresent(Widgets::reveal),
                    Styles.SMALL,
                    Styles.FLAT),
            "task-below");
    private final Button back =
            Widgets.named(Widgets.iconButton(say("lesson.back"), Material2AL.CHEVRON_LEFT, () -> turn(-1)), "back");
    private final Button next = Widgets.named(Widgets.button("", Material2AL.CHEVRON_RIGHT, this::onwards), "next");
    /** Holds the button that runs the page's task. It stands after Next, so that Next never moves. */
    private final HBox pinned = Widgets.styled(Widgets.growing(new HBox()), "pinned");

    private final Map<Task, TaskCard> taskCards = new LinkedHashMap<>();
    private final List<TaskCard> cards = new ArrayList<>();
    private final Throttle throttle = new Throttle(6);

    public LessonPane(Host host, Workbench bench, Lesson lesson, int firstPage) {
        this.host = host;
        this.bench = bench;
        this.lesson = lesson;
        walk = new LessonWalk(host.store(), lesson, host.look().get().presenting());
        getStyleClass().add("lesson");
        bench.setColumn(this);
        if (host.keepsProgress()) {
            bench.offerTips();
        }
        scroller.setPrefHeight(0);
        next.setContentDisplay(ContentDisplay.RIGHT);
        scroller.setFocusTraversable(true);
        scroller.setId("page");
        below.setFocusTraversable(false); // Tab scrolls to the task by itself
        getChildren()
                .addAll(
                        Widgets.styled(Widgets.row(counter, Widgets.growing(dots)), "head"),
                        Widgets.styled(Widgets.growing(new VBox(Widgets.growing(scroller), below)), "reader"),
                        bench.controls(),
                        Widgets.styled(Widgets.row(back, next, pinned), "foot"));
        for (int place : walk.places()) {
            Optional<Page> page = lesson.pages().stream().skip(place).findFirst();
            Button dot = Widgets.growing(Widgets.explained(
                    Widgets.button("", () -> open(place)), page.map(Page::title).orElse(say("summary.title"))));
            dot.getStyleClass().setAll("page-dot");
            dot.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("further"),
                    page.filter(Page::further).isPresent());
            dot.setMinWidth(0);
            dot.setFocusTraversable(false);
            dots.getChildren().add(dot);
        }
        bench.session().onFrame(frame -> {
            if (bench.session().isCurrent() && throttle.allows(frame)) {
                List.copyOf(cards).forEach(card -> card.show(frame));
            }
        });
        Stream.<ObservableValue<?>>of(
                        scroller.vvalueProperty(), scroller.viewportBoundsProperty(), content.heightProperty())
                .forEach(each -> each.addListener((property, was, now) -> Platform.runLater(this::showNextStep)));
        open(Math.min(firstPage, lesson.pages().size() - 1));
        host.watchLook(this, look -> {
            if (look.presenting() != walk.isBeforeClass()) {
                walk.setBeforeClass(look.presenting());
                write();
            }
        });
    }

    public Lesson lesson() {
        return lesson;
    }

    public int pageIndex() {
        return walk.pageIndex();
    }

    public Page page() {
        return walk.page();
    }

    /** Forwards or back by so many pages, if there is such a page. The summary follows the main pages. */
    public void turn(int by) {
        walk.turned(by).ifPresent(this::open);
    }

    /** What a clicker's forward key does: runs the page's prediction, then reveals it, then turns the page. */
    public void forward() {
        walk.due().map(taskCards::get).ifPresentOrElse(TaskCard::forward, () -> turn(1));
    }

    /** Stops any work that a task has under way. */
    public void leave() {
        cards.forEach(TaskCard::leave);
        cards.clear();
        taskCards.clear();
    }

    /** Shows the tools that the student should have now. Internal. */
    public void offerTools() {
        bench.session().tools().set(new ToolChoice(host.store()).onPage(lesson, walk.pageIndex()));
    }

    private void onwards() {
        if (walk.atEnd()) {
            host.lessonAfter(lesson).ifPresentOrElse(coming -> host.showLesson(coming, 0), host::showHome);
        } else {
            turn(1);
        }
    }

    private void open(int place) {
        int main = lesson.mainPages().size();
        int all = lesson.pages().size();
        boolean keepsScene = place == all && walk.pageIndex() == main - 1;
        walk.open(place);
        write();
        offerTools();
        if (!keepsScene) {
            bench.open(Opening.of(walk.setup()).playing(page().plays(), page().speed()), Offer.of(page()));
        }
        Widgets.show(bench.controls(), !walk.atSummary());
        counter.setText(walk.counter());
        back.setDisable(place == 0);
        next.setText(walk.onwards(host.lessonAfter(lesson).isPresent()));
        Set<String> seen = host.store().progress().seen();
        List<Integer> places = walk.places();
        for (int each : places) {
            Node dot = dots.getChildren().get(places.indexOf(each));
            dot.pseudoClassStateChanged(PseudoClass.getPseudoClass("present"), each == place);
            dot.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("seen"),
                    each < all
                            && seen.contains(Progress.key(lesson, lesson.pages().get(each))));
        }
    }

    private void goTo(Standing.Open open) {
        open(open.page());
        taskCards.forEach((task, card) -> {
            if (open.task().map(Task::key).equals(Optional.of(task.key()))) {
                Widgets.reveal(card);
            }
        });
    }

    private void write() {
        leave();
        PageContext context =
                new PageContext(host, bench.session(), lesson, page(), walk.isBeforeClass(), bench.drawer()::close);
        if (walk.atSummary()) {
            content.getChildren().setAll(LessonSummary.of(context, host.lessonAfter(lesson), this::goTo));
            aside("lesson.source", lesson.source(), context);
            scroller.setAccessibleText(say("summary.title"));
        } else {
            writePage(context);
        }
        pinRunButtons();
        bench.widenColumn(walk.atSummary() || !cards.isEmpty());
        scroller.setVvalue(0);
        Platform.runLater(this::showNextStep);
    }

    private void writePage(PageContext context) {
        Page page = page();
        walk.tasks().forEach(task -> taskCards.put(task, TaskCard.of(context, task)));
        cards.addAll(taskCards.values());
        int beforeQuiz = cards.size() - page.quiz().size() - page.sentences().size();
        page.sweep().ifPresent(plan -> cards.add(beforeQuiz, new SweepCard(context, plan)));
        content.getChildren()
                .setAll(Widgets.named(Widgets.text(page.title(), "heading"), "page-title"), context.prose(page.text()));
        if (!lesson.more().isEmpty() && !context.beforeClass()) {
            content.getChildren()
                    .add(Widgets.named(
                            Widgets.button(
                                    say("lesson.more"),
                                    Material2AL.CHROME_READER_MODE,
                                    () -> ReadMore.show(host, lesson),
                                    Styles.FLAT,
                                    Styles.ACCENT,
                                    Styles.SMALL,
                                    "link"),
                            "read-more"));
        }
        content.getChildren().addAll(cards);
        if (walk.place() == 0) {
            aside("lesson.goals", lesson.goals(), context);
        }
        scroller.setAccessibleText(page.title() + ". " + Markup.plain(page.text()));
    }

    private void pinRunButtons() {
        List<Button> buttons =
                cards.stream().flatMap(card -> card.runButton().stream()).toList();
        for (Button button : buttons) {
            button.setWrapText(true);
            button.setMinSize(0, USE_PREF_SIZE);
            button.getStyleClass().addListener((InvalidationListener) styles -> showNextStep());
        }
        pinned.getChildren().setAll(buttons);
        showNextStep();
    }

    /** The first task that is not done, if it goes on below what is in view. */
    private Optional<TaskCard> cardBelow() {
        return taskCards.entrySet().stream()
                .filter(entry -> !entry.getKey().isDone())
                .map(Map.Entry::getValue)
                .findFirst()
                .filter(card -> Widgets.canScrollDownTo(card));
    }

    /**
     * Highlights Next only when nothing else is left to do. Shows a button that scrolls to a task that is out of view.
     */
    private void showNextStep() {
        Widgets.setAccent(
                next,
                walk.tasks().stream().allMatch(Task::isDone)
                        && pinned.getChildren().stream()
                                .noneMatch(button -> button.getStyleClass().contains(Styles.ACCENT)));
        Optional<TaskCard> card = cardBelow();
        Widgets.show(below, card.isPresent());
        card.ifPresent(hidden -> below.setText(hidden.heading));
    }

    private void aside(String key, String markdown, PageContext context) {
        if (!markdown.isEmpty()) {
            content.getChildren()
                    .add(Widgets.styled(new VBox(Widgets.text(say(key), "section"), context.prose(markdown)), "aside"));
        }
    }
}
