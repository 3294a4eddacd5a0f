package org.swarmschool.ui.editor;

import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.editing.Advice;
import org.swarmschool.editing.Draft;
import org.swarmschool.editing.LessonEditor;
import org.swarmschool.editing.PageEdits;
import org.swarmschool.editing.PagePart;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Run;
import org.swarmschool.ui.bench.Throttle;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** The editor: the list of pages, and a page's words beside its live scene. */
public final class EditorPane extends BorderPane {
    private final Host host;
    private final Workbench bench;
    private final LessonEditor editor;
    private final Supplier<List<Lesson>> lessons;
    private final Runnable changed;
    private final Fields fields;
    private final PageScene scene;
    private final PageList list;
    private final VBox content = Widgets.styled(new VBox(), "content");
    private final VBox notes = Widgets.named(Widgets.styled(new VBox(), "tight", "page-notes"), "page-notes");
    private final ScrollPane scroller = Widgets.growing(Widgets.scrolling(content));
    private final Button keep = Widgets.named(
            Widgets.button(tr("Keep this scene"), this::keepScene, Styles.SMALL, Styles.ACCENT), "keep-scene");
    private final FlowPane tools = Widgets.styled(new FlowPane(), "tools", "foot");
    private final HBox pageTools = Widgets.row();
    private final PauseTransition quiet = new PauseTransition(Duration.millis(200));
    private String pageId = PageList.LESSON;

    /** Pages may be copied from the {@code lessons}. {@code changed} runs after each edit. */
    public EditorPane(
            Host host,
            Workbench bench,
            LessonEditor editor,
            String first,
            Supplier<List<Lesson>> lessons,
            Runnable changed) {
        this.host = host;
        this.bench = bench;
        this.editor = editor;
        this.lessons = lessons;
        this.changed = changed;
        fields = new Fields(host, editor, this::typed, this::edit);
        quiet.setOnFinished(event -> refresh());
        scene = new PageScene(host, bench);
        pageTools
                .getChildren()
                .addAll(
                        tool("page-up", tr("Move the page up"), Material2AL.ARROW_UPWARD, () -> move(-1)),
                        tool("page-down", tr("Move the page down"), Material2AL.ARROW_DOWNWARD, () -> move(1)),
                        tool(
                                "page-delete",
                                tr("Delete the page"),
                                Material2AL.DELETE_OUTLINE,
                                () -> edit(draft -> PageEdits.remove(draft, pageId))));
        MenuButton addPage = menu(
                "add-page",
                tr("Add a page"),
                item("page-of-scene", tr("With this scene"), () -> settled(this::addPage)),
                item("page-of-lesson", tr("From a lesson…"), this::copyPage));
        list = new PageList(
                host,
                editor,
                this::turnTo,
                this::showNotes,
                Widgets.styled(new VBox(addPage, pageTools), "page-tools"));
        addTools();
        keep.setMaxWidth(Double.MAX_VALUE);
        VBox.setMargin(keep, new Insets(4, 12, 4, 12));
        scroller.setPrefHeight(0);
        notes.setMinHeight(USE_PREF_SIZE);
        bench.setColumn(Widgets.styled(new VBox(scroller, notes, keep, tools, bench.controls()), "lesson", "editor"));
        bench.widenColumn(true);
        Throttle throttle = new Throttle(4);
        bench.session().onFrame(frame -> {
            if (throttle.allows(frame)) {
                offerToKeep();
            }
        });
        bench.session().camera().addListener((property, was, now) -> offerToKeep());
        setLeft(list);
        setCenter(bench);
        setMinSize(0, 0);
        open(first);
    }

    private void addTools() {
        tools.getChildren()
                .addAll(
                        action(
                                "ask-this",
                                tr("Ask this"),
                                tr("Makes a prediction from the run on the screen. To ask"
                                        + " about twins, first press Compare and change twin B."),
                                this::ask),
                        action(
                                "make-challenge",
                                tr("Make this a challenge"),
                                tr("First change the settings until the result is good. They become the solution."),
                                this::challenge),
                        menu(
                                "add-part",
                                tr("Add"),
                                item(
                                        "add-quiz",
                                        PagePart.Kind.QUIZ.label(),
                                        () -> add(draft -> PagePart.addQuiz(draft, pageId, editor.newId("quiz")))),
                                item(
                                        "add-sentence",
                                        PagePart.Kind.EXPLAIN.label(),
                                        () -> add(draft -> PagePart.addSentence(draft, pageId, editor.newId("why")))),
                                item(
                                        "add-calculation",
                                        PagePart.Kind.CALCULATIONS.label(),
                                        () -> add(
                                                draft -> PagePart.addCalculation(draft, pageId, editor.newId("sum")))),
                                item(
                                        "add-picture",
                                        tr("A picture…"),
                                        () -> Choosers.open(host, tr("A picture…"))
                                                .ifPresent(this::addPicture))),
                        action(
                                "choose-controls",
                                tr("Sliders and plots"),
                                tr("Choose what students get on this page."),
                                page -> scene.choose(page, chosen -> show(page, chosen))));
    }

