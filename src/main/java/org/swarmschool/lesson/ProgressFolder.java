package org.swarmschool.lesson;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.swarmschool.files.Json;
import org.swarmschool.files.JsonText;
import org.swarmschool.files.OutputFile;
import org.swarmschool.files.TextFile;
import org.swarmschool.lesson.ProgressStore.Trouble;
import org.swarmschool.sim.BadInput;

/** The files of a {@link ProgressStore}. Each is replaced whole, and under a lock that other windows respect. */
final class ProgressFolder {
    static final int MAX_BYTES = 16 << 20;
    private static final int READS = 4;
    private static final long PAUSE_NANOS = 50_000_000;
    /** A file lock belongs to the whole process, so threads of this process must first synchronise on this object. */
    private static final Object TURN = new Object();

    private final Path folder;
    private final Path file;
    private final Consumer<Trouble> onTrouble;
    private final Set<Trouble.Kind> told = EnumSet.noneOf(Trouble.Kind.class);
    /**
     * The file's content when it was last read or written. It is used if the file has since been deleted or damaged.
     */
    private Progress stored = Progress.NONE;

    /** Why the last saving failed; empty if it worked. */
    private volatile Optional<Trouble> trouble = Optional.empty();

    /** Changes to be saved, and the pictures, by their notes' ids, that come with them. */
    record Batch(List<UnaryOperator<Progress>> changes, Map<String, byte[]> pictures) {
        Progress appliedTo(Progress progress) {
            Progress changed = progress;
            for (UnaryOperator<Progress> change : changes) {
                changed = change.apply(changed);
            }
            return changed;
        }
    }

    ProgressFolder(Path folder, Consumer<Trouble> onTrouble) {
        this.folder = folder;
        this.onTrouble = onTrouble;
        file = folder.resolve("progress.json");
    }

    Progress stored() {
        return stored;
    }

    Optional<Trouble> trouble() {
        return trouble;
    }

    Path picture(String id) {
        return folder.resolve("notebook").resolve(id + ".png");
    }

    /** Applies the changes to what the file holds at this moment. Returns whether they are saved. */
    boolean save(Batch batch) {
        synchronized (TURN) {
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(folder).resolve("progress.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lockIfPossible(lock);
                if (!read(true)) {
                    return false;
                }
                if (!batch.changes().isEmpty()) {
                    write(batch);
                }
                trouble = Optional.empty();
                told.clear();
                return true;
            } catch (IOException | BadInput e) {
                read(false);
                tellOnce(Trouble.Kind.NOT_SAVED, folder);
                return false;
            }
        }
    }

    /** Closing the channel releases the lock. */
    private static void lockIfPossible(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException e) {
            // Some network folders have no locks (NFS gives ENOLCK). The file is still replaced whole.
        }
    }

    /**
     * Reads the file, and returns whether it may be overwritten. A file counts as damaged only if it could be read and
     * its content is invalid.
     */
    private boolean read(boolean maySetAside) {
        if (Files.notExists(file) || !Files.isDirectory(folder)) {
            return true;
        }
        Optional<String> text = text();
        if (text.isEmpty()) {
            tellOnce(Trouble.Kind.UNREAD, file);
            return false;
        }
        try {
            Json json = JsonText.parse(text.get(), file.toString());
            if (json.get("version").whole() > ProgressFile.VERSION) {
                tellOnce(Trouble.Kind.NEWER, file);
                return false;
            }
            stored = ProgressFile.read(json);
            return true;
        } catch (BadInput e) {
            return maySetAside && setAside();
        }
    }

    private Optional<String> text() {
        for (int i = 0; i < READS; i++) {
            try {
                return Optional.of(TextFile.read(file, MAX_BYTES));
            } catch (BadInput e) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
        return Optional.empty();
    }

    private boolean setAside() {
        try {
            String name = "progress-damaged-" + UUID.randomUUID().toString().substring(0, 8) + ".json";
            onTrouble.accept(new Trouble(Trouble.Kind.SET_ASIDE, Files.move(file, file.resolveSibling(name))));
            return true;
        } catch (IOException e) {
            tellOnce(Trouble.Kind.NOT_SAVED, folder);
            return false;
        }
    }

    private void write(Batch batch) throws IOException {
        Progress next = batch.appliedTo(stored);
        Set<String> notes = next.notebook().stream().map(Progress.Entry::id).collect(Collectors.toSet());
        for (Map.Entry<String, byte[]> png : batch.pictures().entrySet()) {
            if (notes.contains(png.getKey())) {
                Files.createDirectories(folder.resolve("notebook"));
                OutputFile.replace(picture(png.getKey()), out -> out.write(png.getValue()));
            }
        }
        OutputFile.replace(file, out -> out.write(ProgressFile.text(next).getBytes(StandardCharsets.UTF_8)));
        stored.notebook().stream()
                .map(Progress.Entry::id)
                .filter(id -> !notes.contains(id))
                .forEach(id -> picture(id).toFile().delete());
        stored = next;
    }

    /** A trouble is told again only after saving has worked in between. */
    private void tellOnce(Trouble.Kind kind, Path path) {
        trouble = Optional.of(new Trouble(kind, path));
        if (told.add(kind)) {
            onTrouble.accept(new Trouble(kind, path));
        }
    }
}
