package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.SequenceFile;
import org.swarmschool.lesson.Setup;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.Look;
import org.swarmschool.ui.parts.Widgets;

/**
 * The scene over its timeline and plots. On its left stand the controls, or a lesson's page with its own few; on its
 * right, only while they have something to show, the inspector and a {@link Drawer}. Close it to stop its player.
 */
public final class Workbench extends BorderPane implements AutoCloseable {
    private static final String ALL_CONTROLS = "controls";

    /** The share of the window that the scene keeps beside a widened column, with a little to spare. */
    private static final double LEAST_SCENE = 0.39;

    private final Host host;
    private final Session session;
    private final Scenes scenes;
    private final Transport transport;
    private final PlotStrip plots;
    private final ControlPanel controls;
    private final Inspector inspector;
    private final Drawer drawer = new Drawer(this::focusScene);
    /** The two places of the controls while they are not in the drawer: in the left column, and under the scene. */
    private final VBox controlsHome = new VBox();

    private final HBox controlsRow = Widgets.styled(new HBox(), "controls-row");

    private final VBox left = Widgets.named(new VBox(Widgets.growing(controlsHome)), "left-column");
    private final VBox right = new VBox();
    private final ScrollPane inspectorPane;
    private final Divider leftDivider;
    private final Divider rightDivider;
    private final Divider plotDivider;
    private final StackPane stage;
    private final HBox stageRow = Widgets.growing(new HBox());
    private final VBox middle = new VBox();
    private Layout layout = Layout.FULL;
    private boolean wideColumn;

    /** How much is shown around the scene. */
    public enum Layout {
        FULL,
        /** A row of sliders, and any plots and inspector. */
        SLIDE,
        /** A row of sliders alone. */
        SCENE
    }

    public Workbench(Host host) {
        this.host = host;
        session = new Session(host);
        scenes = new Scenes(host, session);
        transport = new Transport(host, session);
        stage = Widgets.growing(new StackPane(scenes));
        plots = new PlotStrip(host, session, stage, scenes);
        controls = new ControlPanel(host, session, this::showAllControls);
        inspector = new Inspector(host, session);
        inspectorPane = Widgets.scrolling(inspector);
        drawer.setPrefHeight(0);
        leftDivider = new Divider(host, "left", left, Side.LEFT, this, this::fit);
        rightDivider = new Divider(host, "right", right, Side.RIGHT, this, this::fit);
        plotDivider = new Divider(host, "plots", plots, Side.BOTTOM, this, this::fit);
        stageRow.getChildren().add(stage);
        stage.setPrefWidth(0);
        middle.getChildren().addAll(stageRow, transport, plotDivider, plots, controlsRow);
        LoadingCover cover = new LoadingCover(session);
        StackPane centre = new StackPane(middle, cover);
        right.getChildren().addAll(inspectorPane, Widgets.growing(drawer));
        setLeft(new HBox(left, leftDivider));
        setCenter(centre);
        setRight(new HBox(rightDivider, right));
        Stream.of(this, stage, stageRow, middle, centre, left, right, controlsHome, inspectorPane)
                .forEach(part -> part.setMinSize(0, 0));
        Stream.of(controls, inspector)
                .forEach(part ->
                        part.opacityProperty().bind(cover.visibleProperty().map(hidden -> hidden ? 0 : 1)));
        Stream.<ObservableValue<?>>of(
                        widthProperty(),
                        heightProperty(),
                        inspector.visibleProperty(),
                        drawer.showing(),
                        plots.content(),
                        plots.suitsSide())
                .forEach(each -> each.addListener((property, was, now) -> fit()));
        stage.heightProperty().addListener((property, was, now) -> Platform.runLater(this::fitSizes));
        host.watchLook(this, look -> {
            session.theme(look.theme());
            fit();
        });
    }

    public Session session() {
        return session;
    }

    public Drawer drawer() {
        return drawer;
    }

    public void open(Opening opening, Offer offer) {
        controls.offer(offer);
        plots.offer(offer, opening.plots());
        session.open(opening);
    }

    /** Opens a page for its author, who may plot anything. Internal. */
    public void openToEdit(Opening opening, Offer offer) {
        open(opening, offer);
        plots.offerAll();
    }

    /** The keys of the plots that are showing. */
    @Deprecated
    public List<String> plots() {
        return plots.keys();
    }

    /** What is on the screen, with its main controls and its plots, as a scene to show to others. */
    public Sequence.Slide slide(String heading, Setup setup, Frame frame) {
        return new Sequence.Slide(
                heading,
                setup,
                controls.main(frame.first()),
                plots.keys().stream().limit(SequenceFile.MAX_PLOTS).toList(),
                session.speed().get());
    }

    /** Where the controls stand in the left column. A lesson's pane puts this under its text. */
    public Region controls() {
        return controlsHome;
    }

    /** Fills the left column with something that holds {@link #controls} itself. */
    public void setColumn(Region column) {
        VBox.setVgrow(controlsHome, Priority.NEVER);
        controlsHome.getStyleClass().add("under-text");
        controlsHome.setMinHeight(USE_PREF_SIZE);
        left.getChildren().setAll(Widgets.growing(column));
        column.setMinSize(0, 0);
    }

