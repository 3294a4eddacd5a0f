package org.swarmschool.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.swarmschool.files.JsonText;
import org.swarmschool.files.OutputFile;
import org.swarmschool.files.TextFile;
import org.swarmschool.sim.BadInput;

/**
 * A {@link Roster} in files. The first student has the data folder itself, and each other one a folder within it. The
 * next start opens the student who was opened last. Internal.
 */
public final class StudentFolders implements Roster {
    private static final String ID = "[0-9a-f]{8}";

    private final Optional<Path> root;
    private final Function<Path, ProgressStore> opener;

    /** Stores stay open, since one may hold work that could not be saved. */
    private final Map<String, ProgressStore> opened = new ConcurrentHashMap<>();

    private volatile String open;

    /** With no folder, nothing is read or saved. */
    public StudentFolders(Optional<Path> root, Function<Path, ProgressStore> opener) {
        this.root = root;
        this.opener = opener;
        open = root.flatMap(folder -> text(folder.resolve("student.txt")))
                .map(String::strip)
                .filter(id -> id.matches(ID))
                .orElse(FIRST);
    }

    @Override
    public ProgressStore keeper() {
        return store(open);
    }

    /** The stores that have been opened. */
    public List<ProgressStore> stores() {
        return List.copyOf(opened.values());
    }

    /** The store of another student with this name, without making them the open one. */
    public Optional<ProgressStore> named(String name) {
        return others().entrySet().stream()
                .filter(other -> other.getValue().isNamed(name))
                .findFirst()
                .map(other -> store(other.getKey()));
    }

    @Override
    public Map<String, Progress> others() {
        Map<String, Progress> others = new TreeMap<>();
        root.ifPresent(folder -> {
            String[] ids = Objects.requireNonNullElse(
                    folder.resolve("students").toFile().list(), new String[0]);
            Stream.concat(Stream.of(FIRST), Stream.of(ids).filter(id -> id.matches(ID)))
                    .forEach(id -> read(folder(folder, id)).ifPresent(progress -> others.put(id, progress)));
        });
        opened.forEach((id, store) -> others.put(id, store.progress()));
        others.remove(open);
        return others;
    }

    @Override
    public void open(String id) {
        open = id;
        keeper().reload();
        try {
            root.ifPresent(folder -> OutputFile.writeText(folder.resolve("student.txt"), id));
        } catch (BadInput e) {
            // The store says that the folder cannot be written. The next start shows whose work it opens.
        }
    }

    private ProgressStore store(String id) {
        return opened.computeIfAbsent(
                id, any -> root.map(folder -> opener.apply(folder(folder, id))).orElseGet(ProgressStore::inMemory));
    }

    private static Path folder(Path root, String id) {
        return id.equals(FIRST) ? root : root.resolve("students").resolve(id);
    }

    private static Optional<Progress> read(Path folder) {
        try {
            return text(folder.resolve("progress.json")).map(text -> ProgressFile.read(JsonText.parse(text, "")));
        } catch (BadInput e) {
            return Optional.empty();
        }
    }

    private static Optional<String> text(Path file) {
        try {
            return Optional.of(TextFile.read(file, ProgressFolder.MAX_BYTES));
        } catch (BadInput e) {
            return Optional.empty();
        }
    }
}
