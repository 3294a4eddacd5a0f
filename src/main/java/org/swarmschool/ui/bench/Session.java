package org.swarmschool.ui.bench;

import static org.swarmschool.ui.parts.Phrases.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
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
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Player;
import org.swarmschool.lab.Subject;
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
    private final Pulse pulse = new Pulse();
    private Runnable reset = () -> {};
    private Optional<Frame> frame = Optional.empty();
    private Burst burst = new Burst(0);
    private int stopAt = Run.MAX_STEPS;
    private boolean closed;

    /** Edits of one side that the player has yet to take. A drag makes more than a slow model can apply one by one. */
    private record Burst(int side, AtomicReference<Settings> edit) {
        Burst(int side) {
            this(side, new AtomicReference<>(Settings.NONE));
        }
    }

    Session(Host host) {
        player = new Player(
                () -> Platform.runLater(this::wake), failure -> Platform.runLater(() -> host.report(failure)));
        speed.addListener((property, was, now) -> player.speed(now.doubleValue()));
        side.addListener((property, was, now) -> frame.ifPresent(this::announce));
    }

    /** The newest frame; empty only until the first has been drawn. */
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
        return frame.map(now -> new Setup(
                now.first().run(),
                now.sides().stream().skip(1).map(Frame.Side::run).findFirst(),
                now.first().step(),
                camera.get(),
                now.first().drawing().selected()));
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

    /** For a picture that shows something from outside its run. */
    public void redraw() {
        player.change(0, () -> Settings.NONE);
    }

    /** The time of a picture that moves between steps. */
    public double secondsPlayed() {
        return pulse.seconds;
    }

    public ObjectProperty<Camera> camera() {
        return camera;
    }

    /** Starts afresh; this is what Reset then comes back to. */
    public void open(Opening opening) {
        reset = () -> visit(opening);
        reset.run();
    }

    /** Shows something else for the while. */
    public void visit(Opening opening) {
        lockUntil(Run.MAX_STEPS);
        // First, because changing sides announces the old frame, which must no longer count as current.
        load(opening.subjects(), opening.step(), opening.agent());
        side.set(opening.subjects().size() - 1);
        camera.set(opening.camera());
        speed.set(opening.speed());
        if (opening.plays()) {
            play();
        }
    }

    /** Holds the settings as they are, and stops playback at a step. {@link Run#MAX_STEPS} lifts both. */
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
        if (frame.filter(now -> now.playing() || now.seeking()).isPresent()) {
            pause();
        } else {
            play();
        }
    }

    /** Pauses, and goes to the step that the function makes of the present one. */
    public void seek(IntUnaryOperator step) {
        endBurst();
        player.seek(step);
    }

    /** Starts again with the present settings. */
    public void restart() {
        restart(LongUnaryOperator.identity());
    }

    /** Puts a second run beside the first, or takes it away. */
    public void twin(Optional<Subject> twin) {
        endBurst();
        player.twin(twin);
        side.set(twin.isPresent() ? 1 : 0);
    }

    public void change(int ofSide, Settings edit) {
        if (locked.get()) {
            return;
        }
        if (burst.side() != ofSide) {
            burst = new Burst(ofSide);
        }
        AtomicReference<Settings> pending = burst.edit();
        pending.updateAndGet(earlier -> earlier.with(edit));
        player.change(ofSide, () -> pending.getAndSet(Settings.NONE));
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

    IntegerProperty side() {
        return side;
    }

    DoubleProperty speed() {
        return speed;
    }

    public ReadOnlyBooleanProperty locked() {
        return locked;
    }

    /** Hears each frame, and hears it again at every pulse while its picture moves between steps. */
    void onAnimation(Consumer<Frame> animator) {
        animators.add(animator);
    }

    void reset() {
        reset.run();
    }

    void restart(LongUnaryOperator seed) {
        endBurst();
        player.restart(seed);
    }

    /** Puts another run in the place of the one that the controls work on, and starts both again. */
    void replace(Subject subject) {
        frame.ifPresent(now -> {
            List<Subject> subjects = new ArrayList<>(now.subjects());
            subjects.set(now.sides().indexOf(edited(now)), subject);
            camera.set(Camera.STANDARD);
            load(subjects, 0, Glyphs.SCENERY);
            play();
        });
    }

    void select(int ofSide, int agent) {
        player.select(ofSide, agent);
    }

    void theme(Theme theme) {
        player.theme(theme);
    }

    private void load(List<Subject> subjects, int step, int agent) {
        endBurst();
        pulse.seconds = 0;
        player.open(subjects, step, agent);
    }

    /** A last frame may arrive after closing. If its picture moved, it would keep the pulse going for ever. */
    private void wake() {
        if (!closed) {
            pulse.start();
        }
    }

    private void endBurst() {
        burst = new Burst(0);
    }

    private void announce(Frame now) {
        List.copyOf(listeners).forEach(listener -> listener.accept(now));
    }

    /** Runs only while there is something new to show, so a paused scene costs nothing. */
    private final class Pulse extends AnimationTimer {
        private static final double LONGEST_GAP = 0.2;

        double seconds;
        private long last;

        @Override
        public void handle(long nanos) {
            Optional<Frame> next = player.take();
            frame = next.or(() -> frame);
            boolean moving = frame.filter(now -> now.playing()
                            && now.sides().stream()
                                    .anyMatch(each -> each.drawing().animation().isPresent()))
                    .isPresent();
            seconds += moving ? Math.min(LONGEST_GAP, (nanos - last) * 1e-9) : 0;
            last = nanos;
            if (next.isEmpty() && !moving) {
                stop();
                return;
            }
            next.ifPresent(Session.this::announce);
            frame.map(now -> now.after(seconds)).ifPresent(now -> animators.forEach(animator -> animator.accept(now)));
        }
    }
}
