package org.swarmschool.ui.course;

import static org.swarmschool.ui.parts.Phrases.say;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.lesson.Progress;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Parameter;
import org.swarmschool.ui.parts.Phrases;
import org.swarmschool.ui.parts.Widgets;

/** A goal on the metrics, watched live, with hints on request. */
final class ChallengeCard extends Task {
    private final Challenge challenge;
    private final Map<Challenge.Target, Label> targets = new LinkedHashMap<>();
    private final ProgressBar held = Widgets.styled(new ProgressBar(0), Styles.SMALL);
    private final Label late = Widgets.text(say("challenge.late"), "muted");
    private final Label foul = Widgets.text("", "muted");
    private final VBox hints = Widgets.column();
    private final VBox outcome = Widgets.named(Widgets.column(), "outcome");
    private final Button help =
            Widgets.named(Widgets.button("", Material2AL.EMOJI_OBJECTS, this::help, Styles.SMALL), "hint");
    private boolean met;
    private boolean helped;

    ChallengeCard(Place place, Challenge challenge) {
        super(place, say("challenge.title"), Material2AL.FLAG);
        this.challenge = challenge;
        getChildren().add(place.prose(challenge.task()));
        challenge.targets().forEach(target -> targets.put(target, Widgets.text("", "target")));
        getChildren().addAll(targets.values());
        held.setMaxWidth(Double.MAX_VALUE);
        held.setAccessibleText(say("challenge.held"));
        getChildren().addAll(held, late, foul, outcome, hints, help);
        Widgets.show(held, challenge.hold() > 1);
        Widgets.show(late, false);
        Widgets.show(foul, false);
        Widgets.show(hints, false);
        Widgets.show(outcome, place.stored(Progress.CHALLENGE).isPresent());
        outcome.getChildren().add(verdict(true, say("challenge.earlier")));
        nameButton();
    }

    @Override
    void show(Frame frame) {
        Frame.Side side = place.session().edited(frame);
        if (!side.run().model().equals(challenge.solution().model())) {
            return;
        }
        targets.forEach((target, label) -> {
            boolean on = target.isMet(side.readings());
            Metric metric = target.metric();
            label.setText(say(
                    on ? "challenge.target.met" : "challenge.target.unmet",
                    Phrases.translated(metric.label()),
                    metric.brief(side.readings().get(metric)),
                    target.describe()));
            label.pseudoClassStateChanged(PseudoClass.getPseudoClass("met"), on);
        });
        List<Parameter<?>> fouls = place.page().fouls(side.run());
        fouls.stream()
                .findFirst()
                .ifPresent(changed -> foul.setText(say("challenge.foul", Phrases.translated(changed.label()))));
        Widgets.show(foul, !fouls.isEmpty());
        double progress = fouls.isEmpty() ? challenge.progress(side.history(), side.step()) : 0;
        held.setProgress(progress);
        Widgets.show(late, challenge.deadline() && side.step() > challenge.within() && progress < 1);
        if (progress >= 1 && !met) {
            met = true;
            outcome.getChildren().setAll(verdict(true, say("challenge.met")), place.prose(challenge.success()));
            Widgets.show(outcome, true);
            Widgets.reveal(outcome);
            if (place.stored(Progress.CHALLENGE).filter(Progress.Attempt::right).isEmpty()) {
                place.store(
                        Progress.CHALLENGE,
                        new Progress.Attempt(
                                side.settings()
                                        .differingFrom(
                                                place.page().setup().run().start())
                                        .toString(),
                                "",
                                !helped));
            }
        }
    }

    private void help() {
        int given = hints.getChildren().size();
        if (given < challenge.hints().size()) {
            hints.getChildren().add(Widgets.styled(place.prose(challenge.hints().get(given)), "hint"));
            Widgets.show(hints, true);
            nameButton();
            Widgets.reveal(help);
        } else {
            helped = true;
            place.session()
                    .visit(Opening.of(place.page().setup().showing(challenge.solution(), Optional.empty()))
                            .playing(true, place.page().speed()));
        }
    }

    private void nameButton() {
        int given = hints.getChildren().size();
        help.setText(
                given < challenge.hints().size()
                        ? say("challenge.hint", given + 1, challenge.hints().size())
                        : say("challenge.solution"));
    }
}
