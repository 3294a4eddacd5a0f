package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.drawing.Panel;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.PlotPointer;
import org.swarmschool.lesson.PageTools.Tool;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.SketchView;
import org.swarmschool.ui.parts.Widgets;

/** One plot. A click on a metric's chart goes to that time; on a chart that can be drawn on, a drag draws. */
final class PlotView extends StackPane {
    private final Host host;
    private final SketchView view = new SketchView();
    private final PlotPointer pointer;

    PlotView(Host host, Session session, Consumer<String> swap) {
        this.host = host;
        pointer = new PlotPointer(step -> session.seek(from -> step), session::change);
        getStyleClass().add("plot");
        getChildren().add(view);
        setMinSize(0, 0);
        setPrefWidth(0);
        setPrefHeight(0);
        Widgets.growing(this);
        view.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        view.setOnMousePressed(this::point);
        view.setOnMouseDragged(this::point);
        view.setOnMouseReleased(event -> {
            pointer.release();
            paint();
        });
        Button enlarge = Widgets.styled(
                Widgets.iconButton(
                        say("plot.enlarge"),
                        Material2MZ.SWAP_VERT,
                        () -> pointer.panel().map(Panel::key).ifPresent(swap)),
                "help",
                "enlarge");
        setAlignment(enlarge, Pos.BOTTOM_RIGHT);
        session.showWith(Tool.RUN, enlarge);
        getChildren().add(enlarge);
    }

    void show(Panel next, Frame frame) {
        pointer.show(next, frame);
        view.setId("plot-" + next.key());
        view.setAccessibleText(say("plot.name", next.title()));
        view.setCursor(pointer.draws() ? Cursor.CROSSHAIR : pointer.seeks() ? Cursor.HAND : Cursor.DEFAULT);
        paint();
    }

    private void paint() {
        pointer.panel().ifPresent(shown -> view.show(shown, host.look().get()));
    }

    private void point(MouseEvent event) {
        double scale = SketchView.panelScale(host.look().get(), view.getWidth());
        pointer.point(
                new Sketch.Point(event.getX() / scale, event.getY() / scale),
                view.getWidth() / scale,
                view.getHeight() / scale);
        paint();
    }
}
