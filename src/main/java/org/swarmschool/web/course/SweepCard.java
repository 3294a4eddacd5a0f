package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.swarmschool.drawing.ChartLayout;
import org.swarmschool.drawing.Panel;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lab.Evidence;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.SpeedDensity;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.Sweep;
import org.swarmschool.lab.SweepBook;
import org.swarmschool.lab.SweepMap;
import org.swarmschool.lab.SweepPlot;
import org.swarmschool.lab.SweepResults;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.SweepPlan;
import org.swarmschool.sim.Job;
import org.swarmschool.sim.Run;
import org.swarmschool.study.Notes;
import org.swarmschool.web.Chores;
import org.swarmschool.web.Dom;
import org.swarmschool.web.SketchCanvas;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** Runs a page's sweep between the frames, and plots it as the results come. A click on a point opens that run. */
final class SweepCard implements Card {
    private static final SweepBook BOOK = new SweepBook();

    /** Each page's last sweep. One that is unfinished waits while its page is not shown. */
    private static final Map<String, Map.Entry<SweepPlan, Job<SweepResults>>> JOBS = new HashMap<>();

    private final BenchView view;
    private final Supplier<SweepPlan> asked;
    private SweepPlan plan;
    private final HTMLElement note;
    private final HTMLElement box;
    private final SketchCanvas canvas;
    private final HTMLElement words;
    private final HTMLElement bar;
    private final HTMLElement button;
    private final HTMLSelectElement runs;
    private Optional<Runnable> cancel = Optional.empty();
    private Optional<SweepResults> results = Optional.empty();

    /** {@code asked} gives the sweep to make, each time that the button is pressed. */
    SweepCard(BenchView view, HTMLElement card, String about, Supplier<SweepPlan> asked) {
        this.view = view;
        this.asked = asked;
        plan = Optional.ofNullable(JOBS.get(view.key)).map(Map.Entry::getKey).orElseGet(asked);
        Dom.add(card, "p", about);
        box = Dom.named(Dom.role(Dom.add(card, "div.plot.sweep"), "img"), plan.describe());
        canvas = new SketchCanvas(box);
        words = Dom.role(Dom.add(card, "p#swept.muted"), "status");
        bar = Dom.named(Dom.add(card, "progress"), say("job.progress"));
        runs = Dom.named((HTMLSelectElement) Dom.add(card, "select"), tr("Open one of the runs"));
        button = Dom.add(card, "button#sweep.accent", say("sweep.run"));
        note = Dom.button(
                card,
                "#sweep-note",
                tr("Add to the notebook"),
                () -> results.ifPresent(all -> {
                    Progress.Entry entry = Notes.fresh(
                            tr(
                                    "{0} against {1}",
                                    plan.metric().label(), plan.parameter().label()),
                            false,
                            Evidence.ofSweep(all, plan.metric()));
                    view.site.storage().update(progress -> progress.noting(entry));
                    Dom.write(words, tr("The sweep is in your notebook."));
                }));
        Stream.of(box, bar, runs, note).forEach(part -> part.setHidden(true));
        Dom.<MouseEvent>hear(button, "click", event -> {
            if (event.getDetail() < 2) {
                cancel.ifPresentOrElse(
                        any -> {
                            JOBS.remove(view.key);
                            stop(say("job.cancelled"));
                        },
                        this::start);
            }
        });
        Dom.on(
                runs,
                "change",
                () -> results.filter(any -> runs.getSelectedIndex() > 0).ifPresent(all -> {
                    Sweep.Row row = all.rows().get(runs.getSelectedIndex() - 1);
                    open(all.sweep(), row.value(), row.seed());
                }));
        Dom.<MouseEvent>hear(box, "click", event -> results.ifPresent(all -> openAt(all, Dom.place(event, box))));
        Dom.onResize(box, any -> paint());
        Optional.ofNullable(JOBS.get(view.key)).ifPresent(kept -> follow(kept.getValue()));
    }

