package org.swarmschool.web;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Measurement;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Playback;
import org.swarmschool.lab.Twins;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Plays a run, or twins, with its scene, controls and plots. It asks the browser for a frame only while there is
 * something to do.
 */
public final class Bench {
    /** Text and plots need not keep up with the scene. */
    private static final long PANEL_NANOS = 150_000_000;
    /** A camera that has been still this long gets a finely drawn picture. */
    private static final long REST_NANOS = 200_000_000;

    private final HTMLElement root;
    private final Stage stage;
    private final Transport transport;
    private final ControlPanel controls;
    private final PlotStrip plots;
    private Theme theme;
    private final Opening first;
    private List<String> plotted;
    private Playback playback;
    private Camera camera = Camera.STANDARD;
    private double speed = 1;
    private int stopAt = Run.MAX_STEPS;
    private Consumer<Frame> listener = frame -> {};
    private Optional<Frame> frame = Optional.empty();
    private boolean seen = true;
    private boolean asked;
    private boolean closed;
    private boolean stale = true;
    private boolean coarse;
    private long lastMove = System.nanoTime() - REST_NANOS;
    private long lastPanels;

    /** The scene and the plots go into {@code root}, and the controls into {@code panel}. */
    public Bench(HTMLElement root, HTMLElement panel, Theme theme, Opening opening, Offer offer) {
        this.root = root;
        this.theme = theme;
        first = opening;
        plotted = offer.plots();
        playback = new Playback(Twins.of(opening, Workers.ONE));
        stage = new Stage(this, root);
        transport = new Transport(this, root);
        controls = new ControlPanel(this, panel, offer);
        plots = new PlotStrip(this, root, offer);
        Dom.onResize(stage.scenes, any -> redraw());
        Dom.watch(stage.scenes, sight -> {
            seen = sight.equals("seen");
            wake();
        });
        reset();
    }

    /** Goes back to how it began. */
    public void reset() {
        visit(first.playing(first.plays() && !Dom.prefers("(prefers-reduced-motion: reduce)"), first.speed()));
    }

    /** Shows another run without changing what Reset returns to. */
    public void visit(Opening opening) {
        lockUntil(Run.MAX_STEPS);
        playback = new Playback(Twins.of(opening, Workers.ONE));
        playback.twins.watch(plotted);
        playback.twins.aim(opening.step());
        frame = Optional.empty();
        camera = opening.camera();
        setSpeed(opening.speed());
        controls.edit(opening.subjects().size() - 1);
        if (opening.plays()) {
            playback.play(stopAt);
        }
        redraw();
    }

    /** Holds the settings as they are, and stops playback at a step. {@link Run#MAX_STEPS} lifts both. */
    public void lockUntil(int step) {
        stopAt = step;
        controls.lock(isLocked());
    }

    public boolean isLocked() {
        return stopAt != Run.MAX_STEPS;
    }

    /** Hears a few frames a second, each of which shows all that the user has done. */
    public void onFrame(Consumer<Frame> action) {
        listener = action;
    }

    public Optional<Frame> frame() {
        return frame;
    }

    /** The index of the twin that the controls work on. */
    public int side() {
        return controls.side();
    }

    /** What a prediction measures, for the plots to show. */
    public void showMeasurement(Measurement measurement) {
        plots.measure(measurement);
        redraw();
    }

    public void playOrPause() {
        if (playback.playing()) {
            playback.pause();
            playback.twins.halt();
        } else if (playback.twins.target() < stopAt) {
            playback.play(stopAt);
        }
        redraw();
    }

    /** Pauses, and goes to the step that the function makes of the present one. */
    public void seek(IntUnaryOperator step) {
        playback.pause();
        command(twins -> twins.aim(step.applyAsInt(twins.target())));
    }

    /** Starts again with the present settings, and the seed that the function makes of the present one. */
    public void restart(LongUnaryOperator seed) {
        command(twins -> twins.restart(seed));
    }

    public void change(int side, Settings edit) {
        if (!isLocked()) {
            command(twins -> twins.change(side, edit));
        }
    }

    /** Shows other plots. */
    public void plot(List<String> keys) {
        plotted = keys;
        command(twins -> twins.watch(keys));
    }

    public List<String> plotted() {
        return plotted;
    }

    public double speed() {
        return speed;
    }

    /** What is on the screen, as it can be saved. */
    public Optional<Setup> setup() {
        return frame.map(now -> now.setup(camera).plotting(plotted));
    }

    public Theme theme() {
        return theme;
    }

    public void setTheme(Theme other) {
        theme = other;
        redraw();
    }

    /** The scenes and the plots as a PNG in Base64. */
    public String picture() {
        return stage.picture();
    }

    /** Stops it for good. */
    public void close() {
        closed = true;
        Dom.stopWatching();
    }

    /** Turns the controls and the inspector to one twin. */
    void turnTo(int side) {
        controls.edit(side);
    }

    Camera camera() {
        return camera;
    }

    void moveCamera(UnaryOperator<Camera> move) {
        camera = move.apply(camera);
        lastMove = System.nanoTime();
        coarse = true;
        wake();
    }

    void setSpeed(double times) {
        speed = times;
        transport.showSpeed(times);
    }

    void command(Consumer<Twins> command) {
        command.accept(playback.twins);
        redraw();
    }

    void redraw() {
        playback.touch();
        stale = true;
        root.setAttribute("aria-busy", "true");
        wake();
    }

    /** A prediction goes on while its scene is scrolled out of sight, and so does a command. */
    private void wake() {
        if ((seen || stale || isLocked()) && !asked && !closed) {
            asked = true;
            Window.requestAnimationFrame(time -> Dom.attempt(this::tick));
        }
    }

    private void tick() {
        asked = false;
        if (closed) {
            return;
        }
        boolean wasPlaying = playback.playing();
        playback.work(speed);
        stale |= wasPlaying && !playback.playing();
        boolean arrived = playback.twins.arrived();
        Optional<Frame> next = arrived ? playback.frame(theme, 0) : Optional.empty();
        stage.tell(
                arrived && (next.isPresent() || frame.isPresent())
                        ? ""
                        : frame.map(old -> say(
                                        "loading.reached", old.first().clock().describe(playback.twins.reached())))
                                .orElse(say("loading")));
        transport.showPlaying(playback.playing());
        frame = next.or(() -> frame);
        long now = System.nanoTime();
        boolean moving = playback.playing() || now - lastMove < REST_NANOS;
        if (next.isPresent() && (stale || !playback.playing() || now - lastPanels > PANEL_NANOS)) {
            stale = false;
            lastPanels = now;
            showPanels(next.get());
        }
        if (next.isPresent() || (coarse && !playback.playing())) {
            coarse = moving;
            frame.ifPresent(shown -> stage.paint(shown, moving));
        }
        root.setAttribute("aria-busy", String.valueOf(stale || !arrived));
        if (moving || stale || !arrived) {
            wake();
        }
    }

    private void showPanels(Frame now) {
        controls.show(now);
        stage.show(now);
        transport.show(now.first());
        plots.show(now);
        root.setAttribute(
                "data-metrics",
                now.sides().stream()
                        .map(side -> side.readings().metrics().stream()
                                .map(metric -> metric.key() + "="
                                        + metric.exact(side.readings().get(metric)))
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("\n")));
        listener.accept(now);
    }
}