    /** The id of the page that is open, or empty for the whole lesson's words. */
    public String pageId() {
        return pageId;
    }

    public void addPicture(Path file) {
        page().ifPresent(page -> edit(draft -> PageWords.withPicture(draft, page.id(), file)));
    }

    /** Runs an undo, a redo or another change from outside, and goes to the page that it changed. */
    public void follow(Runnable change) {
        endTyping();
        LessonEditor.State before = editor.state();
        change.run();
        if (!before.equals(editor.state())) {
            Draft draft = editor.draft();
            Predicate<String> differs = id -> before.page(id).isEmpty()
                    || !before.page(id).equals(editor.state().page(id));
            boolean stays = page().isPresent() && differs.test(pageId);
            open(
                    stays
                            ? pageId
                            : draft.pageIds().stream()
                                    .filter(differs)
                                    .findFirst()
                                    .orElse(nearest(before)));
        }
    }

    /** Keeps all that is on the screen. A task's scene is kept only on request, for trying the task changes it. */
    public void keepAll() {
        endTyping();
        page().filter(page -> page.prediction().isEmpty()
                        && page.challenge().isEmpty()
                        && page.curve().isEmpty())
                .ifPresent(page -> attempt(() -> scene.changed(page)
                        .ifPresent(seen -> editor.edit(draft -> PageEdits.show(draft, page, seen)))));
    }

    public void close() {
        keepAll();
        quiet.stop();
        list.stop();
    }

    private Optional<Page> page() {
        return editor.state().page(pageId);
    }

    private String nearest(LessonEditor.State before) {
        List<String> ids = editor.draft().pageIds();
        return pageId.equals(PageList.LESSON) || ids.contains(pageId)
                ? pageId
                : ids.get(Math.min(ids.size() - 1, before.draft().pageIds().indexOf(pageId)));
    }

    private void turnTo(String id) {
        if (!id.equals(pageId)) {
            keepAll();
            open(id);
        }
    }

    private void open(String id) {
        if (!id.equals(pageId)) {
            scroller.setVvalue(0);
        }
        pageId = editor.state().page(id).isPresent() ? id : PageList.LESSON;
        content.getChildren()
                .setAll(page().isPresent() ? PageWords.ofPage(fields, pageId) : PageWords.ofLesson(fields));

        Stream.of(tools, pageTools, bench.controls()).forEach(part -> Widgets.show(part, page().isPresent()));
        Widgets.show(keep, false);
        scene.show(page().orElse(editor.lesson().pages().get(0)));
        refresh();
    }

    /** The rest of the screen follows when the keys pause. */
    private void typed() {
        changed.run();
        quiet.playFromStart();
    }

    private void refresh() {
        list.show(pageId);
        page().ifPresent(page -> content.getChildren().stream()
                .filter(PartCard.class::isInstance)
                .forEach(card -> ((PartCard) card).show(page)));
        showNotes();
        changed.run();
    }

    private void showNotes() {
        notes.getChildren().clear();
        page().map(list::faults)
                .orElse(List.of())
                .forEach(fault -> notes.getChildren().add(Widgets.text(fault, "fails", "small")));
        page().map(page -> Advice.onPage(editor, page))
                .orElseGet(() -> Advice.onLesson(editor))
                .forEach(advice -> notes.getChildren().add(Widgets.text(advice, "flag", "small")));
        if (page().filter(editor::isRevised).isPresent()) {
            notes.getChildren()
                    .addAll(
                            Widgets.text(
                                    tr("A task here asks something new, so earlier"
                                            + " answers to this page no longer count."),
                                    "muted",
                                    "small"),
                            Widgets.named(
                                    Widgets.button(
                                            tr("It was only a correction"),
                                            () -> follow(() -> editor.keepAnswers(pageId)),
                                            Styles.SMALL),
                                    "only-correction"));
        }
        Widgets.show(notes, !notes.getChildren().isEmpty());
    }

    private void offerToKeep() {
        if (bench.session().isCurrent()) {
            Widgets.show(keep, page().flatMap(scene::changed).isPresent());
        }
    }

    private void keepScene() {
        settled(page -> scene.changed(page).ifPresent(seen -> show(page, seen)));
    }

    private void show(Page page, Sequence.Slide seen) {
        edit(draft -> PageEdits.show(draft, page, seen));
    }

    private void edit(UnaryOperator<Draft> edit) {
        attempt(() -> follow(() -> editor.edit(edit)));
    }

