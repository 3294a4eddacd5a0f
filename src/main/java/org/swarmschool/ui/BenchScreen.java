package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.PageTools.Tool;
import org.swarmschool.lesson.Progress;
import org.swarmschool.study.ToolChoice;
import org.swarmschool.ui.bench.Offer;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.course.LessonPane;
import org.swarmschool.ui.export.ExportDialog;
import org.swarmschool.ui.lab.SweepDialog;
import org.swarmschool.ui.parts.Widgets;
import org.swarmschool.ui.rules.RuleEditor;

/** A workbench under the top bar: alone in a sandbox, or with a lesson's pages beside it. */
final class BenchScreen implements Screen {

    private final BorderPane root = new BorderPane();
    private final Shell shell;
    private final Workbench bench;
    private final String title;
    private final Optional<LessonPane> lesson;
    private @Nullable RuleEditor editor;

    /**
     * The index of the page that was last shown, and whether the editor was opened by a page rather than by the user.
     */
    private int page = -1;

    private boolean openedByPage;

    private BenchScreen(Shell shell, Workbench bench, String title, Optional<LessonPane> lesson) {
        this.shell = shell;
        this.bench = bench;
        this.title = title;
        this.lesson = lesson;
        root.setTop(topBar());
        root.setCenter(bench);

        root.setMinSize(0, 0);
        lesson.ifPresent(pane -> bench.session().onFrame(frame -> followPage(pane)));
    }

    static BenchScreen sandbox(Shell shell, Opening opening) {
        Workbench bench = new Workbench(shell);
        bench.open(opening, Offer.EVERYTHING);
        return new BenchScreen(shell, bench, opening.subjects().get(0).model().title(), Optional.empty());
    }

    /** A sandbox whose bar leads back to where the user came from, and not to the course. */
    static BenchScreen visit(Shell shell, Opening opening, String title, Button back) {
        Workbench bench = new Workbench(shell);
        bench.open(opening, Offer.EVERYTHING);
        BenchScreen screen = new BenchScreen(shell, bench, title, Optional.empty());
        ((TopBar) screen.root.getTop()).getChildren().set(0, back);
        return screen;
    }

    static BenchScreen lesson(Shell shell, Lesson lesson, int page) {
        Workbench bench = new Workbench(shell);
        return new BenchScreen(shell, bench, lesson.title(), Optional.of(new LessonPane(shell, bench, lesson, page)));
    }

    /** Opens the editor of rules, and gives it the keyboard focus. */
    void editRules() {
        editor().open(true);
    }

    private RuleEditor editor() {
        if (editor == null) {
            editor = new RuleEditor(
                    shell, bench.session(), () -> lesson.map(pane -> Progress.key(pane.lesson(), pane.page())));
        }
        return editor;
    }

    private boolean editing() {
        return bench.drawer().showing().get().equals(RuleEditor.ID);
    }

    private void followPage(LessonPane pane) {
        if (page != pane.pageIndex()) {
            page = pane.pageIndex();
            if (pane.page().offersRules() && !editing()) {
                editor().open(false);
                bench.focusScene();
            } else if (!pane.page().offersRules() && openedByPage && editing()) {
                bench.drawer().close();
            }
            openedByPage = pane.page().offersRules();
        }
    }

    private TopBar topBar() {
        Session session = bench.session();
        ToggleButton compare = compareButton(session);
        Button sweep = TopBar.tool(
                "sweep",
                Material2MZ.STACKED_LINE_CHART,
                () -> session.whenSettled(() -> SweepDialog.show(shell, session)));
        sweep.disableProperty().bind(session.locked());
        Button rules = TopBar.tool("rules", Material2AL.EDIT, () -> {
            if (editing()) {
                bench.drawer().close();
            } else {
                editRules();
            }
        });
        Button export = TopBar.tool(
                "export", Material2MZ.SAVE_ALT, () -> session.whenSettled(() -> ExportDialog.show(shell, bench)));
        List<Labeled> tools = new ArrayList<>(List.of(compare, rules, sweep, export));
        lesson.ifPresent(pane -> tools.add(allTools(pane)));
        tools.add(TopBar.tool("present", Material2MZ.SLIDESHOW, () -> shell.present(true)));
        TopBar bar = new TopBar(shell, this, Optional.of(title), tools.toArray(Labeled[]::new));
        session.showWith(Tool.COMPARE, compare);
        session.showWith(Tool.RULES, rules);
        session.showWith(Tool.SWEEP, sweep);
        session.showWith(Tool.EXPORT, export);
        session.showWith(Tool.RUN, bar.lookup("#notebook"), bar.lookup("#theme"));
        return bar;
    }

    static ToggleButton compareButton(Session session) {
        ToggleButton compare = Widgets.named(
                Widgets.unclipped(Widgets.styled(
                        new ToggleButton(say("bar.compare"), new FontIcon(Material2AL.COMPARE)), Styles.FLAT)),
                "compare");
        compare.setTooltip(Widgets.tooltip(say("bar.compare.help")));
        compare.setOnAction(event -> {
            if (compare.isSelected()) {
                session.duplicate();
            } else {
                session.twin(Optional.empty());
            }
        });
        compare.disableProperty().bind(session.locked());
        session.onFrame(frame -> {
            if (session.isCurrent()) {
                compare.setSelected(frame.twinned());
            }
        });
        return compare;
    }

    private ToggleButton allTools(LessonPane pane) {
        ToggleButton all = Widgets.named(
                Widgets.unclipped(Widgets.styled(
                        new ToggleButton(say("bar.tools"), new FontIcon(Material2AL.BUILD)), Styles.FLAT)),
                "all-tools");
        ToolChoice choice = new ToolChoice(shell.store());
        all.setTooltip(Widgets.tooltip(say("bar.tools.help")));
        all.setSelected(choice.showsAll());
        all.setOnAction(event -> {
            choice.showAll(all.isSelected());
            pane.offerTools();
        });
        return all;
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Optional<Workbench> bench() {
        return Optional.of(bench);
    }

    @Override
    public Optional<LessonPane> lesson() {
        return lesson;
    }

    @Override
    public void close() {
        lesson.ifPresent(LessonPane::leave);
        bench.close();
    }
}
