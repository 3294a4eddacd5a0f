package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.swarmschool.ui.parts.Widgets;

/** Hides the last run while the next one loads, and says how far that has got. */
final class LoadingCover extends VBox {
    /** The delay before the cover shows, so that it does not flicker during a quick load. */
    private static final Duration GRACE = Duration.millis(120);

    LoadingCover(Session session) {
        setId("loading");
        getStyleClass().addAll("loading", "stack");
        Label words = Widgets.word("", "lead");
        words.textProperty()
                .bind(session.reached().map(time -> time.isEmpty() ? say("loading") : say("loading.reached", time)));
        Button stop = Widgets.named(Widgets.button(say("loading.stop"), session::pause), "stop-loading");
        stop.visibleProperty().bind(session.reached().map(time -> !time.isEmpty()));
        getChildren().addAll(words, stop);
        setMinSize(0, 0);
        PauseTransition grace = new PauseTransition(GRACE);
        grace.setOnFinished(event -> setVisible(true));
        session.loading().addListener((property, was, loading) -> {
            if (loading) {
                grace.playFromStart();
            } else {
                grace.stop();
                setVisible(false);
            }
        });
    }
}
