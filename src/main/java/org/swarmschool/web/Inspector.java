package org.swarmschool.web;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.stream.Collectors;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Note;
import org.swarmschool.lesson.EquationLines;
import org.teavm.jso.dom.html.HTMLElement;

/** Why did it move? The chosen agent's equation, and this step's value of each term. */
final class Inspector {
    private final HTMLElement root;
    private final HTMLElement title;
    private final HTMLElement perceives;
    private final HTMLElement notes;
    private final HTMLElement equations;
    private final HTMLElement terms;
    private List<String> typeset = List.of();
    private boolean wanted;

    Inspector(HTMLElement parent, Runnable close) {
        root = Dom.named(Dom.add(parent, "section#inspector"), say("inspector.title"));
        root.setHidden(true);
        root.setTabIndex(0);
        Dom.iconButton(root, "#nobody", "close", say("inspector.close"), close);
        title = Dom.add(root, "h2#agent");
        perceives = Dom.add(root, "p.muted");
        notes = Dom.add(root, "p");
        equations = Dom.add(root, "div");
        terms = Dom.add(root, "ul#terms");
    }

    /** Scrolls to it when it next shows an agent, since a phone has it among the text. */
    void revealNext() {
        wanted = true;
    }

    /** {@code twin} is the letter of the drawing's twin, or empty. */
    void show(Drawing drawing, String twin) {
        root.setHidden(drawing.explanation().isEmpty());
        drawing.explanation().ifPresent(why -> {
            Dom.write(title, twin.isEmpty() ? why.title() : twin + " · " + why.title());
            Dom.write(perceives, why.perceives());
            Dom.write(
                    notes,
                    drawing.ruleNotes().stream().map(Note.OnRule::describe).collect(Collectors.joining(" ")));
            if (!why.equations().equals(typeset)) {
                typeset = why.equations();
                equations.clear();
                typeset.stream()
                        .flatMap(latex -> EquationLines.of(latex).stream())
                        .forEach(latex ->
                                Dom.maths(latex, false).ifPresent(maths -> Dom.markup(Dom.add(equations, "p"), maths)));
            }
            terms.clear();
            for (Explanation.Term term : why.terms()) {
                HTMLElement row = Dom.add(terms, "li");
                Dom.tint(row, term.hue());
                row.getStyle().setProperty("--size", (int) (100 * why.share(term)) + "%");
                Dom.add(row, "span", term.label());
                Dom.add(row, "span.value", term.value());
            }
            if (wanted) {
                wanted = false;
                Dom.reveal(root);
            }
        });
    }
}
