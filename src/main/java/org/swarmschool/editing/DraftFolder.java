package org.swarmschool.editing;

import static org.swarmschool.sim.Words.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lesson.LessonFiles;
import org.swarmschool.sim.BadInput;

/** The folder that a draft is saved in. A file that something else has changed there is never written over. */
public final class DraftFolder {
    private static final String KEPT = ".kept.txt";

    private final Path folder;
    /** What the folder held when it was last read or written. */
    private LessonFiles known;

    DraftFolder(Path folder) {
        this.folder = folder;
        known = LessonFiles.in(folder);
    }

    /** Writes a lesson into a new folder. */
    public static void create(Path folder, LessonFiles files) {
        OutputFile.makeFolder(folder);
        new DraftFolder(folder).save(files);
    }

    LessonFiles known() {
        return known;
    }

    /** What the folder holds, if something else has changed it. */
    Optional<LessonFiles> changedOutside() {
        return Optional.of(LessonFiles.in(folder)).filter(found -> !found.equals(known));
    }

    void accept(LessonFiles found) {
        known = found;
    }

    /** Writes what has changed. Gives the copies that it made of files that were changed outside. */
    List<Path> save(LessonFiles files) {
        List<String> changed = Stream.concat(files.names().stream(), known.names().stream())
                .distinct()
                .filter(name -> !files.agreesWith(known, name))
                .toList();
        if (changed.isEmpty()) {
            return List.of();
        }
        OutputFile.makeFolder(folder);
        LessonFiles found = LessonFiles.in(folder);
        // The JSON and the words belong together, so both are ours afterwards.
        List<String> written = Stream.concat(
                        changed.stream(),
                        Stream.of(LessonFiles.JSON, files.words()).filter(name -> !files.agreesWith(found, name)))
                .distinct()
                .toList();
        List<Path> kept = written.stream()
                .filter(name -> !found.agreesWith(known, name) && !found.agreesWith(files, name))
                .flatMap(name -> found.bytes(name).map(bytes -> keep(name, bytes)).stream())
                .toList();
        List<OutputFile> outputs = new ArrayList<>();
        try {
            for (String name : written) {
                files.bytes(name).ifPresent(bytes -> {
                    outputs.add(OutputFile.open(folder.resolve(name)));
                    outputs.get(outputs.size() - 1).append(out -> out.write(bytes));
                });
            }
            OutputFile.commitAll(outputs);
        } finally {
            outputs.forEach(OutputFile::close);
        }
        written.stream().filter(name -> !files.names().contains(name)).forEach(this::delete);
        known = files;
        return kept;
    }

    /** Keeps what cannot go into the lesson's own files beside them, under a name that is free. */
    Path keep(String name, byte[] bytes) {
        Path path = IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> folder.resolve(name + "-" + copy + KEPT))
                .filter(free -> !Files.exists(free))
                .findFirst()
                .orElseThrow();
        OutputFile.write(path, out -> out.write(bytes));
        return path;
    }

    /** The names of the files that {@link #keep} has left. */
    List<String> kept() {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.endsWith(KEPT))
                .sorted()
                .toList();
    }

    private void delete(String name) {
        try {
            Files.deleteIfExists(folder.resolve(name));
        } catch (IOException e) {
            throw new BadInput(tr("{0}: the file cannot be reached.", folder.resolve(name)), e);
        }
    }
}
