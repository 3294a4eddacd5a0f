package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.drawing.Pen;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.lab.Opening;
import org.swarmschool.sim.Job;
import org.swarmschool.study.CurveTask;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Look;
import org.swarmschool.ui.parts.SketchView;
import org.swarmschool.ui.parts.Widgets;

/** Shows a {@link CurveTask}, and works out its true curve on another thread. */
final class CurveCard extends TaskCard {
    /** The work is shown in so many parts. */
    private static final int PARTS = 50;

    private final CurveTask task;
    private final SketchView pad = Widgets.named(Widgets.styled(new SketchView(), "curve-pad"), "curve");
    private final Label advice = Widgets.text("", "muted", "small");
    private final ProgressBar bar = Widgets.styled(new ProgressBar(0), Styles.SMALL);
    private final VBox outcome = Widgets.named(Widgets.column(), "curve-outcome");
    private final Button button = Widgets.named(
            Widgets.button(say("predict.button.ASKING"), Material2MZ.PLAY_ARROW, this::forward), "run-curve");
    private Optional<Thread> working = Optional.empty();

    CurveCard(PageContext context, CurveTask task) {
        super(context, tr("Draw your prediction"), Material2AL.GESTURE);
        this.task = task;
        bar.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(context.prose(task.asked()), pad, advice, terms, bar, outcome);
        Widgets.show(outcome, false);
        pad.setFocusTraversable(true);
        pad.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        pad.setOnMousePressed(this::point);
        pad.setOnMouseDragged(this::point);
        pad.setOnMouseReleased(event -> {
            task.lift();
            refresh();
        });
        pad.setOnScroll(event -> {
            if (event.isDirect() && task.canDraw()) { // a finger that draws must not scroll the page
                event.consume();
            }
        });
        pad.setOnKeyPressed(event -> {
            if (task.press(event.getCode().name())) {
                event.consume();
                refresh();
            }
        });
        pad.focusedProperty().addListener((property, was, now) -> paint());
        pad.focusVisibleProperty().addListener((property, was, now) -> Widgets.reveal(pad));
        context.host().watchLook(this, look -> paint());
        if (task.isDone()) {
            work(false);
        }
        refresh();
    }

    @Override
    Optional<Button> runButton() {
        return Optional.of(button);
    }

    @Override
    void forward() {
        if (task.stage() == CurveTask.Stage.DRAWING) {
            if (!task.isSweep()) {
                context.session()
                        .visit(Opening.of(context.page().setup().at(0))
                                .playing(true, context.page().speed()));
            }
            work(true);
            pad.requestFocus();
            refresh();
            Widgets.reveal(pad);
        }
    }

    private void point(MouseEvent event) {
        double scale = SketchView.panelScale(context.host().look().get(), pad.getWidth());
        task.point(
                new Point(event.getX() / scale, event.getY() / scale), pad.getWidth() / scale, pad.getHeight() / scale);
        pad.requestFocus();
        event.consume();
        paint();
    }

    private void work(boolean scrolls) {
        Job<List<Point>> job = task.start();
        working = Optional.of(Background.run(
                "curve",
                () -> perform(job),
                points -> {
                    if (context.host().window().isShowing()) {
                        task.measured(points);
                        task.feedback().forEach(line -> outcome.getChildren().add(verdict(line)));
                        outcome.getChildren().add(context.prose(task.explanation()));
                        Widgets.show(outcome, true);
                        refresh();
                        if (scrolls) {
                            Widgets.reveal(outcome);
                            Widgets.reveal(pad);
                        }
                    }
                },
                context.host()));
    }

    private List<Point> perform(Job<List<Point>> job) {
        int shown = 0;
        while (job.advance() && !Thread.currentThread().isInterrupted()) {
            if (PARTS * job.share() >= shown + 1) {
                double share = (double) ++shown / PARTS;
                List<Point> soFar = job.result();
                Platform.runLater(() -> {
                    task.reached(soFar);
                    bar.setProgress(share);
                    paint();
                });
            }
        }
        return job.result();
    }

    private void refresh() {
        button.setDisable(!task.canStart() && !(context.beforeClass() && task.canDraw()));
        Widgets.setAccent(button, task.canDraw());
        Widgets.show(button, task.stage() != CurveTask.Stage.ANSWERED);
        Widgets.show(bar, task.stage() == CurveTask.Stage.RUNNING);
        pad.setCursor(task.canDraw() ? Cursor.CROSSHAIR : Cursor.DEFAULT);
        pad.setAccessibleText(task.describe());
        pad.setAccessibleHelp(task.advice());
        write(advice, task.advice());
        showTerms(task);
        paint();
    }

    private void paint() {
        Look look = context.host().look().get();
        pad.show((width, height) -> {
            double scale = SketchView.panelScale(look, width);
            return new Pen()
                    .place(task.sketch(width / scale, height / scale, look.theme(), pad.isFocused()), 0, 0, scale)
                    .sketch(width, height);
        });
    }

    /** A student's job goes on after the page is left, so that the report gets the true curve. */
    @Override
    void leave() {
        if (context.beforeClass() || task.hasTruth()) {
            working.ifPresent(Thread::interrupt);
        }
    }
}
