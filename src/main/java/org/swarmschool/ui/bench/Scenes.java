package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.material2.Material2AL;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Lens;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.Wording;
import org.swarmschool.lesson.PageTools.Tool;
import org.swarmschool.sim.Settings;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Widgets;
import org.swarmschool.ui.scene.SceneView;

/** The scene, or the two of twins side by side, under the camera's buttons and the model's tools. */
final class Scenes extends StackPane {
    /** Below this many pixels of height, the scene is only a thumbnail. */
    private static final double LEAST_FOR_BUTTONS = 240;

    private final Host host;
    private final Button inspect;
    private final Session session;
    private final List<SceneView> views = new ArrayList<>();
    private final List<Label> badges = new ArrayList<>();
    private final HBox halves = Widgets.styled(new HBox(), "halves");
    private final FlowPane tools = Widgets.styled(new FlowPane(), "tools");
    private final ToggleGroup placing = new ToggleGroup();
    private final Map<Camera.Mode, ToggleButton> cameras = new EnumMap<>(Camera.Mode.class);
    private final Throttle summaries = new Throttle(1);
    private List<String> toolLabels = List.of();

    Scenes(Host host, Session session) {
        this.host = host;
        this.session = session;
        setId("scenes");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        Widgets.growing(this);
        inspect = Widgets.named(
                Widgets.button(say("scene.inspect"), Material2AL.HELP_OUTLINE, this::inspectSomebody), "inspect");
        inspect.setTooltip(Widgets.tooltip(say("scene.inspect.help")));
        HBox bar = Widgets.styled(new HBox(Widgets.growing(tools), cameraButtons()), "scene-bar");
        bar.visibleProperty().bind(heightProperty().greaterThan(LEAST_FOR_BUTTONS));
        bar.setFillHeight(false);
        bar.setPickOnBounds(false);
        tools.setPickOnBounds(false);
        tools.setMinWidth(0);
        tools.getChildren().add(inspect);
        Widgets.show(inspect, false);
        getChildren().addAll(halves, bar);
        showViews(1);
        session.onFrame(this::show);
        session.tools().addListener((property, was, now) -> session.frame().ifPresent(this::show));
        session.onAnimation(frame -> {
            for (int i = 0; i < frame.sides().size(); i++) {
                views.get(i)
                        .show(frame.sides().get(i).drawing(), host.look().get().scale());
            }
        });
        session.loading().addListener((property, was, now) -> views.forEach(SceneView::cut));
        session.camera().addListener((property, was, now) -> session.frame().ifPresent(this::showCamera));
    }

    void focus() {
        views.get(0).requestFocus();
    }

    /** Makes the views again, with the renderer that the host has now. */
    void rebuild() {
        views.clear();
        badges.clear();
        halves.getChildren().clear();
        showViews(session.frame().map(frame -> frame.sides().size()).orElse(1));
        session.redraw();
    }

    /** Chooses the agent nearest the middle of the picture. */
    private void inspectSomebody() {
        SceneView view = views.get(0);
        Lens lens = view.lens();
        view.drawing()
                .agents()
                .min(Comparator.comparingDouble(agent -> agent.position()
                        .minus(lens.eye())
                        .unit()
                        .cross(lens.forward())
                        .length()))
                .ifPresent(agent -> session.select(0, agent.id()));
        view.requestFocus();
    }

    private void show(Frame frame) {
        showViews(frame.sides().size());
        showCamera(frame);
        showTools(session.edited(frame).drawing());
        if (summaries.allows(frame)) {
            for (int i = 0; i < frame.sides().size(); i++) {
                views.get(i).setAccessibleText(frame.sides().get(i).summary());
                badges.get(i).setText(frame.twinned() ? Wording.twin(frame.sides(), i) : "");
                badges.get(i).setVisible(frame.twinned());
            }
        }
    }

