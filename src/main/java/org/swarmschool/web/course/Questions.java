package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.function.Consumer;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Markup;
import org.swarmschool.sim.BadInput;
import org.swarmschool.study.CalculationTask;
import org.swarmschool.study.QuizTask;
import org.swarmschool.study.SentenceTask;
import org.swarmschool.web.Dom;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;

/** The cards of the tasks that need no run: quiz questions, calculations and sentences. */
final class Questions {
    private Questions() {}

    /** Adds answers to pick one from. {@code group} is unique on the page. */
    static void addOptions(
            LessonView view,
            HTMLElement parent,
            String group,
            List<Answer> answers,
            String picked,
            Consumer<String> onPick) {
        for (Answer answer : answers) {
            HTMLElement line = Dom.add(parent, "label.answer");
            HTMLInputElement radio = Dom.input(line, "", "radio");
            radio.setName(group);
            radio.setValue(answer.id());
            radio.setChecked(answer.id().equals(picked));
            Dom.on(radio, "change", () -> onPick.accept(answer.id()));
            view.prose.add(line, answer.label());
        }
    }

    static Card quiz(LessonView view, QuizTask task) {
        HTMLElement card = Card.asking(view, task, task.heading());
        HTMLElement options = Dom.named(Dom.add(card, "fieldset"), Markup.plain(task.asked()));
        HTMLElement outcome = Card.outcome(card);
        HTMLElement row = Dom.add(card, "div.row");
        HTMLElement check = Dom.add(row, "button.check", say("quiz.check"));
        Runnable showTerms = Card.terms(card, row, task);
        Consumer<QuizTask.Verdict> show = verdict -> {
            outcome.clear();
            Card.verdict(outcome, task.outcome(verdict));
            view.prose.add(outcome, verdict.answer().feedback());
            showTerms.run();
        };
        Consumer<String> pick = id -> {
            task.keepDraft(task.isDone() ? "" : id);
            check.setAttribute("value", id);
            Dom.toggle(check, "disabled", id.isEmpty());
            outcome.clear();
        };
        addOptions(view, options, task.key(), task.options(), task.picked(), pick);
        pick.accept(task.picked());
        task.firstVerdict().ifPresent(show);
        Dom.on(check, "click", () -> {
            task.answer(check.getAttribute("value")).ifPresent(show);
            Dom.reveal(check);
        });
        return Card.STILL;
    }

    static Card calculation(LessonView view, CalculationTask task) {
        HTMLElement card = Card.asking(view, task, say("calculate.title"));
        HTMLElement row = Dom.add(card, "div.row");
        HTMLInputElement field = Dom.named(Dom.input(row, ".number", "text"), Markup.plain(task.asked()));
        HTMLElement button = Dom.add(row, "button.check", say("quiz.check"));
        Dom.add(row, "span.muted", task.tolerance());
        Runnable showTerms = Card.terms(card, card, task);
        HTMLElement outcome = Card.outcome(card);
        Runnable solve = () -> {
            task.outcome().ifPresent(how -> Card.verdict(outcome, how));
            view.prose.add(outcome, task.draw().solution());
            field.setReadOnly(true);
            Dom.write(button, say("calculate.another"));
            showTerms.run();
        };
        field.setValue(task.typed());
        Dom.on(field, "input", () -> task.keepDraft(task.isDone() ? "" : field.getValue()));
        if (task.isDone()) {
            solve.run();
        }
        Runnable check = () -> {
            if (!field.isReadOnly()) {
                outcome.clear();
                try {
                    task.answer(field.getValue());
                    solve.run();
                } catch (BadInput e) {
                    Dom.add(outcome, "p#unclear.wrong", String.valueOf(e.getMessage()));
                    field.focus();
                }
                Dom.reveal(outcome);
            }
        };
        Dom.<KeyboardEvent>hear(field, "keydown", event -> {
            if (event.getKey().equals("Enter")) {
                check.run();
            }
        });
        Dom.<MouseEvent>hear(button, "click", event -> {
            if (!field.isReadOnly()) {
                check.run();
            } else if (event.getDetail() < 2) { // a double click must not take the solution away
                task.another(System.nanoTime());
                task.scene()
                        .ifPresent(setup ->
                                view.bench.visit(Opening.of(setup).playing(view.page.plays(), view.page.speed())));
                Dom.markup(card.querySelector(".asked"), view.prose.of(task.asked()));
                outcome.clear();
                Dom.named(field, Markup.plain(task.asked())).setValue("");
                field.setReadOnly(false);
                field.focus();
                Dom.write(button, say("quiz.check"));
            }
        });
        return Card.STILL;
    }

    static Card sentence(LessonView view, SentenceTask task) {
        HTMLElement card = Card.asking(view, task, say("explain.title"));
        HTMLTextAreaElement own = KeptText.add(card, SentenceTask.MAX_LENGTH, task::text, task::edit);
        Dom.named(own, Markup.plain(task.asked())).setPlaceholder(say("explain.prompt"));
        HTMLElement outcome = Card.outcome(card);
        HTMLElement compare = Dom.add(card, "button.check", say("explain.compare"));
        Runnable showModel = () -> {
            compare.setHidden(true);
            Dom.add(outcome, "p.muted", say("explain.model"));
            view.prose.add(outcome, task.question().modelAnswer());
            Dom.add(outcome, "p.muted", say("explain.goOn"));
        };
        Runnable allow = () -> Dom.toggle(compare, "disabled", own.getValue().isBlank());
        Dom.on(own, "input", allow);
        Dom.on(compare, "click", () -> {
            task.compare();
            showModel.run();
            own.focus();
            Dom.reveal(outcome);
        });
        allow.run();
        if (task.isCompared()) {
            showModel.run();
        }
        return Card.STILL;
    }
}
