package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Measurement;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Prediction;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.PredictionTask;
import org.swarmschool.study.PredictionTask.Stage;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.controls.ParameterControl;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/** Shows a {@link PredictionTask}, plays its run, and measures that on another thread. */
final class PredictionCard extends TaskCard {
    /** A line must not break between a twin's letter, its value and the unit. */
    private static final Pattern WITHIN_VALUE = Pattern.compile("(?<=\\b[AB]|\\d) (?!to )");

    private final PredictionTask task;
    private final Session session;
    private final Node input;
    private final Vote vote;
    private final Button button = Widgets.named(Widgets.button("", Material2MZ.PLAY_ARROW, this::press), "predict");
    private final ProgressBar bar = Widgets.styled(new ProgressBar(0), Styles.SMALL);
    private final VBox outcome = Widgets.named(Widgets.column(), "outcome");
    private Optional<Thread> measuring = Optional.empty();
    private Stage shown = Stage.ASKING;
    private boolean left;

    PredictionCard(PageContext context, PredictionTask task) {
        super(context, say("predict.title"), Material2MZ.PSYCHOLOGY);
        this.task = task;
        session = context.session();
        input = task.prediction().kind() instanceof Prediction.Estimate estimate ? estimate(estimate) : options();
        vote = new Vote(context, task.options());
        bar.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(context.prose(task.asked()), input, vote.button, terms, bar, outcome);
        if (task.needsJudging()) {
            measure();
        }
        refresh();
    }

    @Override
    Optional<Button> runButton() {
        return Optional.of(button);
    }

    /** What a clicker does: runs the prediction, or else goes straight to its answer. */
    @Override
    void forward() {
        if (task.stage() == Stage.RUNNING) {
            task.reveal();
        }
        advance();
    }

    private Node options() {
        AnswerList list = new AnswerList(context, task.options());
        list.pick(task.guess());
        list.picked().addListener((property, was, now) -> pick(now));
        return list;
    }

    private Node estimate(Prediction.Estimate estimate) {
        Quantity number = task.slider(estimate);
        ParameterControl control = new ParameterControl(context.host(), number, edit -> pick(edit.text(number)));
        control.show(
                Settings.of(number, number.clamp(Numbers.parse(task.guess()).orElseThrow())));
        return control;
    }

    private void pick(String guess) {
        task.pick(guess);
        refresh();
    }

    /**
     * Handles a press of the button. If the student has not yet guessed and the input is out of view, scrolls to it
     * instead of starting the run.
     */
    private void press() {
        if (task.stage() == Stage.ASKING
                && !context.beforeClass()
                && !task.hasGuessed()
                && !task.isDone()
                && !Widgets.inView(input)) {
            Widgets.reveal(input);
        } else {
            advance();
        }
    }

    /** The one button does whatever comes next, so that the keyboard's focus can stay on it. */
    private void advance() {
        switch (task.stage()) {
            case ASKING, ANSWERED -> run();
            case RUNNING -> session.seek(step -> task.lastStep());
            case HIDDEN -> task.reveal();
        }
        refresh();
    }

    private void run() {
        if (context.beforeClass()) {
            task.startBeforeClass();
        } else {
            task.start();
        }
        session.visit(Opening.of(task.experiment().shownWith(context.page().setup()))
                .playing(false, task.speed(context.page().speed())));
        session.lockUntil(task.lastStep());
        if (task.lastStep() > 0) {
            session.play();
        }
        bar.setProgress(0);
        measure();
    }

    private void measure() {
        if (measuring.isEmpty()) {
            Host host = context.host();
            measuring = Optional.of(Background.run(
                    "prediction",
                    () -> task.experiment().perform(Workers.ONE),
                    result -> {
                        if (host.window()
                                .isShowing()) { // if the window has closed, the guess is judged at the next start
                            task.measured(result);
                            refresh();
                        }
                    },
                    host));
        }
    }

    @Override
    void show(Frame frame) {
        if (task.stage() == Stage.RUNNING) {
            bar.setProgress(Math.round(50.0 * frame.first().step() / Math.max(1, task.lastStep())) / 50.0);
            task.reached(frame.first().step());
            refresh();
        }
    }

    private void refresh() {
        if (left) {
            return;
        }
        Stage stage = task.stage();
        showTerms(task);
        button.setText(say("predict.button." + stage));
        button.setDisable(task.guess().isEmpty() && !context.beforeClass());
        Widgets.setAccent(
                button, stage != Stage.ANSWERED && (stage != Stage.ASKING || !task.isDone() || task.hasGuessed()));
        input.setDisable(stage == Stage.RUNNING || stage == Stage.HIDDEN);
        Widgets.show(bar, stage == Stage.RUNNING);
        if (stage != Stage.ASKING) {
            session.measurement().set(Optional.of(new Measurement(task.experiment(), task.result())));
        }
        if (stage != Stage.RUNNING && shown == Stage.RUNNING) {
            session.lockUntil(Run.MAX_STEPS);
        }
        if (stage == Stage.ASKING) {
            showEarlierVerdict();
        } else if (stage != shown) {
            outcome.getChildren().clear();
            task.verdict().ifPresent(this::showVerdict);
        }
        Widgets.show(outcome, !outcome.getChildren().isEmpty());
        shown = stage;
    }

    private void showEarlierVerdict() {
        outcome.getChildren().clear();
        task.earlier().ifPresent(first -> outcome.getChildren().add(verdict(first)));
    }

    private void showVerdict(PredictionTask.Verdict verdict) {
        List<Node> parts = outcome.getChildren();
        verdict.answer()
                .or(verdict::chosen)
                .ifPresent(right -> vote.reveal(option -> option.label().equals(right.guess())));
        verdict.chosen().ifPresent(chosen -> parts.add(verdict(task.outcome(chosen))));
        parts.add(new VBox(
                Widgets.text(say("predict.measured"), "muted", "small"),
                Widgets.text(WITHIN_VALUE.matcher(verdict.measured()).replaceAll("\u00A0"), "strong")));
        verdict.chosen().ifPresent(chosen -> parts.add(explained("predict.yours", chosen)));
        verdict.answer().ifPresent(answer -> parts.add(explained("predict.answer", answer)));
        session.frame()
                .ifPresent(frame -> new Measurement(task.experiment(), task.result())
                        .typicalStep(frame.sides())
                        .ifPresent(typical -> {
                            session.seek(step -> typical);
                            parts.add(Widgets.text(
                                    say("predict.typical", frame.first().clock().describe(typical)), "muted", "small"));
                        }));
        Widgets.show(outcome, true);
        Widgets.reveal(outcome);
    }

    /** An answer under a caption, with what the lesson says about it. */
    private Node explained(String captionKey, Prediction.Judgement answer) {
        return Widgets.styled(
                new VBox(
                        Widgets.text(say(captionKey), "muted", "small"),
                        Widgets.styled(context.prose(answer.guess()), "named"),
                        context.prose(answer.feedback())),
                "explained",
                answer.right() ? "right" : "wrong");
    }

    /** A student's experiment keeps running after the page is left, so that the guess is still judged. */
    @Override
    void leave() {
        left = true;
        vote.close();
        if (context.beforeClass()) {
            measuring.ifPresent(Thread::interrupt);
        }
        session.measurement().set(Optional.empty());
        session.lockUntil(Run.MAX_STEPS);
    }
}