    private void showViews(int count) {
        while (views.size() < count) {
            SceneView view = Widgets.named(new SceneView(host.uses3d(), session.camera()), "scene-" + views.size());
            view.listen(new Hands(views.size()));
            view.setAccessibleHelp(say("scene.help"));
            Label badge = Widgets.text("", "badge");
            badge.setVisible(false);
            badge.setMouseTransparent(true);
            StackPane half = Widgets.growing(
                    Widgets.styled(new StackPane(view, badge, Widgets.styled(new Region(), "focus-ring")), "half"));
            half.getChildren().get(2).setMouseTransparent(true);
            half.getChildren().get(2).visibleProperty().bind(view.focusVisibleProperty());
            setAlignment(badge, Pos.TOP_LEFT);
            half.setMinSize(0, 0);
            half.setPrefSize(0, 0);
            views.add(view);
            badges.add(badge);
            halves.getChildren().add(half);
        }
        for (int i = 0; i < views.size(); i++) {
            Widgets.show(halves.getChildren().get(i), i < count);
        }
    }

    private HBox cameraButtons() {
        HBox buttons = Widgets.unclipped(Widgets.styled(new HBox(), "segments"));
        for (Camera.Mode mode : List.of(Camera.Mode.OVERVIEW, Camera.Mode.TOP, Camera.Mode.SIDE, Camera.Mode.FOLLOW)) {
            ToggleButton button = Widgets.named(new ToggleButton(mode.label()), "camera-" + mode.key());
            button.setAccessibleText(say("scene.camera", button.getText()));
            button.setOnAction(event -> {
                session.camera().set(Camera.of(mode));
                button.setSelected(true);
            });
            cameras.put(mode, button);
            buttons.getChildren().add(button);
        }
        session.showWith(Tool.CAMERA, buttons);
        return buttons;
    }

    private void showCamera(Frame frame) {
        Camera.Mode present =
                session.camera().get().modeFor(frame.pictures().get(0).framing());
        cameras.forEach((mode, button) -> button.setSelected(mode == present));
    }

    private void showTools(Drawing drawing) {
        List<Action.Placement> placements = drawing.actions(Action.Placement.class);
        List<Action.Link> links = drawing.actions(Action.Link.class);
        List<String> labels = Stream.concat(
                        placements.stream().map(Action.Placement::label),
                        links.stream().map(Action.Link::label))
                .toList();
        Widgets.show(
                inspect,
                drawing.explanation().isEmpty()
                        && session.tools().get().contains(Tool.WHY)
                        && !host.look().get().presenting()
                        && drawing.agents().findAny().isPresent());
        if (!labels.equals(toolLabels)) {
            toolLabels = labels;
            placing.selectToggle(null);
            placing.getToggles().clear();
            tools.getChildren().setAll(inspect);
            placements.forEach(placement -> addTool(placementButton(placement)));
            links.forEach(
                    link -> addTool(Widgets.button(link.label(), Material2AL.LAUNCH, () -> follow(link.label()))));
        }
    }

    /** Adds a tool's button. Its label wraps, so that it does not run under the camera's buttons. */
    private void addTool(ButtonBase tool) {
        tool.setWrapText(true);
        tool.setMinWidth(0);
        tool.maxWidthProperty().bind(tools.widthProperty());
        tools.getChildren().add(tool);
    }

    private ToggleButton placementButton(Action.Placement placement) {
        String label = placement.label();
        ToggleButton button = new ToggleButton(label, new FontIcon(Material2AL.ADD));
        button.setToggleGroup(placing);
        button.setUserData(label);
        button.setOnAction(event -> {
            if (button.isSelected()) {
                host.overlays()
                        .notice(
                                placement.brush()
                                        ? tr("Click or drag on the ground to paint it.")
                                        : say(placement.between().isPresent() ? "scene.dragOut" : "scene.place"));
            }
        });
        return button;
    }

    /**
     * Follows the link with this label. It is looked up in the newest drawing, because a link's target changes as the
     * run goes on.
     */
    private void follow(String label) {
        session.frame().stream()
                .flatMap(frame -> session.edited(frame).drawing().actions(Action.Link.class).stream())
                .filter(link -> link.label().equals(label))
                .findFirst()
                .ifPresent(link ->
                        host.showSandbox(Opening.of(Subject.of(link.run().get()))));
    }

    private final class Hands implements SceneView.Listener {
        private final int side;

        Hands(int side) {
            this.side = side;
        }

        @Override
        public void choose(int agent) {
            session.side().set(side);
            session.select(side, agent);
        }

        @Override
        public void edit(Settings edit) {
            session.side().set(side);
            session.change(side, edit);
            placing.selectToggle(null);
        }

        @Override
        public Optional<String> placing() {
            return Optional.ofNullable(placing.getSelectedToggle()).map(toggle -> (String) toggle.getUserData());
        }
    }
}
