package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;

import java.util.LinkedHashMap;
import java.util.Map;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.study.ChallengeTask;
import org.swarmschool.web.Dom;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** Shows a {@link ChallengeTask}, and lets it watch the run. */
final class ChallengeCard implements Card {
    private final LessonView view;
    private final ChallengeTask task;
    private final Map<Challenge.Target, HTMLElement> targets = new LinkedHashMap<>();
    private final HTMLElement held;
    private final HTMLElement remark;
    private final HTMLElement outcome;
    private final Runnable showOffer;
    private boolean showsSuccess;

    ChallengeCard(LessonView view, ChallengeTask task) {
        this.view = view;
        this.task = task;
        HTMLElement card = Card.asking(view, task, say("challenge.title"));
        task.challenge().targets().forEach(target -> targets.put(target, Dom.add(view.goal, "p.target")));
        remark = Dom.role(Dom.add(view.goal, "div#remark"), "status");
        held = Dom.named(Dom.add(view.goal, "progress"), say("challenge.held"));
        held.setAttribute("value", "0");
        held.setHidden(task.challenge().hold() == 1);
        outcome = Card.outcome(card);
        task.outcome().ifPresent(earlier -> Card.verdict(outcome, earlier));
        HTMLElement hints = Dom.role(Dom.add(card, "div.hints"), "status");
        task.openedHints().forEach(hint -> view.prose.add(hints, hint));
        HTMLElement help = Dom.add(card, "button#hint", task.helpOffer());
        Runnable showTerms = Card.terms(card, card, task);
        showOffer = () -> {
            Dom.write(help, task.helpOffer());
            showTerms.run();
        };
        Dom.<MouseEvent>hear(help, "click", event -> {
            if (event.getDetail() < 2) { // a double click on the last hint must not cost half of the point
                task.nextHint()
                        .ifPresentOrElse(
                                hint -> view.prose.add(hints, hint),
                                () -> view.bench.visit(
                                        Opening.of(task.showSolution()).playing(true, view.page.speed())));
                showOffer.run();
                Dom.reveal(help);
            }
        });
    }

    @Override
    public void show(Frame frame) {
        Frame.Side side = frame.sides().get(view.bench.side());
        task.watch(side.run(), side.history(), side.step()).ifPresent(status -> {
            targets.forEach((target, line) -> {
                boolean ticked = task.isTicked(target, side.readings(), status, side.step());
                Dom.write(line, target.status(side.readings(), ticked));
                line.setClassName(ticked ? "target right" : "target");
            });
            held.setAttribute("value", Double.toString(status.held()));
            Dom.write(remark, task.remark(status, side.step()));
            remark.setClassName(status.fouls().isEmpty() ? "muted" : "wrong");
        });
        if (task.isMetNow() && !showsSuccess) {
            showsSuccess = true;
            outcome.clear();
            outcome.setId("met");
            Card.verdict(outcome, task.outcome().orElseThrow());
            showOffer.run();
            view.prose.add(outcome, task.challenge().success());
            Dom.reveal(outcome);
        }
    }
}
