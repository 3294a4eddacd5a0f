package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.drawing.Pen;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.lesson.PageTools.Tool;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Numbers;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.SketchView;
import org.swarmschool.ui.parts.Widgets;

/** Play, pause, step and speed, and the timeline that rewinds the run. */
final class Transport extends HBox {
    private static final List<Double> SPEEDS = List.of(0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 64.0);

    private final Host host;
    private final Session session;
    private final FontIcon playIcon = new FontIcon(Material2MZ.PLAY_ARROW);
    private final Button play;
    private final FontIcon shortIcon = new FontIcon();
    private final Slider timeline = Widgets.named(Widgets.styled(new Slider(0, 1, 0), Styles.SMALL), "timeline");
    private final SketchView marks = new SketchView();
    private final Label time = Widgets.named(Widgets.word("", "time"), "time");
    private final Throttle throttle = new Throttle(10);
    private boolean showing;

    Transport(Host host, Session session) {
        this.host = host;
        this.session = session;
        getStyleClass().add("transport");
        play = Widgets.named(
                Widgets.explained(
                        Widgets.button("", session::playOrPause, Styles.ACCENT, Styles.BUTTON_CIRCLE),
                        say("transport.play")),
                "play");
        play.setGraphic(playIcon);
        timeline.setSkin(new ProgressSliderSkin(timeline));
        timeline.setAccessibleText(say("transport.timeline"));
        timeline.valueProperty().addListener((property, was, step) -> {
            if (!showing) {
                session.seek(present -> (int) Math.round(step.doubleValue()));
            }
        });
        marks.setMouseTransparent(true);
        StackPane track = Widgets.growing(new StackPane(marks, timeline));
        track.setMinWidth(30);
        track.setPrefWidth(30);
        getChildren()
                .addAll(
                        Widgets.named(
                                Widgets.iconButton(say("transport.restart"), Material2MZ.REPLAY, session::restart),
                                "restart"),
                        Widgets.named(
                                Widgets.iconButton(
                                        say("transport.back"),
                                        Material2MZ.SKIP_PREVIOUS,
                                        () -> session.seek(step -> step - 1)),
                                "step-back"),
                        play,
                        Widgets.named(
                                Widgets.iconButton(
                                        say("transport.step"),
                                        Material2MZ.SKIP_NEXT,
                                        () -> session.seek(step -> step + 1)),
                                "step"),
                        track,
                        time,
                        speedMenu());
        session.showWith(Tool.RUN, lookup("#step-back"), lookup("#step"), lookup("#speed"));
        setMinHeight(USE_PREF_SIZE);
        session.onFrame(this::show);
    }

    /** Only the buttons that start again and play, for a screen with no room for the rest. */
    Node shortForm() {
        Button toggle = Widgets.explained(
                Widgets.button("", session::playOrPause, Styles.ACCENT, Styles.BUTTON_CIRCLE), say("transport.toggle"));
        toggle.setGraphic(shortIcon);
        shortIcon.iconCodeProperty().bind(playIcon.iconCodeProperty());
        return Widgets.unclipped(Widgets.row(
                Widgets.iconButton(say("transport.restart"), Material2MZ.REPLAY, session::restart), toggle));
    }

    private MenuButton speedMenu() {
        MenuButton menu = Widgets.named(
                Widgets.unclipped(
                        Widgets.explained(Widgets.styled(new MenuButton(), Styles.FLAT), say("transport.speed"))),
                "speed");
        menu.textProperty().bind(session.speed().map(speed -> Numbers.brief(speed.doubleValue()) + "×"));
        SPEEDS.forEach(speed -> menu.getItems()
                .add(Widgets.item(
                        Numbers.brief(speed) + "×", () -> session.speed().set(speed))));
        return menu;
    }

    private void show(Frame frame) {
        if (!throttle.allows(frame)) {
            return;
        }
        Frame.Side first = frame.first();
        boolean moving = frame.playing() || frame.seeking();
        playIcon.setIconCode(moving ? Material2MZ.PAUSE : Material2MZ.PLAY_ARROW);
        play.setAccessibleText(say(moving ? "transport.pause" : "transport.play"));
        time.setText(first.clock().describe(first.step()));
        if (session.isCurrent() && !timeline.isValueChanging()) {
            showing = true;
            timeline.setMax(first.lastStep());
            timeline.setBlockIncrement(Math.ceil(timeline.getMax() / 100));
            if (!frame.seeking()) {
                timeline.setValue(first.step());
            }
            showing = false;
        }
        showMarks(frame);
    }

    /** A small triangle over the timeline for each change of the run. */
    private void showMarks(Frame frame) {
        Sketch.Ink ink = Sketch.Ink.filled(host.look().get().theme().of(Hue.VERMILION));
        double inset = timeline.lookup(".thumb") instanceof Region thumb ? thumb.getWidth() / 2 : 0;
        marks.show((width, height) -> {
            Pen pen = new Pen();
            for (Frame.Side side : frame.sides()) {
                double pace =
                        frame.first().clock().stepsPerSecond() / side.clock().stepsPerSecond();
                for (int step : Plots.changeSteps(side)) {
                    double x = inset + (width - 2 * inset) * step * pace / timeline.getMax();
                    double y = height / 2 - 4;
                    pen.polygon(
                            List.of(
                                    new Sketch.Point(x - 4, y - 7),
                                    new Sketch.Point(x + 4, y - 7),
                                    new Sketch.Point(x, y)),
                            ink);
                }
            }
            return pen.sketch(width, height);
        });
    }

    Slider timeline() {
        return timeline;
    }
}
