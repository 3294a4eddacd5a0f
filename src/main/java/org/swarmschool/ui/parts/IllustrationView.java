package org.swarmschool.ui.parts;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.function.DoubleSupplier;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Illustration;
import org.swarmschool.sim.BadInput;

/** A lesson's picture, as wide as the text. Pressing it shows it larger. */
final class IllustrationView extends Region {
    /** Limits on a picture in the text: its height in lines, and its enlargement over its original size. */
    private static final double MOST_LINES = 18;

    private static final double MOST_ENLARGED = 1.25;

    private final Host host;
    private final Illustration picture;
    private final ImageView view = new ImageView();
    private final DoubleSupplier widest;

    private List<Object> drawnFor = List.of();

    private IllustrationView(Host host, Illustration picture, String description, DoubleSupplier widest) {
        this.host = host;
        this.picture = picture;
        this.widest = widest;
        getChildren().add(view);
        view.setManaged(false);
        setMinSize(0, USE_PREF_SIZE);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(description);
        host.watchLook(this, look -> requestLayout());
    }

    static Node inText(Host host, Illustration picture, String description) {
        IllustrationView small = new IllustrationView(
                host,
                picture,
                description,
                () -> Math.min(
                        MOST_ENLARGED * host.look().get().scale() * picture.width(),
                        MOST_LINES * host.look().get().fontSize() * picture.width() / picture.height()));
        small.getStyleClass().add("illustration");
        small.setFocusTraversable(true);
        small.setAccessibleHelp(say("picture.enlarge"));
        Tooltip.install(small, Widgets.tooltip(say("picture.enlarge")));
        small.setOnMouseClicked(event -> enlarge(host, picture, description));
        small.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                event.consume();
                enlarge(host, picture, description);
            }
        });
        return small;
    }

    private static void enlarge(Host host, Illustration picture, String description) {
        Region screen = host.overlays().screen();
        double width =
                Math.min(0.8 * screen.getWidth(), 0.65 * screen.getHeight() * picture.width() / picture.height());
        VBox content = Widgets.named(
                Widgets.column(
                        new IllustrationView(host, picture, description, () -> width),
                        Widgets.text(description, "muted")),
                "large-picture");
        content.setPrefWidth(width);
        host.overlays().dialog("", content);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return widest.getAsDouble();
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.ceil(shownWidth(width) * picture.height() / picture.width());
    }

    private double shownWidth(double room) {
        return Math.max(1, Math.floor(room < 0 ? widest.getAsDouble() : Math.min(room, widest.getAsDouble())));
    }

    @Override
    protected void layoutChildren() {
        double width = shownWidth(getWidth());
        view.setFitWidth(width);
        view.setFitHeight(Math.rint(width * picture.height() / picture.width()));
        view.relocate(Math.floor((getWidth() - width) / 2), 0);
        int pixels = (int) Math.round(width * 2 * Math.ceil(Pictures.density(this) / 2));
        Theme theme = host.look().get().theme();
        if (!drawnFor.equals(List.of(pixels, theme))) {
            drawnFor = List.of(pixels, theme);
            try {
                view.setImage(Pictures.of(picture.draw(pixels, theme)));
            } catch (BadInput e) {
                Platform.runLater(() -> host.overlays().notice(String.valueOf(e.getMessage())));
            }
        }
    }
}
