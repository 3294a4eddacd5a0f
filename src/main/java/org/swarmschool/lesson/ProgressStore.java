package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.say;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Keeps progress in a folder. Each change is applied, under a lock, to what the file holds at that moment, so two
 * windows keep each other's work; and the file is replaced whole, so a crash loses nothing older. Where the folder
 * cannot be written, progress lives in memory, and is saved as soon as it can be.
 */
public final class ProgressStore implements ProgressKeeper {
    /** Changes that come close together, such as keystrokes, are saved as one. */
    private static final Executor SOON =
            CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS, task -> new Thread(task, "progress").start());

    private final Optional<ProgressFolder> folder;
    private final Executor saver;
    /** Held while saving. The store's own monitor guards its fields, and is never held while the disk is busy. */
    private final Object saving = new Object();

    private final List<UnaryOperator<Progress>> unsaved = new ArrayList<>();
    private final Map<String, byte[]> unsavedPictures = new HashMap<>();
    private final AtomicBoolean due = new AtomicBoolean();
    private volatile Progress progress = Progress.NONE;

    /** Something that the student should be told, and the file or folder that it concerns. */
    public record Trouble(Kind kind, Path path) {
        /** Internal. */
        public String message() {
            return switch (kind) {
                case SET_ASIDE -> say("progress.damaged", path);
                case NEWER -> say("progress.newer", path);
                case UNREAD -> say("progress.unread", path);
                case NOT_SAVED -> say("progress.unsaved", path);
            };
        }

        public enum Kind {
            /** The file was damaged, and has been moved to the path. */
            SET_ASIDE,
            /** The file comes from a newer release, and is left as it is. */
            NEWER,
            NOT_SAVED,
            /** The file cannot be read just now, and is left as it is. */
            UNREAD
        }
    }

    private ProgressStore(Optional<ProgressFolder> folder, Executor saver) {
        this.folder = folder;
        this.saver = saver;
    }

    /** Opens a store that saves each change before {@link #update} returns. */
    public static ProgressStore open(Path folder, Consumer<Trouble> onTrouble) {
        return open(new ProgressFolder(folder, onTrouble), Runnable::run);
    }

    private static ProgressStore open(ProgressFolder folder, Executor saver) {
        ProgressStore store = new ProgressStore(Optional.of(folder), saver);
        store.synchronise(folder);
        return store;
    }

    /**
     * Opens a store that saves on another thread, a moment after each change. Call {@link #flush} before the program
     * ends.
     */
    public static ProgressStore openSavingLater(Path folder, Consumer<Trouble> onTrouble) {
        return open(new ProgressFolder(folder, onTrouble), SOON);
    }

    /** Creates a store that reads and writes no files. */
    public static ProgressStore inMemory() {
        return new ProgressStore(Optional.empty(), Runnable::run);
    }

    /** The platform's place for a user's data, unless SWARMSCHOOL_HOME names another. */
    public static Path usualFolder() {
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return variable("SWARMSCHOOL_HOME")
                    .orElse(variable("APPDATA").orElse(home).resolve("Swarm School"));
        }
        return variable("SWARMSCHOOL_HOME")
                .orElse(
                        system.startsWith("Mac")
                                ? home.resolve("Library/Application Support/Swarm School")
                                : variable("XDG_DATA_HOME")
                                        .orElse(variable("HOME").orElse(home).resolve(".local/share"))
                                        .resolve("swarmschool"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public void update(UnaryOperator<Progress> change) {
        apply(change);
        saveSoon();
    }

    private synchronized void apply(UnaryOperator<Progress> change) {
        progress = change.apply(progress);
        folder.ifPresent(place -> unsaved.add(change));
    }

    private void saveSoon() {
        if (due.compareAndSet(false, true)) {
            saver.execute(this::flush);
        }
    }

    /** Saves now whatever has yet to be saved. Any thread may call it. */
    public void flush() {
        synchronized (saving) {
            due.set(false);
            if (!pending().changes().isEmpty()) {
                folder.ifPresent(this::synchronise);
            }
        }
    }

    /** Saves, and reads what other windows have saved. It waits for the disk. Internal. */
    public void reload() {
        synchronized (saving) {
            folder.ifPresent(this::synchronise);
        }
    }

    /** Why the last saving failed; empty if it worked. Internal. */
    public Optional<Trouble> trouble() {
        return folder.flatMap(ProgressFolder::trouble);
    }

    /** Whether there are changes that are not in the file yet. Internal. */
    public synchronized boolean hasUnsaved() {
        return !unsaved.isEmpty();
    }

    public void addNote(String title, String text, Optional<byte[]> png) {
        insertNote(
                Integer.MAX_VALUE, new Progress.Entry(UUID.randomUUID().toString(), title, text, png.isPresent()), png);
    }

    /** Puts a note at an index of the notebook, or at its end if it is shorter. Internal. */
    public void insertNote(int index, Progress.Entry entry, Optional<byte[]> png) {
        addWork(
                old -> old.inserting(index, entry),
                png.map(bytes -> Map.of(entry.id(), bytes)).orElse(Map.of()));
    }

    /** A change that brings notes with it. {@code pictures} are their PNGs, by the notes' ids. Internal. */
    public void addWork(UnaryOperator<Progress> change, Map<String, byte[]> pictures) {
        synchronized (this) { // so that the pictures and their notes are saved together
            unsavedPictures.putAll(pictures);
            apply(change);
        }
        saveSoon();
    }

    public void removeNote(Progress.Entry entry) {
        update(old -> old.without(entry));
    }

    /** Forgets pages, answers and notes; keeps the window's settings. */
    public void reset() {
        update(Progress::settingsAlone);
    }

    /** The PNG of a note, if it has one that can be read. */
    public Optional<byte[]> picture(Progress.Entry entry) {
        byte[] fresh = pending().pictures().get(entry.id());
        try {
            return fresh != null || folder.isEmpty()
                    ? Optional.ofNullable(fresh)
                    : Optional.of(Files.readAllBytes(folder.get().picture(entry.id())));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private synchronized ProgressFolder.Batch pending() {
        return new ProgressFolder.Batch(List.copyOf(unsaved), Map.copyOf(unsavedPictures));
    }

    private void synchronise(ProgressFolder place) {
        ProgressFolder.Batch batch = pending();
        boolean saved = place.save(batch);
        synchronized (this) {
            if (saved) {
                unsaved.subList(0, batch.changes().size()).clear();
                unsavedPictures.keySet().removeAll(batch.pictures().keySet());
            }
            progress = pending().appliedTo(place.stored());
        }
    }
}
