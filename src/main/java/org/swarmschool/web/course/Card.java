package org.swarmschool.web.course;

import java.util.Locale;
import org.swarmschool.lab.Frame;
import org.swarmschool.study.CalculationTask;
import org.swarmschool.study.ChallengeTask;
import org.swarmschool.study.CurveTask;
import org.swarmschool.study.Outcome;
import org.swarmschool.study.PredictionTask;
import org.swarmschool.study.QuizTask;
import org.swarmschool.study.SentenceTask;
import org.swarmschool.study.Task;
import org.swarmschool.web.Dom;
import org.teavm.jso.dom.html.HTMLElement;

/** A part of a page that follows the run. It shows a task and decides nothing: the rules are in {@code study}. */
interface Card {
    /** For a card that needs no frames. */
    Card STILL = frame -> {};

    void show(Frame frame);

    /** The page is being left. */
    default void leave() {}

    static Card of(LessonView view, Task task) {
        return task.view(new Task.Views<Card>() {
            @Override
            public Card prediction(PredictionTask shown) {
                return new PredictionCard(view, shown);
            }

            @Override
            public Card curve(CurveTask shown) {
                return new CurveCard(view, shown);
            }

            @Override
            public Card challenge(ChallengeTask shown) {
                return new ChallengeCard(view, shown);
            }

            @Override
            public Card calculation(CalculationTask shown) {
                return Questions.calculation(view, shown);
            }

            @Override
            public Card quiz(QuizTask shown) {
                return Questions.quiz(view, shown);
            }

            @Override
            public Card sentence(SentenceTask shown) {
                return Questions.sentence(view, shown);
            }
        });
    }

    /** Adds a task's card, with its question. */
    static HTMLElement asking(LessonView view, Task task, String heading) {
        HTMLElement card = view.card(heading);
        Dom.add(card, "p.wrong.warning", task.warning());
        view.prose.add(card, task.asked()).getClassList().add("asked");
        return card;
    }

    /** Adds the line that says what an answer costs. Running the result brings it up to date. */
    static Runnable terms(HTMLElement card, HTMLElement parent, Task task) {
        HTMLElement line = Dom.add(parent, "p.muted.terms", task.terms());
        return () -> {
            Dom.write(line, task.terms());
            Dom.write(card.querySelector(".warning"), task.warning());
        };
    }

    /** The place for a verdict, which a screen reader announces. */
    static HTMLElement outcome(HTMLElement card) {
        return Dom.role(Dom.add(card, "div.outcome"), "status");
    }

    static void verdict(HTMLElement place, Outcome outcome) {
        String sign =
                switch (outcome.tone()) {
                    case RIGHT -> "✓ ";
                    case WRONG -> "✗ ";
                    case PLAIN -> "○ ";
                };
        Dom.add(place, "p.verdict." + outcome.tone().name().toLowerCase(Locale.ROOT), sign + outcome.words());
    }
}
