package org.swarmschool.ui.parts;

import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.util.StringConverter;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.swarmschool.sim.Hue;

/** Makes the window's plain controls, all alike. */
public final class Widgets {
    private static final double SCROLL_MARGIN = 8;

    private Widgets() {}

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <T extends Node> T named(T node, String id) {
        node.setId(id);
        return node;
    }

    /** A label that wraps rather than ending in dots. */
    public static Label text(String words, String... classes) {
        Label label = styled(new Label(words), classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A label on one line, which keeps its width. */
    public static Label word(String words, String... classes) {
        return unclipped(styled(new Label(words), classes));
    }

    public static Button button(String words, Runnable action, String... classes) {
        Button button = unclipped(styled(new Button(words), classes));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String words, Ikon icon, Runnable action, String... classes) {
        Button button = button(words, action, classes);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** A button that shows only its icon; its name is its tooltip, and what a screen reader says. */
    public static Button iconButton(String name, Ikon icon, Runnable action) {
        return explained(button("", icon, action, Styles.BUTTON_ICON, Styles.FLAT), name);
    }

    public static <T extends Control> T explained(T control, String name) {
        control.setAccessibleText(name);
        control.setTooltip(tooltip(name));
        return control;
    }

    public static Tooltip tooltip(String words) {
        Tooltip tooltip = new Tooltip(words);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(320);
        tooltip.setShowDelay(javafx.util.Duration.millis(500));
        tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
        return tooltip;
    }

    public static MenuItem item(String words, Runnable action) {
        MenuItem item = new MenuItem(words);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A drop-down that fills its row. */
    public static <T> ComboBox<T> dropDown(String name, List<T> options, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : label.apply(option);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The drop-down cannot be typed in");
            }
        });
        box.setAccessibleText(name);
        box.setVisibleRowCount(14);
        box.setMaxWidth(Double.MAX_VALUE);
        return growing(box);
    }

    /** Controls under their label. */
    public static VBox field(String label, Node... controls) {
        VBox field = styled(new VBox(word(label, "section")), "tight");
        for (Node control : controls) {
            VBox.setVgrow(control, Priority.NEVER);
            field.getChildren().add(control);
        }
        return field;
    }

    public static HBox row(Node... nodes) {
        return styled(new HBox(nodes), "row");
    }

    public static VBox column(Node... nodes) {
        return styled(new VBox(nodes), "stack");
    }

    /** A spacer that fills the spare room in a row or column. */
    public static Region gap() {
        return growing(new Region());
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static <T extends Region> T unclipped(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    /** Scrolls up and down only, and keeps whatever has the keyboard's focus in view. */
    public static ScrollPane scrolling(Region content) {
        ScrollPane pane = growing(new ScrollPane(content) {
            /** Text wraps at the content's own width, if it has one. JavaFX would measure it unwrapped. */
            @Override
            protected double computePrefHeight(double width) {
                return super.computePrefHeight(width < 0 ? content.getPrefWidth() : width);
            }
        });
        // JavaFX caches a picture of the viewport, and keeps it after the pane has gone until memory runs short.
        pane.skinProperty()
                .addListener(
                        (property, was, now) -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        pane.setFocusTraversable(false);
        return pane;
    }

    /** Scrolls the pane that holds a node just far enough to show it, once it has been laid out. */
    public static void reveal(Node node) {
        scrollTo(node);
        Platform.runLater(() -> scrollTo(node)); // wrapped text and a new scroll bar settle only in a second pass
    }

    /** Whether all of a node shows in the pane that scrolls it. */
    public static boolean inView(Node node) {
        return scroller(node)
                .map(pane -> Math.abs(scrollNeeded(pane, node)) <= SCROLL_MARGIN)
                .orElse(true);
    }

    /** Whether {@link #reveal} would scroll down by more than a line. */
    public static boolean canScrollDownTo(Node node) {
        return scroller(node)
                .filter(pane -> scrollNeeded(pane, node) > 3 * SCROLL_MARGIN)
                .isPresent();
    }

    private static void scrollTo(Node node) {
        scroller(node).ifPresent(pane -> {
            pane.applyCss();
            pane.layout();
            if (slack(pane) > 0) {
                pane.setVvalue(pane.getVvalue() + scrollNeeded(pane, node) / slack(pane));
            }
        });
    }

    private static Optional<ScrollPane> scroller(Node node) {
        return Stream.iterate(node.getParent(), Objects::nonNull, Parent::getParent)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .findFirst();
    }

    /** The pixels that the pane can scroll in all. */
    private static double slack(ScrollPane pane) {
        return Math.max(
                0,
                pane.getContent().getLayoutBounds().getHeight()
                        - pane.getViewportBounds().getHeight());
    }

    /** The pixels to scroll down, or up if negative, to show a node. Of a tall node, the top is shown. */
    private static double scrollNeeded(ScrollPane pane, Node node) {
        Bounds wanted = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double top = pane.getVvalue() * slack(pane);
        double best = Math.min(
                wanted.getMinY() - SCROLL_MARGIN,
                Math.max(
                        top,
                        wanted.getMaxY()
                                + SCROLL_MARGIN
                                - pane.getViewportBounds().getHeight()));
        return Math.max(0, Math.min(slack(pane), best)) - top;
    }

    /** Makes a button stand out as the main one, or not. */
    public static void setAccent(Button button, boolean accent) {
        if (!accent) {
            button.getStyleClass().remove(Styles.ACCENT);
        } else if (!button.getStyleClass().contains(Styles.ACCENT)) {
            button.getStyleClass().add(Styles.ACCENT);
        }
    }

    /**
     * Makes Tab move the focus out of a text area, which would otherwise type a tab. It does so by sending Ctrl+Tab.
     */
    public static void leftByTab(TextArea area) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
    }

    /** Moves the keyboard focus to the control that follows a node, as Tab does, or to the one before it. */
    public static void moveFocus(Node from, boolean backwards) {
        from.requestFocus();
        from.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static String hueClass(Hue hue) {
        return "hue-" + hue.name().toLowerCase(Locale.ROOT);
    }

    /** Words with their symbol beside them, where {@code v_max} gets its subscript, and then a unit. */
    public static TextFlow caption(String label, String symbol, String unit) {
        String[] parts = symbol.split("_", 2);
        TextFlow flow = styled(new TextFlow(styled(new Text(label), "words")), "caption");
        if (!symbol.isEmpty()) {
            flow.getChildren().add(styled(new Text(" " + parts[0]), "symbol"));
        }
        if (parts.length > 1) {
            flow.getChildren().add(styled(new Text(parts[1]), "symbol", "subscript"));
        }
        if (!unit.isEmpty()) {
            flow.getChildren().add(styled(new Text(" (" + tr(unit).replace(' ', '\u00A0') + ")"), "unit"));
        }
        return flow;
    }

    /** A bubble that points at a node, until a click elsewhere or Escape. */
    public static void popUp(Node owner, Region content) {
        PopOver bubble = new PopOver(styled(content, "bubble"));
        bubble.setDetachable(false);
        bubble.setAnimated(false);
        if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) { // only a rectangle can be drawn
            bubble.setArrowSize(0);
            bubble.setCornerRadius(0);
        }
        boolean onLeft = owner.localToScene(0, 0).getX() < owner.getScene().getWidth() / 2;
        bubble.setArrowLocation(onLeft ? PopOver.ArrowLocation.LEFT_CENTER : PopOver.ArrowLocation.RIGHT_CENTER);
        bubble.getRoot().getStylesheets().setAll(owner.getScene().getStylesheets());
        bubble.show(owner, -4);
    }

    /** Keeps a page of limited width in the middle of a wider window. */
    public static Region centred(Region page) {
        StackPane holder = new StackPane(page);
        holder.setMinWidth(0);
        page.setMinWidth(0);
        return holder;
    }
}
