package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.sim.Job;
import org.swarmschool.study.CurveTask;
import org.swarmschool.web.Chores;
import org.swarmschool.web.Dom;
import org.swarmschool.web.SketchCanvas;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** Shows a {@link CurveTask}, and works out its true curve between the frames. */
final class CurveCard implements Card {
    private final LessonView view;
    private final CurveTask task;
    private final HTMLElement pad;
    private final SketchCanvas canvas;
    private final HTMLElement advice;
    private final HTMLElement spoken;
    private final HTMLElement bar;
    private final HTMLElement outcome;
    private final HTMLElement button;
    private final Runnable showTerms;
    private Runnable cancel = () -> {};
    private Theme painted = Theme.LIGHT;
    private boolean down;
    private boolean keyed;

    CurveCard(LessonView view, CurveTask task) {
        this.view = view;
        this.task = task;
        HTMLElement card = Card.asking(view, task, tr("Draw your prediction"));
        pad = Dom.named(Dom.role(Dom.add(card, "div#curve.plot"), "application"), tr("Your curve"));
        pad.setTabIndex(0);
        pad.setAttribute("aria-describedby", "curve-advice curve-spoken");
        canvas = new SketchCanvas(pad);
        spoken = Dom.role(Dom.add(card, "p#curve-spoken"), "status");
        advice = Dom.add(card, "p#curve-advice.muted.terms");
        bar = Dom.named(Dom.add(card, "progress"), say("job.progress"));
        outcome = Card.outcome(card);
        button = Dom.button(card, "#run-curve.accent", say("predict.button.ASKING"), this::run);
        showTerms = Card.terms(card, card, task);
        listen();
        if (task.isDone()) {
            work(false);
        }
        refresh();
    }

    private void listen() {
        Dom.<MouseEvent>hear(pad, "pointerdown", event -> {
            Dom.capture(event);
            down = true;
            keyed = false;
            point(event);
        });
        Dom.hear(pad, "pointermove", this::point);
        Dom.on(pad, "lostpointercapture", () -> {
            down = false;
            task.lift();
            refresh();
        });
        Dom.<KeyboardEvent>hear(pad, "keydown", event -> {
            if (!event.isAltKey() && !event.isMetaKey() && task.press(event.getKey())) {
                event.preventDefault();
                keyed = true;
                refresh();
            }
        });
        Dom.onResize(pad, any -> paint());
    }

    private void point(MouseEvent event) {
        if (down) {
            task.point(Dom.place(event, pad), canvas.width(), canvas.height());
            paint();
        }
    }

    private void run() {
        if (!task.isSweep()) {
            view.bench.visit(Opening.of(view.page.setup().at(0)).playing(true, view.page.speed()));
        }
        work(true);
        pad.focus();
        refresh();
    }

    private void work(boolean scrolls) {
        Job<List<Point>> job = task.start();
        cancel = Chores.start(
                job,
                () -> {
                    bar.setAttribute("value", Double.toString(job.share()));
                    task.reached(job.result());
                    paint();
                },
                points -> {
                    task.measured(points);
                    task.feedback().forEach(line -> Card.verdict(outcome, line));
                    view.prose.add(outcome, task.explanation());
                    refresh();
                    if (scrolls) {
                        Dom.reveal(outcome);
                        Dom.reveal(pad);
                    }
                });
    }

    private void refresh() {
        Dom.toggle(pad, "data-drawing", task.canDraw());
        Dom.toggle(button, "disabled", !task.canStart());
        button.setHidden(task.stage() != CurveTask.Stage.DRAWING);
        bar.setHidden(task.stage() != CurveTask.Stage.RUNNING);
        Dom.write(advice, task.advice());
        Dom.write(spoken, task.describe());
        showTerms.run();
        paint();
    }

    private void paint() {
        painted = view.bench.theme();
        canvas.paint(task.sketch(canvas.width(), canvas.height(), painted, keyed));
    }

    @Override
    public void show(Frame frame) {
        if (painted != view.bench.theme()) {
            paint();
        }
    }

    /** The job goes on after the page is left if the report still lacks the true curve. */
    @Override
    public void leave() {
        if (task.hasTruth()) {
            cancel.run();
        }
    }
}
