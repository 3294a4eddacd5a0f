package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.util.Duration;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.lesson.PageTools.Tool;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;

/**
 * Shows a new student how to turn the scene, choose an agent and rewind: one on each page, at the scene's edge, for a
 * few seconds.
 */
final class Tips extends Pane {
    private static final String KEY = "tips";
    private static final List<String> ALL = List.of("turn", "choose", "rewind");

    private static final Duration SHOWN_FOR = Duration.seconds(9);

    private final Host host;
    private final Session session;
    private final Slider timeline;
    private final Label words = Widgets.word("");
    private final HBox bubble;
    private final PauseTransition reading = new PauseTransition(SHOWN_FOR);
    private boolean due = true;
    private Optional<String> shown = Optional.empty();

    /** It lies over the scene, just above the {@code timeline}. */
    Tips(Host host, Session session, Slider timeline) {
        this.host = host;
        this.session = session;
        this.timeline = timeline;
        bubble = Widgets.named(Widgets.styled(Widgets.row(words), "tip"), "tip");
        bubble.setMouseTransparent(true);
        reading.setOnFinished(event -> shown.ifPresent(this::done));
        sceneProperty().addListener((property, was, now) -> reading.stop());
        session.loading().addListener((property, was, now) -> due |= now);
        bubble.setManaged(false);
        bubble.setVisible(false);
        getChildren().add(bubble);
        setPickOnBounds(false);
        setMinSize(0, 0);
        session.camera().addListener((property, was, now) -> {
            if (session.frame().isPresent()
                    && session.isCurrent()
                    && was.mode() == now.mode()
                    && was.turn() != now.turn()) {
                done("turn");
            }
        });
        timeline.pressedProperty().addListener((property, was, now) -> done("rewind"));

        session.onFrame(frame -> {
            Drawing drawing = frame.first().drawing();
            if (shown.equals(Optional.of("choose")) && drawing.explanation().isPresent()) {
                done("choose");
            }
            Optional<String> before = shown;
            shown = left().stream()
                    .findFirst()
                    .filter(tip -> due
                            && !host.look().get().presenting()
                            && !frame.twinned()
                            && drawing.explanation().isEmpty())
                    .filter(tip ->
                            !tip.equals("choose") || drawing.agents().findAny().isPresent());
            bubble.setVisible(shown.isPresent());
            shown.ifPresent(tip -> words.setText(say("tip." + tip)));
            if (shown.isPresent()) {
                requestLayout();
            }
            if (!shown.equals(before)) {
                reading.playFromStart();
            }
        });
    }

    private List<String> left() {
        String done = host.store().progress().preferences().getOrDefault(KEY, "");
        return ALL.stream().filter(tip -> !done.contains(tip)).toList();
    }

    private void done(String tip) {
        if (left().contains(tip)) {
            host.store()
                    .update(progress -> progress.preferring(
                            KEY, (progress.preferences().getOrDefault(KEY, "") + " " + tip).strip()));
            due &= !shown.equals(Optional.of(tip));
            bubble.setVisible(false);
        }
    }

    @Override
    protected void layoutChildren() {
        bubble.autosize();
        double x = getWidth() / 2;
        double y = session.tools().get().contains(Tool.CAMERA)
                ? 3.4 * host.look().get().fontSize()
                : 8;
        if (shown.equals(Optional.of("rewind"))) {
            x = sceneToLocal(timeline.localToScene(timeline.getWidth() * timeline.getValue() / timeline.getMax(), 0))
                    .getX();
            y = getHeight() - bubble.getHeight() - 2;
        }
        bubble.relocate(
                Math.rint(Math.max(4, Math.min(getWidth() - bubble.getWidth() - 4, x - bubble.getWidth() / 2))),
                Math.rint(y));
    }
}
