package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.lesson.EquationLines;
import org.swarmschool.models.Looks;
import org.swarmschool.sim.Settings;
import org.swarmschool.ui.controls.ParameterControl;
import org.swarmschool.ui.parts.EquationView;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.RuleNoteList;
import org.swarmschool.ui.parts.Widgets;

/**
 * Why did it move? The chosen agent's equation, and for each term this step's numbers and a bar for its size, in the
 * colour of its arrow.
 */
final class Inspector extends VBox {
    private final Host host;
    private final Label title = Widgets.text("", "strong");
    private final Label perceives = Widgets.text("", "muted", "small");
    private final VBox equations = Widgets.styled(new VBox(), "tight");
    private final VBox terms = Widgets.styled(new VBox(), "terms");
    private final List<Label> values = new ArrayList<>();
    private final List<Region> bars = new ArrayList<>();
    private final RuleNoteList notes = new RuleNoteList();
    private final Throttle throttle = new Throttle(6);
    private List<String> typeset = List.of();
    private List<Explanation.Term> laidOut = List.of();

    Inspector(Host host, Session session) {
        this.host = host;
        setId("inspector");
        getStyleClass().add("inspector");
        ParameterControl chained = new ParameterControl(
                host, Looks.TIP_TO_TAIL, edit -> session.change(session.side().get(), edit));
        Button close = Widgets.styled(
                Widgets.iconButton(say("inspector.close"), Material2AL.CLOSE, () -> session.select(0, Glyphs.SCENERY)),
                "help");
        getChildren()
                .addAll(
                        Widgets.row(Widgets.text(say("inspector.title"), "section"), Widgets.gap(), close),
                        title,
                        perceives,
                        notes,
                        equations,
                        terms,
                        chained);
        Widgets.show(this, false);
        session.onFrame(frame -> {
            if (throttle.allows(frame)) {
                Optional<Explanation> why = session.edited(frame).drawing().explanation();

                Widgets.show(this, why.isPresent());
                why.ifPresent(this::show);
                notes.show(session.edited(frame).drawing().ruleNotes());
                Settings settings = session.edited(frame).settings();
                boolean mayChain = settings.parameters().contains(Looks.TIP_TO_TAIL) && !bars.isEmpty();
                if (mayChain) {
                    chained.show(settings);
                }
                Widgets.show(chained, mayChain);
            }
        });
    }

    private void show(Explanation why) {
        title.setText(why.title());
        perceives.setText(why.perceives());
        if (!why.equations().equals(typeset)) {
            typeset = why.equations();
            equations
                    .getChildren()
                    .setAll(typeset.stream()
                            .flatMap(latex -> EquationLines.of(latex).stream())
                            .map(latex -> new EquationView(host, latex, false))
                            .toList());
        }
        List<Explanation.Term> blank = why.terms().stream()
                .map(term -> new Explanation.Term(term.label(), term.symbol(), term.hue(), "", term.role(), Vec3.ZERO))
                .toList();
        if (!blank.equals(laidOut)) {
            laidOut = blank;
            values.clear();
            bars.clear();
            terms.getChildren().setAll(blank.stream().map(this::line).toList());
        }
        for (int i = 0; i < values.size(); i++) {
            values.get(i).setText(why.terms().get(i).value());
        }
        List<Explanation.Term> summed = why.terms().stream()
                .filter(term -> term.role() != Explanation.Role.OTHER)
                .toList();
        for (int i = 0; i < summed.size(); i++) {
            bars.get(i).maxWidthProperty().bind(terms.widthProperty().multiply(0.94 * why.share(summed.get(i))));
        }
    }

    private Node line(Explanation.Term term) {
        Label value = Widgets.word("", "value");
        values.add(value);
        VBox line = new VBox(
                Widgets.styled(new FlowPane(Widgets.caption(term.label(), term.symbol(), ""), value), "term-words"));
        if (term.role() != Explanation.Role.OTHER) {
            Region bar = Widgets.styled(new Region(), "term-bar");
            bars.add(bar);
            line.getChildren().add(bar);
        }
        return Widgets.styled(line, "term-line", Widgets.hueClass(term.hue()));
    }
}
