package org.swarmschool.lesson;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.swarmschool.files.Json;
import org.swarmschool.files.JsonText;
import org.swarmschool.files.OutputFile;
import org.swarmschool.files.TextFile;
import org.swarmschool.sim.BadInput;

/**
 * Keeps progress in a folder. Each change is applied, under a lock, to what the file holds at that moment, so two
 * windows keep each other's work; and the file is replaced whole, so a crash loses nothing older. Where the folder
 * cannot be written, progress lives in memory, and is saved as soon as it can be.
 */
public final class ProgressStore {
    private static final int MAX_BYTES = 16 << 20;
    /** A file lock belongs to the whole process, so its own threads must queue first. */
    private static final Object TURN = new Object();

    private final Optional<Path> folder;
    private final Consumer<Trouble> onTrouble;
    private final List<UnaryOperator<Progress>> unsaved = new ArrayList<>();
    private final Map<String, byte[]> unsavedPictures = new HashMap<>();
    private Progress progress = Progress.NONE;
    private boolean warned;

    /** Something that the student should be told, and the file or folder that it concerns. */
    public record Trouble(Kind kind, Path path) {
        public enum Kind {
            /** The file was damaged, and now lies at the path. */
            SET_ASIDE,
            /** The file comes from a newer release, and is left as it is. */
            NEWER,
            NOT_SAVED
        }
    }

    private ProgressStore(Optional<Path> folder, Consumer<Trouble> onTrouble) {
        this.folder = folder;
        this.onTrouble = onTrouble;
    }

    public static ProgressStore open(Path folder, Consumer<Trouble> onTrouble) {
        ProgressStore store = new ProgressStore(Optional.of(folder), onTrouble);
        store.synchronise(folder);
        return store;
    }

    /** One that reads and writes nothing. */
    public static ProgressStore inMemory() {
        return new ProgressStore(Optional.empty(), trouble -> {});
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

    public Progress progress() {
        return progress;
    }

    public void update(UnaryOperator<Progress> change) {
        progress = change.apply(progress);
        folder.ifPresent(place -> {
            unsaved.add(change);
            synchronise(place);
        });
    }

    public void addNote(String title, String text, Optional<byte[]> png) {
        String id = UUID.randomUUID().toString();
        png.ifPresent(bytes -> unsavedPictures.put(id, bytes));
        update(old -> old.noting(new Progress.Entry(id, title, text, png.isPresent())));
    }

    public void removeNote(Progress.Entry entry) {
        update(old -> old.without(entry));
        unsavedPictures.remove(entry.id());
        if (unsaved.isEmpty()) {
            folder.ifPresent(place -> picturePath(place, entry.id()).toFile().delete());
        }
    }

    /** Forgets pages, answers and notes; keeps the window's settings. */
    public void reset() {
        update(Progress::anonymous);
        progress.notebook().forEach(this::removeNote);
    }

    /** The PNG of a note, if it has one that can be read. */
    public Optional<byte[]> picture(Progress.Entry entry) {
        try {
            if (unsavedPictures.containsKey(entry.id()) || folder.isEmpty()) {
                return Optional.ofNullable(unsavedPictures.get(entry.id()));
            }
            return Optional.of(Files.readAllBytes(picturePath(folder.get(), entry.id())));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private void synchronise(Path place) {
        Path file = place.resolve("progress.json");
        synchronized (TURN) {
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(place).resolve("progress.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock(); // closing the channel releases it
                if (merge(file, true) && !unsaved.isEmpty()) {
                    save(place, file);
                }
            } catch (IOException | BadInput e) {
                mergeWithoutWriting(file);
                warnOnce(new Trouble(Trouble.Kind.NOT_SAVED, place));
            }
        }
    }

    private void mergeWithoutWriting(Path file) {
        try {
            merge(file, false);
        } catch (IOException e) {
            warnOnce(new Trouble(Trouble.Kind.NOT_SAVED, file));
        }
    }

    /** Makes progress the file's plus the unsaved changes. Says whether the file may be replaced. */
    private boolean merge(Path file, boolean maySetAside) throws IOException {
        if (Files.exists(file)) {
            try {
                Json json = JsonText.parse(TextFile.read(file, MAX_BYTES), file.toString());
                if (json.get("version").whole() > ProgressFile.VERSION) {
                    warnOnce(new Trouble(Trouble.Kind.NEWER, file));
                    return false;
                }
                progress = ProgressFile.read(json);
                unsaved.forEach(change -> progress = change.apply(progress));
            } catch (BadInput e) {
                if (maySetAside) {
                    Path aside = Files.move(
                            file,
                            file.resolveSibling("progress-damaged-"
                                    + UUID.randomUUID().toString().substring(0, 8) + ".json"));
                    onTrouble.accept(new Trouble(Trouble.Kind.SET_ASIDE, aside));
                }
            }
        }
        return true;
    }

    private void save(Path place, Path file) throws IOException {
        for (Map.Entry<String, byte[]> picture : unsavedPictures.entrySet()) {
            Files.createDirectories(place.resolve("notebook"));
            OutputFile.write(picturePath(place, picture.getKey()), out -> out.write(picture.getValue()));
        }
        OutputFile.write(file, out -> out.write(ProgressFile.text(progress).getBytes(StandardCharsets.UTF_8)));
        unsavedPictures.clear();
        unsaved.clear();
    }

    private static Path picturePath(Path place, String id) {
        return place.resolve("notebook").resolve(id + ".png");
    }

    private void warnOnce(Trouble trouble) {
        if (!warned) {
            warned = true;
            onTrouble.accept(trouble);
        }
    }
}