    /** Adds a part, and goes to its first empty field. */
    private void add(UnaryOperator<Draft> edit) {
        edit(edit);
        focusEmptyField(2);
    }

    private void focusEmptyField(int from) {
        applyCss();
        layout();
        content.getChildren().stream()
                .skip(from)
                .flatMap(WordsField::within)
                .filter(field ->
                        field.area.getText().isEmpty() && field.area.getId().startsWith("heading"))
                .findFirst()
                .ifPresent(WordsField::edit);
    }

    private void move(int by) {
        int place = editor.draft().pageIds().indexOf(pageId) + by;
        if (place >= 0 && place < editor.lesson().pages().size()) {
            edit(draft -> PageEdits.move(draft, pageId, place));
        }
    }

    private int nextPlace() {
        return page().isPresent()
                ? editor.draft().pageIds().indexOf(pageId) + 1
                : editor.lesson().pages().size();
    }

    private void addPage(Page shown) {
        scene.read(shown, false).ifPresent(seen -> {
            keepAll();
            edit(draft -> PageEdits.add(draft, editor.newId("page"), nextPlace(), seen));
            focusEmptyField(0);
        });
    }

    private void copyPage() {
        ComboBox<Lesson> lesson =
                Widgets.named(Widgets.dropDown(tr("Lesson"), lessons.get(), Lesson::title), "copy-lesson");
        VBox pages = Widgets.styled(new VBox(), "scene-form");
        lesson.valueProperty()
                .addListener((property, was, from) -> pages.getChildren()
                        .setAll(from.pages().stream()
                                .map(page -> Widgets.named(
                                        Widgets.button(
                                                Markup.plain(page.title()),
                                                () -> {
                                                    host.overlays().closeDialog();
                                                    keepAll();
                                                    edit(draft -> PageEdits.copy(
                                                            draft, editor.newId(page.id()), nextPlace(), from, page));
                                                },
                                                Styles.FLAT,
                                                Styles.ACCENT),
                                        "copy-" + page.id()))
                                .toList()));
        lesson.setValue(lessons.get().get(0));
        host.overlays().dialog(tr("Copy a page"), Widgets.column(lesson, Widgets.scrolling(pages)));
    }

    /** Twin A becomes the page's run, and twin B the prediction's. */
    private void ask(Page page) {
        bench.session().pause();
        Sequence.Slide seen = scene.read(page, false).orElseThrow();
        Sequence.Slide alone = new Sequence.Slide(
                "",
                seen.setup().showing(seen.setup().run(), Optional.empty()),
                seen.controls(),
                seen.plots(),
                seen.speed());
        new TrialForm.Ask(host, seen.setup().runs(), asked -> {
                    scene.forget();
                    edit(draft -> asked.addTo(PageEdits.show(draft, page, alone), page));
                })
                .show(bench.session().plots(), scene.step());
    }

    private void challenge(Page page) {
        Run start = page.setup().run();
        List<Run> seen = scene.runs(page);
        Run played = seen.get(seen.size() - 1);
        if (!played.model().equals(start.model())
                || !played.start().differingFrom(start.start()).parameters().stream()
                        .anyMatch(each -> each.effect() != Effect.VIEW)) {
            throw new BadInput(tr("First keep the scene that students should start from. Then change"
                    + " its settings until the result is good, and choose this again."));
        }
        bench.session().pause();
        new TrialForm.Goal(host, List.of(start, start.with(played.start())), goal -> {
                    scene.forget();
                    edit(draft -> goal.addTo(draft, page));
                })
                .show(bench.session().plots(), scene.step());
    }

    /** Waits until the screen shows all that the teacher has done. */
    private void settled(Consumer<Page> action) {
        bench.session()
                .whenSettled(() -> attempt(() ->
                        action.accept(page().orElse(editor.lesson().pages().get(0)))));
    }

    private void endTyping() {
        attempt(() -> editor.endTyping()
                .ifPresent(file -> host.overlays()
                        .notice(tr("The lesson could not take your last words. They are kept in {0}.", file))));
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (BadInput e) {
            host.report(e);
        }
    }

    private Button action(String id, String words, String help, Consumer<Page> action) {
        Button button = Widgets.named(Widgets.button(words, () -> settled(action), Styles.SMALL), id);
        button.setTooltip(Widgets.tooltip(help));
        return button;
    }

    private static Button tool(String id, String name, Ikon icon, Runnable action) {
        return Widgets.named(Widgets.iconButton(name, icon, action), id);
    }

    private static MenuItem item(String id, String words, Runnable action) {
        MenuItem item = Widgets.item(words, action);
        item.setId(id);
        return item;
    }

    private static MenuButton menu(String id, String words, MenuItem... items) {
        return Widgets.named(
                Widgets.styled(new MenuButton(words, new FontIcon(Material2AL.ADD), items), Styles.SMALL), id);
    }
}
