package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;

import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Measurement;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Prediction;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.study.PredictionTask;
import org.swarmschool.web.Chores;
import org.swarmschool.web.Control;
import org.swarmschool.web.Dom;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** Shows a {@link PredictionTask}, plays its run, and measures that between the frames. */
final class PredictionCard implements Card {
    private final LessonView view;
    private final PredictionTask task;
    private final HTMLElement input;
    private final HTMLElement bar;
    private final HTMLElement outcome;
    private final HTMLElement button;
    private final Runnable showTerms;
    private PredictionTask.Stage shown = PredictionTask.Stage.ASKING;
    private boolean measuring;
    private boolean left;

    PredictionCard(LessonView view, PredictionTask task) {
        this.view = view;
        this.task = task;
        HTMLElement card = Card.asking(view, task, say("predict.title"));
        input = Dom.named(Dom.add(card, "fieldset"), Markup.plain(task.asked()));
        bar = Dom.named(Dom.add(card, "progress"), say("job.progress"));
        outcome = Card.outcome(card);
        showTerms = Card.terms(card, card, task);
        button = Dom.add(card, "button#predict.accent");
        Dom.<MouseEvent>hear(button, "click", event -> {
            if (event.getDetail() < 2) {
                press();
            }
        }); // a double click must not skip the run
        if (task.prediction().kind() instanceof Prediction.Estimate estimate) {
            addSlider(task.slider(estimate));
        } else {
            Questions.addOptions(view, input, task.key(), task.options(), task.guess(), this::pick);
        }
        if (task.needsJudging()) {
            measure();
        }
        refresh();
    }

    private void addSlider(Quantity number) {
        new Control(input, number, edit -> pick(edit.text(number)))
                .show(Settings.of(
                        number, number.clamp(Numbers.parse(task.guess()).orElseThrow())));
    }

    private void pick(String guess) {
        task.pick(guess);
        refresh();
    }

    private void press() {
        if (task.stage() == PredictionTask.Stage.RUNNING) {
            view.bench.seek(step -> task.lastStep());
            return;
        }
        task.start();
        view.bench.visit(Opening.of(task.experiment().shownWith(view.page.setup()))
                .playing(false, task.speed(view.page.speed())));
        view.bench.lockUntil(task.lastStep());
        view.bench.playOrPause();
        bar.setAttribute("value", "0");
        measure();
        refresh();
    }

    /** This goes on after the page is left, so that the guess is judged all the same. */
    private void measure() {
        if (!measuring) {
            measuring = true;
            Chores.start(task.experiment().job(), () -> {}, result -> {
                task.measured(result);
                refresh();
            });
        }
    }

    @Override
    public void show(Frame frame) {
        if (task.stage() == PredictionTask.Stage.RUNNING) {
            bar.setAttribute("value", Double.toString(frame.first().step() / Math.max(1.0, task.lastStep())));
            task.reached(frame.first().step());
            refresh();
        }
    }

    @Override
    public void leave() {
        left = true;
    }

    private void refresh() {
        PredictionTask.Stage stage = task.stage();
        boolean running = stage == PredictionTask.Stage.RUNNING;
        Dom.write(button, say("predict.button." + stage));
        Dom.toggle(button, "disabled", task.guess().isEmpty());
        Dom.toggle(input, "disabled", running);
        bar.setHidden(!running);
        if (stage != shown && !left) {
            shown = stage;
            outcome.clear();
            if (!running) {
                view.bench.lockUntil(Run.MAX_STEPS);
            }
            view.bench.showMeasurement(new Measurement(task.experiment(), task.result()));
            task.verdict().ifPresent(this::showVerdict);
        }
        if (stage == PredictionTask.Stage.ASKING) {
            outcome.clear();
            task.earlier().ifPresent(first -> Card.verdict(outcome, first));
        }
        showTerms.run();
    }

    private void showVerdict(PredictionTask.Verdict verdict) {
        verdict.chosen().ifPresent(chosen -> Card.verdict(outcome, task.outcome(chosen)));
        Dom.add(outcome, "p.muted", say("predict.measured"));
        Dom.add(outcome, "b", verdict.measured());
        verdict.chosen().ifPresent(chosen -> explain(say("predict.yours"), chosen));
        verdict.answer().ifPresent(answer -> explain(say("predict.answer"), answer));
        view.bench
                .frame()
                .ifPresent(frame -> new Measurement(task.experiment(), task.result())
                        .typicalStep(frame.sides())
                        .ifPresent(typical -> {
                            view.bench.seek(step -> typical);
                            Dom.add(
                                    outcome,
                                    "p.muted",
                                    say("predict.typical", frame.first().clock().describe(typical)));
                        }));
        Dom.reveal(outcome);
    }

    private void explain(String caption, Prediction.Judgement answer) {
        HTMLElement box = Dom.add(outcome, answer.right() ? "div.explained.right" : "div.explained.wrong");
        Dom.add(box, "p.muted", caption);
        view.prose.add(Dom.add(box, "b"), answer.guess());
        view.prose.add(box, answer.feedback());
    }
}
