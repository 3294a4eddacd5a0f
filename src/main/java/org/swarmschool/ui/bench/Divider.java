package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import java.util.Locale;
import java.util.OptionalDouble;
import javafx.geometry.Side;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.swarmschool.sim.Numbers;
import org.swarmschool.ui.parts.Host;

/** A line between two parts of the workbench. The mouse and the arrow keys move it, and its place is remembered. */
final class Divider extends Region {
    private static final double KEY_STEP = 24;

    private final Host host;
    private final Region part;
    private final Side side;
    private final Region whole;
    private final Runnable onMove;
    private double grip;

    /**
     * {@code part} lies on the given side of the {@code whole}; {@code onMove} must ask for its {@link #share} again.
     */
    Divider(Host host, String id, Region part, Side side, Region whole, Runnable onMove) {
        this.host = host;
        this.part = part;
        this.side = side;
        this.whole = whole;
        this.onMove = onMove;
        setId("divider-" + id);
        getStyleClass().addAll("divider", side.name().toLowerCase(Locale.ROOT));
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.SLIDER);
        setAccessibleText(say("divider"));
        setCursor(side.isVertical() ? Cursor.H_RESIZE : Cursor.V_RESIZE);
        setOnMousePressed(event -> grip = size() - outwards(event.getSceneX(), event.getSceneY()));
        setOnMouseDragged(event -> resizeTo(grip + outwards(event.getSceneX(), event.getSceneY())));
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                remember("");
            }
        });
        setOnKeyPressed(this::press);
    }

    /** The part's share of the whole, if the user has chosen one. A projector has its own. */
    OptionalDouble share() {
        return Numbers.parse(host.store().progress().preferences().getOrDefault(key(), ""));
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> resizeTo(size() + outwards(-KEY_STEP, 0));
            case RIGHT -> resizeTo(size() + outwards(KEY_STEP, 0));
            case UP -> resizeTo(size() + outwards(0, -KEY_STEP));
            case DOWN -> resizeTo(size() + outwards(0, KEY_STEP));
            case HOME -> remember("");
            default -> {
                return;
            }
        }
        event.consume();
    }

    private double size() {
        return side.isVertical() ? part.getWidth() : part.getHeight();
    }

    /** How far a move goes in the direction that makes the part larger. */
    private double outwards(double x, double y) {
        return side == Side.LEFT ? x : side == Side.RIGHT ? -x : -y;
    }

    private void resizeTo(double size) {
        double share = size / (side.isVertical() ? whole.getWidth() : whole.getHeight());
        remember(Numbers.rounded(Math.max(0.1, Math.min(0.6, share)), 4).toPlainString());
    }

    private void remember(String share) {
        String key = key();
        host.store().update(progress -> progress.preferring(key, share));
        onMove.run();
    }

    private String key() {
        return getId() + (host.look().get().presenting() ? "-presenting" : "");
    }
}
