package org.swarmschool.ui.lab;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.ChartLayout;
import org.swarmschool.drawing.Pen;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.SweepPlot;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.SketchView;
import org.swarmschool.ui.parts.Widgets;

/** The plot of some sweeps. The mouse or the arrow keys point at a run, and a click or Enter opens it. */
final class SweepView extends VBox {
    private final Host host;
    private final SketchView view = Widgets.named(Widgets.styled(new SketchView(), "sweep-plot"), "sweep-plot");
    private final Label words = Widgets.named(Widgets.text("", "muted", "small"), "sweep-point");
    private final Consumer<SweepPlot.Dot> open;
    private List<SweepPlot.Dot> dots = List.of();
    private Optional<SweepPlot> plot = Optional.empty();
    private Optional<Chart> chart = Optional.empty();
    private Optional<SweepPlot.Dot> pointed = Optional.empty();

    SweepView(Host host, Consumer<SweepPlot.Dot> open) {
        this.host = host;
        this.open = open;
        getStyleClass().add("tight");
        getChildren().addAll(Widgets.growing(view), words);
        view.setMinSize(0, 0);
        view.setFocusTraversable(true);
        view.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        view.setAccessibleHelp(say("sweep.pick"));
        view.setOnMouseMoved(event -> point(nearest(event)));
        view.setOnMouseClicked(event -> nearest(event).ifPresent(open));
        view.setOnKeyPressed(this::press);
    }

    void show(Optional<SweepPlot> next, Optional<Chart> drawn) {
        plot = next;
        chart = drawn;
        dots = next.map(SweepPlot::dots).orElse(List.of());
        point(pointed.flatMap(
                old -> dots.stream().filter(dot -> dot.at().equals(old.at())).findFirst()));
    }

    private void point(Optional<SweepPlot.Dot> dot) {
        pointed = dot;
        words.setText(dot.flatMap(each -> plot.map(all -> all.describe(each)))
                .orElse(dots.isEmpty() ? " " : say("sweep.pick")));
        view.setAccessibleText(chart.map(shown -> say("plot.name", shown.title()) + ". " + words.getText())
                .orElse(say("sweep.empty")));
        view.setCursor(dot.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        view.show(this::sketch);
    }

    private Sketch sketch(double width, double height) {
        Theme theme = host.look().get().theme();
        double scale = scale();
        Pen pen = new Pen();
        if (chart.isEmpty()) {
            return pen.plate(0, 0, width, height, 8, Sketch.Ink.filled(theme.background()))
                    .text(
                            width / 2,
                            height / 2,
                            say("sweep.empty"),
                            Sketch.Lettering.of(13 * host.look().get().scale(), theme.muted())
                                    .at(Sketch.Anchor.MIDDLE))
                    .sketch(width, height);
        }
        ChartLayout layout = new ChartLayout(chart.get(), width / scale, height / scale);
        pen.place(layout.sketch(theme), 0, 0, scale);
        pointed.map(dot -> layout.pixelOf(dot.at()))
                .ifPresent(
                        at -> pen.circle(scale * at.x(), scale * at.y(), 7 * scale, Sketch.Ink.line(theme.ink(), 2)));
        return pen.sketch(width, height);
    }

    /** The scale of the text, which is larger than in the small plots. */
    private double scale() {
        return 1.15 * host.look().get().scale();
    }

    private Optional<SweepPlot.Dot> nearest(MouseEvent event) {
        return chart.flatMap(shown -> plot.orElseThrow()
                .dotAt(
                        new ChartLayout(shown, view.getWidth() / scale(), view.getHeight() / scale()),
                        new Sketch.Point(event.getX() / scale(), event.getY() / scale())));
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> move(-1, true);
            case RIGHT -> move(1, true);
            case DOWN -> move(-1, false);
            case UP -> move(1, false);
            case ENTER, SPACE -> pointed.ifPresent(open);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Points at the next run: one of another value if {@code across}, otherwise one of the same value. */
    private void move(int direction, boolean across) {
        if (pointed.isEmpty()) {
            point(dots.stream().findFirst());
            return;
        }
        double x = pointed.get().at().x();
        IntStream.iterate(dots.indexOf(pointed.get()) + direction, i -> i >= 0 && i < dots.size(), i -> i + direction)
                .mapToObj(dots::get)
                .filter(dot -> (dot.at().x() != x) == across)
                .findFirst()
                .ifPresent(dot -> point(Optional.of(dot)));
    }
}
