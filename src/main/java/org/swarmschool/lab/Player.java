package org.swarmschool.lab;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Theme;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;

/**
 * Plays {@link Twins} on a thread of its own. Commands return at once and run in order; results come back as
 * {@link Frame}s. A machine that cannot keep up takes fewer steps a second, never longer ones.
 */
public final class Player implements AutoCloseable {
    /** The longest that steps may go on before commands and the picture get their turn. */
    private static final long SLICE_NANOS = 25_000_000;
    /** The least time between frames of playback, and of a long seek. */
    private static final long FRAME_NANOS = 14_000_000;

    private static final long SEEK_FRAME_NANOS = 150_000_000;
    /** Steps that are overdue by more seconds than this are let go. */
    private static final double MOST_OVERDUE = 0.1;

    private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
    private final AtomicLong sent = new AtomicLong();
    private final AtomicReference<@Nullable Frame> ready = new AtomicReference<>();
    private final Runnable onFrame;
    private final Consumer<Throwable> onFailure;
    private final Thread thread = new Thread(this::loop, "player");
    private volatile boolean closed;

    // These belong to the player's thread.
    private Twins twins = new Twins(List.of(), Workers.ONE);
    private Theme theme = Theme.LIGHT;
    /** False until there is a run, and from a failure until the next command, so that no failure repeats itself. */
    private boolean working;

    private boolean opened;
    private boolean playing;
    private boolean stale;
    private boolean animated;
    private double speed = 1;
    private double due;
    private int stopAt = Run.MAX_STEPS;
    private long done;
    private long lastTick;
    private long lastFrame;

    /** {@code onFrame} says that {@link #take} has a frame; {@code onFailure} that playing has stopped on an error. */
    public Player(Runnable onFrame, Consumer<Throwable> onFailure) {
        this.onFrame = onFrame;
        this.onFailure = onFailure;
        thread.setDaemon(true);
        thread.start();
    }

    /** The newest frame, once. No further one is drawn until this has been taken. */
    public Optional<Frame> take() {
        Optional<Frame> frame = Optional.ofNullable(ready.getAndSet(null));
        frame.ifPresent(taken -> commands.add(() -> {}));
        return frame;
    }

    /** Whether a frame reflects every command given so far. */
    public boolean isCurrent(Frame frame) {
        return frame.commands() == sent.get();
    }

    public void open(List<Subject> subjects, int step, int agent) {
        send(() -> {
            twins = new Twins(subjects, Workers.ALL);
            twins.aim(step);
            twins.select(0, agent);
            opened = true;
            playing = false;
            animated = false;
        });
    }

    public void twin(Optional<Subject> twin) {
        send(() -> twins.twin(twin));
    }

    /** The edit is asked for when its turn comes, so that a caller can fold a burst of them into one. */
    public void change(int side, Supplier<Settings> edit) {
        send(() -> twins.change(side, edit.get()));
    }

    public void restart(LongUnaryOperator seed) {
        send(() -> twins.restart(seed));
    }

    public void select(int side, int agent) {
        send(() -> twins.select(side, agent));
    }

    /** Plays until a step, or until there is nothing more to watch. */
    public void play(int until) {
        send(() -> {
            playing = true;
            stopAt = until;
            due = 0;
            lastTick = System.nanoTime();
        });
    }

    public void pause() {
        send(() -> {
            playing = false;
            twins.halt();
        });
    }

    /** Pauses, and goes to the step that the function makes of the present one. */
    public void seek(IntUnaryOperator step) {
        send(() -> {
            playing = false;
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

    private void send(Runnable command) {
        sent.incrementAndGet();
        commands.add(() -> {
            done++;
            stale = true;
            command.run();
            working = opened;
        });
    }

    private void loop() {
        while (!closed) {
            try {
                for (Runnable command = commands.poll(idleNanos(), TimeUnit.NANOSECONDS);
                        command != null;
                        command = commands.poll()) {
                    command.run();
                }
                if (working) {
                    work();
                    publish();
                }
            } catch (InterruptedException e) {
                return;
            } catch (RuntimeException | OutOfMemoryError e) {
                working = false;
                playing = false;
                onFailure.accept(e);
            }
        }
    }

    /** How long there is nothing to do but wait for a command. */
    private long idleNanos() {
        if (!working) {
            return Long.MAX_VALUE;
        }
        if (!twins.arrived()) {
            return 0;
        }
        long untilStep = stepping() ? (long) ((1 - due) / (speed * twins.stepsPerSecond()) * 1e9) : Long.MAX_VALUE;
        long untilFrame = stale && ready.get() == null ? lastFrame + FRAME_NANOS - System.nanoTime() : Long.MAX_VALUE;
        return Math.min(untilStep, untilFrame);
    }

    /** A finished run with a moving picture goes on playing, but takes no more steps. */
    private boolean stepping() {
        return playing && !(animated && twins.finished());
    }

    private void work() {
        long start = System.nanoTime();
        double rate = speed * twins.stepsPerSecond();
        due = stepping() && twins.arrived()
                ? Math.min(due + (start - lastTick) * 1e-9 * rate, 1 + MOST_OVERDUE * rate)
                : 0;
        lastTick = start;
        while (System.nanoTime() - start < SLICE_NANOS) {
            if (!twins.arrived()) {
                twins.approach();
            } else if (stepping() && due >= 1) {
                due--;
                boolean wasFinished = twins.finished();
                twins.seek(twins.target() + 1);
                boolean justFinished = !wasFinished && !animated && stopAt == Run.MAX_STEPS && twins.finished();
                playing = twins.target() < stopAt && !justFinished;
            } else {
                return;
            }
            stale = true;
        }
    }

    private void publish() {
        boolean seeking = !twins.arrived();
        if (stale
                && ready.get() == null
                && System.nanoTime() - lastFrame >= (seeking ? SEEK_FRAME_NANOS : FRAME_NANOS)) {
            lastFrame = System.nanoTime();
            Frame frame = new Frame(twins.sides(theme), playing, seeking, done);
            stale = false;
            animated = frame.sides().stream()
                    .anyMatch(side -> side.drawing().animation().isPresent());
            ready.set(frame);
            onFrame.run();
        }
    }
}
