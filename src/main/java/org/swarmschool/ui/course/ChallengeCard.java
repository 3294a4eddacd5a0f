package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.study.ChallengeTask;
import org.swarmschool.ui.parts.Widgets;

/** A goal on the metrics, watched live, with hints on request. */
final class ChallengeCard extends TaskCard {
    private final ChallengeTask task;
    private final Map<Challenge.Target, Label> targets = new LinkedHashMap<>();
    private final ProgressBar held = Widgets.styled(new ProgressBar(0), Styles.SMALL);
    private final Label remark = Widgets.named(Widgets.text("", "muted"), "remark");
    private final VBox hints = Widgets.column();
    private final VBox outcome = Widgets.named(Widgets.column(), "outcome");
    private final Button help =
            Widgets.named(Widgets.button("", Material2AL.EMOJI_OBJECTS, this::help, Styles.SMALL), "hint");
    private boolean showsSuccess;

    ChallengeCard(PageContext context, ChallengeTask task) {
        super(context, say("challenge.title"), Material2AL.FLAG);
        this.task = task;
        Challenge challenge = task.challenge();
        getChildren().add(context.prose(task.asked()));
        challenge.targets().forEach(target -> targets.put(target, Widgets.text("", "target")));
        getChildren().addAll(targets.values());
        held.setMaxWidth(Double.MAX_VALUE);
        held.setAccessibleText(say("challenge.held"));
        getChildren().addAll(held, remark, outcome, hints, help, terms);
        Widgets.show(held, challenge.hold() > 1);
        write(remark, "");
        Widgets.show(hints, false);
        Widgets.show(outcome, task.isDone());
        task.outcome().ifPresent(earlier -> outcome.getChildren().add(verdict(earlier)));
        task.openedHints().forEach(this::addHint);
        help.setText(task.helpOffer());
        help.setWrapText(true);
    }

    @Override
    void show(Frame frame) {
        Frame.Side side = context.session().edited(frame);
        task.watch(side.run(), side.history(), side.step()).ifPresent(status -> show(side, status));
    }

    private void show(Frame.Side side, ChallengeTask.Status status) {
        targets.forEach((target, label) -> {
            boolean on = task.isTicked(target, side.readings(), status, side.step());
            label.setText(target.status(side.readings(), on));
            label.pseudoClassStateChanged(PseudoClass.getPseudoClass("met"), on);
        });
        write(remark, task.remark(status, side.step()));
        held.setProgress(status.held());
        if (task.isMetNow() && !showsSuccess) {
            showsSuccess = true;
            outcome.getChildren()
                    .setAll(
                            verdict(task.outcome().orElseThrow()),
                            context.prose(task.challenge().success()));
            Widgets.show(outcome, true);
            showOffer();
            Widgets.reveal(outcome);
        }
    }

    private void help() {
        task.nextHint()
                .ifPresentOrElse(
                        this::addHint,
                        () -> context.session()
                                .visit(Opening.of(task.showSolution())
                                        .playing(true, context.page().speed())));
        showOffer();
        Widgets.reveal(help);
    }

    private void addHint(String hint) {
        hints.getChildren().add(Widgets.styled(context.prose(hint), "hint"));
        Widgets.show(hints, true);
    }

    private void showOffer() {
        help.setText(task.helpOffer());
        showTerms(task);
    }
}