    @Override
    public void show(Frame frame) {
        if (cancel.isEmpty()) {
            paint();
        }
    }

    @Override
    public void leave() {
        cancel.ifPresent(Runnable::run);
    }

    /** What the student has changed on the page counts. */
    private void start() {
        SweepPlan wanted = asked.get();
        Run own = view.setup.run();
        Run base = view.bench
                .frame()
                .map(frame -> frame.sides().get(view.bench.side()))
                .filter(side -> side.run().model().equals(own.model()))
                .map(side -> side.run().restartedFrom(side.step()))
                .orElse(own);
        Job<SweepResults> job = Sweep.of(Subject.of(base.withSeed(1)), wanted).job();
        plan = wanted;
        view.bench.frame().filter(Frame::playing).ifPresent(any -> view.bench.seek(step -> step));
        JOBS.put(view.key, Map.entry(plan, job));
        follow(job);
        Dom.reveal(button);
    }

    private void follow(Job<SweepResults> job) {
        results = Optional.empty();
        box.setHidden(false);
        bar.setHidden(false);
        runs.setHidden(true);
        note.setHidden(true);
        Dom.write(words, "");
        Dom.write(button, say("cancel"));
        cancel = Optional.of(Chores.start(
                job,
                () -> {
                    bar.setAttribute("value", Double.toString(job.share()));
                    if (results.filter(old -> old.finished().size()
                                    == job.result().finished().size())
                            .isEmpty()) {
                        results = Optional.of(job.result());
                        paint();
                    }
                },
                this::finish));
    }

    private void finish(SweepResults all) {
        BOOK.keep(all);
        results = Optional.of(all);
        runs.clear();
        Dom.add(runs, "option", tr("Open one of the runs"));
        all.rows()
                .forEach(row -> Dom.add(
                        runs,
                        "option",
                        say(
                                "sweep.point",
                                all.sweep().describe(row.value()),
                                row.seed(),
                                plan.metric().brief(row.readings().get(plan.metric())))));
        runs.setHidden(false);
        note.setHidden(false);
        stop(say("sweep.done", all.sweep().runs())
                + (plan.second().isEmpty() && plot(all).isSpeedAgainstDensity() ? " " + tr(SpeedDensity.CREDIT) : ""));
        paint();
    }

    private void stop(String message) {
        leave();
        cancel = Optional.empty();
        bar.setHidden(true);
        Dom.write(words, message);
        Dom.write(button, say("sweep.run"));
    }

    private SweepPlot plot(SweepResults newest) {
        return new SweepPlot(BOOK.of(plan.parameter(), Optional.of(newest)), plan.metric());
    }

    private void paint() {
        results.<Panel>map(all -> plan.second().isPresent()
                        ? SweepMap.of(all, plan.metric())
                        : plot(all).chart(List.of()))
                .ifPresent(panel -> canvas.paint(panel.sketch(canvas.width(), canvas.height(), view.bench.theme())));
    }

    private void openAt(SweepResults all, Sketch.Point pixel) {
        if (plan.second().isPresent()) {
            SweepMap.of(all, plan.metric())
                    .cellAt(pixel, canvas.width(), canvas.height())
                    .ifPresent(cell -> open(all.sweep(), cell, 1));
        } else {
            SweepPlot plot = plot(all);
            plot.dotAt(new ChartLayout(plot.chart(List.of()), canvas.width(), canvas.height()), pixel)
                    .ifPresent(dot ->
                            open(dot.of().sweep(), dot.row().value(), dot.row().seed()));
        }
    }

    private void open(Sweep sweep, int value, long seed) {
        if (!view.bench.isLocked()) {
            view.bench.visit(Opening.of(sweep.subject(value, seed)).playing(true, view.bench.speed()));
            Dom.write(words, say("sweep.opened", sweep.describe(value), seed));
        }
    }
}