    /** Shows how to handle the scene, to a student who has not yet done so. Internal. */
    public void offerTips() {
        scenes.getChildren().add(new Tips(host, session, transport.timeline()));
    }

    /** Gives the left column more room, for a page with a task. */
    public void widenColumn(boolean wide) {
        wideColumn = wide;
        fitSizes();
    }

    public Layout layoutKind() {
        return layout;
    }

    public void lay(Layout next) {
        layout = next;
        if (next != Layout.FULL) {
            drawer.close();
        }
        fit();
        focusScene();
    }

    /** Gives the keyboard focus to the scene. */
    public void focusScene() {
        scenes.focus();
    }

    /** Draws with the renderer that the host has now. */
    public void changeRenderer() {
        scenes.rebuild();
    }

    @Override
    public void close() {
        drawer.close();
        session.close();
    }

    private void showAllControls() {
        drawer.open(ALL_CONTROLS, say("controls.all"), controls, () -> {});
    }

    private void fit() {
        boolean full = layout == Layout.FULL;
        boolean inspecting = inspector.isVisible() && layout != Layout.SCENE;
        Widgets.show(getLeft(), full);
        Widgets.show(getRight(), inspecting || drawer.isVisible());
        Widgets.show(inspectorPane, inspecting);
        Widgets.show(controlsRow, !full);
        Widgets.show(plots, plots.content().get() != PlotStrip.Content.NOTHING && layout != Layout.SCENE);

        Widgets.show(transport, full);
        plots.allowSwap(layout != Layout.SCENE);
        placeControls();
        fitSizes();
    }

    private void placeControls() {
        if (drawer.showing().get().equals(ALL_CONTROLS)) {
            controls.stand(ControlPanel.Place.DRAWER);
            return;
        }
        Pane home = layout == Layout.FULL ? controlsHome : controlsRow;
        if (!home.equals(controls.getParent())) {
            home.getChildren().setAll(Widgets.growing(controls));
            if (layout != Layout.FULL) {
                controlsRow.getChildren().add(0, transport.shortForm());
            }
        }
        controls.stand(layout == Layout.FULL ? ControlPanel.Place.COLUMN : ControlPanel.Place.ROW);
    }

    /** The columns get what their text needs, and what the user has dragged them to; the scene keeps a third. */
    private void fitSizes() {
        Look look = host.look().get();
        double em = look.fontSize();
        double width = getWidth();
        double usual = Math.min(Math.max(0.24 * width, 19.5 * em), 32 * em);
        boolean besidePlots = plots.suitsSide().get() && plots.content().get() == PlotStrip.Content.PLOTS;
        double own = wideColumn && !getRight().isVisible()
                ? Math.max(usual, Math.min(besidePlots ? 24 * em : 34 * em, widestColumn()))
                : usual;
        double wantedLeft = layout != Layout.FULL
                ? 0
                : Math.max(16 * em, width * leftDivider.share().orElse(own / Math.max(1, width)));
        double wantedRight = !getRight().isVisible()
                ? 0
                : Math.max(
                        16 * em,
                        width
                                * rightDivider
                                        .share()
                                        .orElse(Math.min(0.34, (drawer.isVisible() ? 31 : 19) * em / width)));
        double squeeze = Math.min(1, 0.66 * width / Math.max(1, wantedLeft + wantedRight));
        left.setPrefWidth(Math.rint(squeeze * wantedLeft));
        right.setPrefWidth(Math.rint(squeeze * wantedRight));
        placePlots(width - left.getPrefWidth() - right.getPrefWidth());
        controls.limit(0.44 * getHeight());
        inspectorPane.setMaxHeight(drawer.isVisible() ? 0.42 * getHeight() : Double.MAX_VALUE);
        VBox.setVgrow(inspectorPane, drawer.isVisible() ? Priority.NEVER : Priority.ALWAYS);
    }

    /**
     * Plots stand beside a scene that is about square, if there is {@code room} for both. Otherwise they stand below.
     */
    private void placePlots(double room) {
        boolean plotted = plots.isVisible() && plots.content().get() == PlotStrip.Content.PLOTS;
        boolean beside = plotted && plots.suitsSide().get() && room > 1.08 * getHeight();
        if (beside != stageRow.getChildren().contains(plots)) {
            (beside ? stageRow : middle).getChildren().add(beside ? 1 : 3, plots);
        }
        Widgets.show(plotDivider, plotted && !beside);
        if (beside) {
            double wanted = Math.max(0.4 * room, Math.min(0.48 * room, room - 0.95 * getHeight()));
            double spare = widestColumn() - (getWidth() - room);
            plots.fitBeside(Math.rint(getRight().isVisible() ? wanted : Math.min(wanted, Math.max(room / 3, spare))));
        } else {
            plots.fitBelow(
                    Math.rint(Math.max(120, getHeight() * plotDivider.share().orElse(0.3))));
        }
    }

    private double widestColumn() {
        double window = getWidth() * host.overlays().screen().getHeight();
        return getWidth() - leftDivider.getWidth() - LEAST_SCENE * window / Math.max(1, stage.getHeight());
    }
}
