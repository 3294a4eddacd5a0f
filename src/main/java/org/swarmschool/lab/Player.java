package org.swarmschool.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Theme;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;

/**
 * Plays {@link Twins} on a thread of its own. Commands return at once and run in order; results come back as
 * {@link Frame}s. A command changes only the target (the runs and the step to reach), and the simulation catches up
 * afterwards. So a command has the same effect however busy the player is. A machine that cannot keep up takes fewer
 * steps a second, never longer ones.
 */
public final class Player implements AutoCloseable {
    /** A command that has waited this long interrupts the step that blocks it. */
    private static final Executor IMPATIENCE =
            CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS, Runnable::run);

    private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
    private final AtomicLong sent = new AtomicLong();
    private final AtomicLong done = new AtomicLong();
    private final AtomicReference<@Nullable Frame> ready = new AtomicReference<>();
    private final Runnable onFrame;
    private final Consumer<Throwable> onFailure;
    private final Thread thread = new Thread(this::loop, "player");
    private volatile boolean closed;
    /** How many commands the last frame taken reflects, if it showed a seek under way; otherwise -1. */
    private volatile long seenSeeking = -1;

    // These belong to the player's thread.
    private List<String> plots = List.of();
    private Playback playback = new Playback(new Twins(List.of(), Workers.ONE));
    private Theme theme = Theme.LIGHT;
    private double speed = 1;
    /** The number of the last command that gave the runs a new target. */
    private long aimed;
    /** False until there is a run, and from a failure until the next command, so that no failure repeats itself. */
    private boolean working;
    /** Whether a failure has been reported, and neither a frame nor a request to try again has come since. */
    private boolean failing;

    /** {@code onFrame} says that {@link #take} has a frame; {@code onFailure} that playing has stopped on an error. */
    public Player(Runnable onFrame, Consumer<Throwable> onFailure) {
        this.onFrame = onFrame;
        this.onFailure = onFailure;
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns the newest frame, only once. No further frame is drawn until this one has been taken. */
    public Optional<Frame> take() {
        Optional<Frame> frame = Optional.ofNullable(ready.getAndSet(null));
        frame.ifPresent(taken -> {
            seenSeeking = taken.seeking() ? taken.commands() : -1;
            commands.add(() -> {});
        });
        return frame;
    }

    /** Whether a frame reflects every command given so far. */
    public boolean isCurrent(Frame frame) {
        return frame.commands() == sent.get();
    }

    /** How many commands have been given, to compare with {@link Frame#commands}. */
    public long commands() {
        return sent.get();
    }

    public void open(List<Subject> subjects, int step, int agent) {
        send(() -> load(subjects, step, agent));
    }

    /** Puts another run in the place of one side's, and starts both again. */
    public void replace(int side, Subject subject) {
        send(() -> {
            List<Subject> subjects = new ArrayList<>(playback.twins.subjects());
            subjects.set(Math.min(side, subjects.size() - 1), subject);
            load(subjects, 0, Glyphs.SCENERY);
        });
    }

    public void twin(Optional<Subject> twin) {
        aim(twins -> twins.twin(twin));
    }

    /** Gives the first run a twin that is just like it. */
    public void duplicate() {
        aim(twins -> twins.twin(twins.subjects().stream().findFirst()));
    }

    /** Edits a run at its present step or, during a seek, at the target step. */
    public void change(int side, Supplier<Settings> edit) {
        send(() -> playback.twins.change(side, edit.get()));
    }

    public void restart(LongUnaryOperator seed) {
        send(() -> playback.twins.restart(seed));
    }

    public void select(int side, int agent) {
        send(() -> playback.twins.select(side, agent));
    }

    /** Says which plots are showing. Internal. */
    public void watch(List<String> shown) {
        send(() -> {
            plots = shown;
            playback.twins.watch(shown);
        });
    }

    /** Plays until a step, or until there is nothing more to watch. */
    public void play(int until) {
        send(() -> resume(until));
    }

    /** Pauses. Also cancels a seek, if a frame has shown that seek in progress. */
    public void pause() {
        long seen = seenSeeking;
        send(() -> stop(seen));
    }

    public void playOrPause(int until) {
        long seen = seenSeeking;
        send(() -> {
            if (playback.playing() || givesUp(seen)) {
                stop(seen);
            } else {
                resume(until);
            }
        });
    }

    /** Pauses, and goes to the step that the function returns for the present step. */
    public void seek(IntUnaryOperator step) {
        aim(twins -> {
            playback.pause();
            twins.aim(step.applyAsInt(twins.target()));
        });
    }

    public void speed(double factor) {
        send(() -> speed = factor);
    }

    public void theme(Theme next) {
        send(() -> theme = next);
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }

    private void load(List<Subject> subjects, int step, int agent) {
        playback = new Playback(new Twins(subjects, Workers.ALL));
        playback.twins.watch(plots);
        playback.twins.aim(step);
        playback.twins.select(0, agent);
        aimed = done.get();
        failing = false;
    }

    private void resume(int until) {
        playback.play(until);
        failing = false;
    }

    private void stop(long seen) {
        playback.pause();
        if (givesUp(seen)) {
            playback.twins.halt();
        }
    }

    private boolean givesUp(long seen) {
        return seen >= aimed && !playback.twins.arrived();
    }

    private void aim(Consumer<Twins> command) {
        send(() -> {
            aimed = done.get();
            command.accept(playback.twins);
        });
    }

    private void send(Runnable command) {
        long number = sent.incrementAndGet();
        commands.add(() -> {
            done.incrementAndGet();
            playback.touch();
            command.run();
            working = !playback.twins.subjects().isEmpty();
        });
        IMPATIENCE.execute(() -> {
            if (done.get() < number) {
                thread.interrupt();
            }
        });
    }

    private void loop() {
        while (!closed) {
            try {
                long idle = working ? playback.idleNanos(speed, ready.get() == null) : Long.MAX_VALUE;
                for (Runnable command = commands.poll(idle, TimeUnit.NANOSECONDS);
                        command != null;
                        command = commands.poll()) {
                    command.run();
                }
                if (working) {
                    playback.work(speed);
                    publish();
                }
            } catch (InterruptedException | CancellationException e) {
                Thread.interrupted();
                playback.twins.recover();
            } catch (RuntimeException | VirtualMachineError e) {
                fail(e);
            }
        }
    }

    private void publish() {
        if (ready.get() == null) {
            playback.frame(theme, done.get()).ifPresent(frame -> {
                failing = false;
                ready.set(frame);
                onFrame.run();
            });
        }
    }

    private void fail(Throwable failure) {
        working = false;
        playback.pause();
        if (!playback.twins.subjects().isEmpty()) {
            playback.twins.halt();
            playback.twins.recover();
        }
        if (!failing) {
            failing = true;
            onFailure.accept(failure);
        }
    }
}
