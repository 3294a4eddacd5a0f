package org.swarmschool.ui.course;

import atlantafx.base.theme.Styles;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.ImagePattern;
import org.swarmschool.ui.parts.Widgets;

/** A picture over a title and a few words, which opens something when pressed. */
final class Card extends VBox {
    private final Region picture = Widgets.styled(new Cover(), "cover");

    /**
     * Its height follows from its width within one layout pass. A binding would change it during the pass, and the list
     * round the card could then keep its old height.
     */
    private static final class Cover extends Region {
        @Override
        public Orientation getContentBias() {
            return Orientation.HORIZONTAL;
        }

        @Override
        protected double computePrefHeight(double width) {
            return Math.max(0, width) * Covers.HEIGHT / Covers.WIDTH;
        }
    }

    Card(String id, String title, String words, Runnable action) {
        setId(id);
        getStyleClass().add("tile");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.BUTTON);
        setAccessibleText(title + ". " + words);
        setMinWidth(0);
        picture.setMinHeight(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        picture,
                        Widgets.growing(Widgets.styled(
                                new VBox(Widgets.text(title, "title"), Widgets.text(words, "muted")), "body")));
        setOnMouseClicked(event -> action.run());
        setOnKeyPressed(event -> {
            if (isFocused() && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE)) {
                event.consume();
                action.run();
            }
        });
    }

    /** Small buttons at the foot. */
    Card withTools(Node... buttons) {
        getChildren().add(Widgets.styled(Widgets.row(buttons), "progress"));
        return this;
    }

    void showPicture(Image image) {
        picture.setBackground(new javafx.scene.layout.Background(
                new BackgroundFill(new ImagePattern(image), new CornerRadii(9, 9, 0, 0, false), Insets.EMPTY)));
    }

    /** A bar and a few words at the foot. */
    Card withProgress(double share, String words) {
        ProgressBar bar = Widgets.growing(Widgets.styled(new ProgressBar(share), Styles.SMALL));
        bar.setMaxWidth(Double.MAX_VALUE);
        getChildren().add(Widgets.styled(Widgets.row(bar, Widgets.word(words, "muted", "small")), "progress"));
        setAccessibleHelp(words);
        return this;
    }
}
