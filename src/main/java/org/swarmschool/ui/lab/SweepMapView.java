package org.swarmschool.ui.lab;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.swarmschool.drawing.ColourMap;
import org.swarmschool.drawing.Pen;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.SweepMap;
import org.swarmschool.lab.SweepResults;
import org.swarmschool.sim.Metric;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.SketchView;
import org.swarmschool.ui.parts.Widgets;

/**
 * The map of a sweep of two parameters. The mouse or the arrow keys point at a cell; a click or Enter opens its run.
 */
final class SweepMapView extends VBox {
    private final Host host;
    private final SketchView view = Widgets.named(Widgets.styled(new SketchView(), "sweep-plot"), "sweep-map");
    private final Label words = Widgets.named(Widgets.text("", "muted", "small"), "sweep-cell");
    private final IntConsumer open;
    private Optional<ColourMap> map = Optional.empty();
    private IntFunction<String> describe = cell -> "";
    private OptionalInt pointed = OptionalInt.empty();

    SweepMapView(Host host, IntConsumer open) {
        this.host = host;
        this.open = open;
        getStyleClass().add("tight");
        getChildren().addAll(Widgets.growing(view), words);
        view.setMinSize(0, 0);
        view.setFocusTraversable(true);
        view.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        view.setOnMouseMoved(event -> point(under(event)));
        view.setOnMouseClicked(event -> under(event).ifPresent(open));
        view.setOnKeyPressed(this::press);
    }

    void show(SweepResults results, Metric metric) {
        ColourMap next = SweepMap.of(results, metric);
        map = Optional.of(next);
        describe = cell -> results.sweep().describe(cell) + ": "
                + (next.values().get(cell).isNaN()
                        ? "–"
                        : metric.brief(next.values().get(cell)));
        point(pointed.orElse(0) < next.values().size() ? pointed : OptionalInt.empty());
    }

    private void point(OptionalInt cell) {
        pointed = cell;
        words.setText(cell.isPresent() ? describe.apply(cell.getAsInt()) : say("sweep.pickCell"));
        view.setAccessibleText(words.getText());
        view.setCursor(cell.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        view.show(this::sketch);
    }

    private Sketch sketch(double width, double height) {
        Theme theme = host.look().get().theme();
        Pen pen = new Pen();
        map.ifPresent(shown -> {
            pen.place(shown.sketch(width / scale(), height / scale(), theme), 0, 0, scale());
            pointed.ifPresent(cell -> {
                List<Sketch.Point> box = shown.corners(cell, width / scale(), height / scale());
                for (Sketch.Ink ink :
                        List.of(Sketch.Ink.line(theme.background(), 4), Sketch.Ink.line(theme.ink(), 2))) {
                    pen.rectangle(
                            scale() * box.get(0).x(),
                            scale() * box.get(0).y(),
                            scale() * (box.get(1).x() - box.get(0).x()),
                            scale() * (box.get(1).y() - box.get(0).y()),
                            ink);
                }
            });
        });
        return pen.sketch(width, height);
    }

    private double scale() {
        return 1.1 * host.look().get().scale();
    }

    private OptionalInt under(MouseEvent event) {
        Sketch.Point at = new Sketch.Point(event.getX() / scale(), event.getY() / scale());
        return map.map(shown -> shown.cellAt(at, view.getWidth() / scale(), view.getHeight() / scale()))
                .orElse(OptionalInt.empty());
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> move(-1, 0);
            case RIGHT -> move(1, 0);
            case DOWN -> move(0, -1);
            case UP -> move(0, 1);
            case ENTER, SPACE -> pointed.ifPresent(open);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void move(int across, int up) {
        map.ifPresent(shown -> {
            int rows = shown.rows();
            int column = Math.max(0, Math.min(shown.values().size() / rows - 1, pointed.orElse(0) / rows + across));
            int row = Math.max(0, Math.min(rows - 1, pointed.orElse(0) % rows + up));
            point(OptionalInt.of(pointed.isEmpty() ? 0 : column * rows + row));
        });
    }
}
