package org.swarmschool.ui.bench;

import static org.swarmschool.sim.Words.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Measurement;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Player;
import org.swarmschool.lab.Subject;
import org.swarmschool.lesson.PageTools.Tool;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.ui.parts.Host;

/** The window's side of a {@link Player}: sends it commands, and hands out its frames once a pulse. */
public final class Session implements AutoCloseable {
    private final Player player;
    private final List<Consumer<Frame>> listeners = new ArrayList<>();
    private final List<Consumer<Frame>> animators = new ArrayList<>();
    private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.STANDARD);
    private final IntegerProperty side = new SimpleIntegerProperty();
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private final BooleanProperty locked = new SimpleBooleanProperty();
    private final BooleanProperty loading = new SimpleBooleanProperty();
    private final StringProperty reached = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Measurement>> measurement = new SimpleObjectProperty<>(Optional.empty());
    private List<String> plots = List.of();
    private final ObjectProperty<Set<Tool>> tools = new SimpleObjectProperty<>(Tool.ALL);
    private final Pulse pulse = new Pulse();
    private Runnable reset = () -> {};
    private Optional<Frame> frame = Optional.empty();
    /** The number of the command that opened the run which is being loaded. */
    private long opened;

    private int stopAt = Run.MAX_STEPS;
    private boolean closed;

    Session(Host host) {
        player = new Player(
                () -> Platform.runLater(this::wake), failure -> Platform.runLater(() -> fail(host, failure)));
        speed.addListener((property, was, now) -> player.speed(now.doubleValue()));
        side.addListener((property, was, now) -> frame.ifPresent(this::announce));
    }

    /** The newest frame; empty while a run is loading. */
    public Optional<Frame> frame() {
        return frame;
    }

    /** Whether the newest frame reflects all that the user has done. */
    public boolean isCurrent() {
        return frame.filter(player::isCurrent).isPresent();
    }

    /** The side that the controls work on. */
    public Frame.Side edited(Frame of) {
        return of.sides().get(Math.min(side.get(), of.sides().size() - 1));
    }

    /** What is on the screen, as it can be saved. */
    public Optional<Setup> setup() {
        return frame.map(now -> now.setup(camera.get()).plotting(plots));
    }

    /** The same, for a file; refuses with {@link BadInput} a recording, which a setup cannot hold. */
    public Optional<Setup> savedSetup() {
        if (frame.stream()
                .flatMap(now -> now.sides().stream())
                .anyMatch(each -> !Catalogue.MODELS.contains(each.model()))) {
            throw new BadInput(say("setup.recording"));
        }
        return setup();
    }

    public void onFrame(Consumer<Frame> listener) {
        listeners.add(listener);
    }

    /** Hands over the next frame that reflects all that the user has done. */
    public void whenCurrent(Consumer<Frame> action) {
        listeners.add(new Consumer<>() {
            @Override
            public void accept(Frame now) {
                if (isCurrent() && !now.seeking()) {
                    listeners.remove(this);
                    action.accept(now);
                }
            }
        });
        redraw();
    }

    /** Does something with what is on the screen, once that reflects all that the user has done. */
    public void whenSettled(Runnable action) {
        if (isCurrent()) {
            action.run();
        } else {
            whenCurrent(now -> Platform.runLater(action));
        }
    }

    /** Draws the frame again. Needed when the picture shows something that is not part of its run. */
    public void redraw() {
        player.change(0, () -> Settings.NONE);
    }

    /** The time of a picture that moves between steps. */
    public double secondsPlayed() {
        return frame.map(Frame::seconds).orElse(0.0);
    }

    public ObjectProperty<Camera> camera() {
        return camera;
    }

    /** What a prediction measures, for the plots to show. */
    public ObjectProperty<Optional<Measurement>> measurement() {
        return measurement;
    }

    /** The tools that are on offer. A lesson begins with few. Internal. */
    public ObjectProperty<Set<Tool>> tools() {
        return tools;
    }

    /** Shows these nodes only while the tool is on offer. Internal. */
    public void showWith(Tool tool, Node... nodes) {
        for (Node node : nodes) {
            node.visibleProperty().bind(tools.map(offered -> offered.contains(tool)));
            node.managedProperty().bind(node.visibleProperty());
        }
    }

    /** The keys of the plots that are showing. Internal. */
    public List<String> plots() {
        return plots;
    }

    /** Says which plots are showing. The player hears of it only if they need other numbers of the agents. */
    void plot(List<String> keys) {
        boolean news = !ofAgents(keys).equals(ofAgents(plots));
        plots = List.copyOf(keys);
        if (news) {
            player.watch(plots);
        }
    }

    private static List<String> ofAgents(List<String> keys) {
        return keys.stream()
                .filter(key -> PlotSpec.parse(key).kind().isOfAgents())
                .toList();
    }

    /** Opens a run, and makes it the one that Reset returns to. */
    public void open(Opening opening) {
        reset = () -> visit(opening);
        reset.run();
    }

    /** Shows another run without changing what Reset returns to. */
    public void visit(Opening opening) {
        lockUntil(Run.MAX_STEPS);
        player.open(opening.subjects(), opening.step(), opening.agent());
        awaitLoading();
        side.set(opening.subjects().size() - 1);
        camera.set(opening.camera());
        speed.set(opening.speed());
        if (opening.plays()) {
            play();
        }
    }

    /**
     * Locks the settings, and makes playback stop at a step. Passing {@link Run#MAX_STEPS} removes both the lock and
     * the stop.
     */
    public void lockUntil(int step) {
        stopAt = step;
        locked.set(step != Run.MAX_STEPS);
    }

    public void play() {
        player.play(stopAt);
    }

    public void pause() {
        player.pause();
    }

    public void playOrPause() {
        player.playOrPause(stopAt);
    }

    /** Pauses, and goes to the step that the function returns for the current step. */
    public void seek(IntUnaryOperator step) {
        player.seek(step);
    }

    /** Starts again with the present settings. */
    public void restart() {
        restart(LongUnaryOperator.identity());
    }

    /** Puts a second run beside the first, or takes it away. */
    public void twin(Optional<Subject> twin) {
        player.twin(twin);
        side.set(twin.isPresent() ? 1 : 0);
    }

    /** Puts a twin beside the run that is just like it. */
    public void duplicate() {
        player.duplicate();
        side.set(1);
    }

    public void change(int ofSide, Settings edit) {
        if (!locked.get()) {
            player.change(ofSide, () -> edit);
        }
    }

    @Override
    public void close() {
        closed = true;
        player.close();
        listeners.clear();
        animators.clear();
        frame = Optional.empty();
        pulse.stop();
    }

    public IntegerProperty side() {
        return side;
    }

    DoubleProperty speed() {
        return speed;
    }

    public ReadOnlyBooleanProperty locked() {
        return locked;
    }

    /** Whether a run has been opened, and has yet to reach its step. */
    ReadOnlyBooleanProperty loading() {
        return loading;
    }

    /** How far a run that is loading has got, in words. */
    ObservableValue<String> reached() {
        return reached;
    }

    /**
     * Registers a listener that is called with each frame, and again at every pulse while the picture moves between
     * steps.
     */
    void onAnimation(Consumer<Frame> animator) {
        animators.add(animator);
    }

    void reset() {
        reset.run();
    }

    void restart(LongUnaryOperator seed) {
        player.restart(seed);
    }

    /** Puts another run in the place of the one that the controls work on, and starts both again. */
    void replace(Subject subject) {
        player.replace(side.get(), subject);
        awaitLoading();
        camera.set(Camera.STANDARD);
        play();
    }

    void select(int ofSide, int agent) {
        player.select(ofSide, agent);
    }

    void theme(Theme theme) {
        player.theme(theme);
    }

    private void awaitLoading() {
        opened = player.commands();
        frame = Optional.empty();
        reached.set("");
        loading.set(true);
    }

    /**
     * Pauses and reports a failure. The last frame is marked as not playing, because it may not be possible to draw
     * another.
     */
    private void fail(Host host, Throwable failure) {
        if (!closed) {
            player.take().ifPresent(this::receive);
            frame = frame.map(
                    now -> new Frame(now.sides(), false, false, now.commands(), now.pictures(), now.seconds()));
            frame.ifPresent(this::announce);
            loading.set(false);
            pause();
            host.report(failure);
        }
    }

    private void receive(Frame next) {
        if (next.commands() < opened) {
            return;
        }
        if (loading.get() && next.seeking()) {
            reached.set(next.first().clock().describe(next.first().step()));
            return;
        }
        boolean news = frame.filter(now -> now.commands() == next.commands()
                        && now.playing() == next.playing()
                        && now.sides().equals(next.sides()))
                .isEmpty();
        frame = Optional.of(next);
        loading.set(false);
        if (news) {
            announce(next);
        }
        Frame moving = next.inMotion();
        animators.forEach(animator -> animator.accept(moving));
    }

    /** Starts the pulse timer, unless the session is closed: a last frame may arrive after closing. */
    private void wake() {
        if (!closed) {
            pulse.start();
        }
    }

    private void announce(Frame now) {
        List.copyOf(listeners).forEach(listener -> listener.accept(now));
    }

    /** Runs only while there is something new to show, so a paused scene costs nothing. */
    private final class Pulse extends AnimationTimer {
        @Override
        public void handle(long nanos) {
            player.take().ifPresentOrElse(Session.this::receive, this::stop);
        }
    }
}
