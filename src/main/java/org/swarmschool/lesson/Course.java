package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.swarmschool.files.Json;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Job;
import org.swarmschool.sim.Jobs;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Workers;

/** The lessons that come with the application, in chapters, with their glossary and the findings on the papers. */
public final class Course {
    static final String FILE = "course.json";
    /** The most lessons in one chapter. */
    static final int MAX_LESSONS = 100;

    private final List<Chapter> chapters;
    private final List<String> papers;
    private final Map<String, Lesson.Term> glossary;

    public record Chapter(String title, List<Lesson> lessons) {}

    /** The lessons of a teacher's folder, and a message for each that could not be read. */
    public record Loaded(List<Lesson> lessons, List<String> faults) {}

    private Course(List<Chapter> chapters, List<String> papers, Map<String, Lesson.Term> glossary) {
        this.chapters = chapters;
        this.papers = papers;
        this.glossary = glossary;
    }

    public static Course bundled() {
        return Jobs.finish(reading(LessonSource.Bundled::new));
    }

    /**
     * A job that reads the course, one lesson in each piece of work. {@code folders} is called with "" for the course's
     * own folder, or with a lesson's id and a slash.
     */
    static Job<Course> reading(Function<String, LessonSource> folders) {
        Json json = folders.apply("").json(FILE).only("version", "chapters", "papers");
        json.requireVersion(1);
        Prose prose = folders.apply("").prose();
        Map<String, Lesson.Term> glossary = LessonReader.glossary(prose);
        List<Map.Entry<String, Json>> chapters =
                List.copyOf(json.get("chapters").members().entrySet());
        return Jobs.each(
                chapters.size(),
                Workers.ONE,
                chapter -> {
                    List<String> ids = chapters.get(chapter).getValue().items(1, MAX_LESSONS).stream()
                            .map(Json::text)
                            .toList();
                    String key = chapters.get(chapter).getKey();
                    return Jobs.pieces(
                            ids.size(),
                            index -> LessonReader.read(
                                    ids.get(index), folders.apply(ids.get(index) + "/"), glossary.keySet()),
                            lessons -> new Chapter(prose.part(key).heading(), lessons));
                },
                all -> new Course(
                        all, json.list("papers", 100).stream().map(Json::text).toList(), glossary));
    }

    public List<Chapter> chapters() {
        return chapters;
    }

    public List<Lesson> lessons() {
        return chapters.stream().flatMap(chapter -> chapter.lessons().stream()).toList();
    }

    public Lesson lesson(String id) {
        return Names.find("lesson", id, lessons(), Lesson::id);
    }

    /**
     * A warning, if a teacher's lesson has the id of one of ours, as a folder that was copied by hand has. Internal.
     */
    public Optional<String> clash(Lesson lesson) {
        return lessons().stream()
                .filter(ours ->
                        ours.id().equals(lesson.id()) && !lesson.pictures().areBundled())
                .findFirst()
                .map(ours -> tr(
                        "The id {0} is also that of our lesson “{1}”, so the two share each student’s answers."
                                + " To keep them apart, rename the lesson’s folder.",
                        ours.id(), ours.title()));
    }

    public Map<String, Lesson.Term> glossary() {
        return glossary;
    }

    public List<Finding> findings() {
        return papers.stream()
                .flatMap(paper -> Finding.read("papers/" + paper + "/").stream())
                .toList();
    }

    /** Reads a course file, or the lesson in a folder or, if it holds none itself, those in the folders within it. */
    public Loaded load(Path folder) {
        if (CourseFile.isOne(folder)) {
            return new Loaded(CourseFile.open(folder, this).lessons(), List.of());
        }
        List<Lesson> lessons = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Path each : lessonFolders(folder)) {
            try {
                lessons.add(LessonReader.read(
                        String.valueOf(each.toAbsolutePath().normalize().getFileName()),
                        new LessonSource.Folder(each),
                        glossary.keySet()));
            } catch (BadInput e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        return new Loaded(List.copyOf(lessons), List.copyOf(faults));
    }

    /**
     * Finds a lesson of the course by its id, or loads the lessons in a folder. Throws {@link BadInput} if any has a
     * fault. Internal.
     */
    public List<Lesson> named(String idOrFolder) {
        boolean bundled = lessons().stream().anyMatch(lesson -> lesson.id().equals(idOrFolder));
        if (bundled || !(new File(idOrFolder).isDirectory() || idOrFolder.contains(CourseFile.ENDING))) {
            return List.of(lesson(idOrFolder));
        }
        return loadWhole(Path.of(idOrFolder));
    }

    /** As {@link #load}, but refuses a folder with any fault. Internal. */
    public List<Lesson> loadWhole(Path folder) {
        Loaded loaded = load(folder);
        if (!loaded.faults().isEmpty()) {
            throw new BadInput(String.join(" ", loaded.faults()));
        }
        return loaded.lessons();
    }

    /**
     * Removes lessons with duplicate ids. A later lesson, such as a teacher's changed copy, replaces an earlier one.
     * Internal.
     */
    public static List<Lesson> distinct(List<Lesson> lessons) {
        Map<String, Lesson> byId = new LinkedHashMap<>();
        lessons.forEach(lesson -> byId.put(lesson.id(), lesson));
        return List.copyOf(byId.values());
    }

    /** The folders that {@link #load} reads. */
    public static List<Path> lessonFolders(Path folder) {
        if (Files.exists(folder.resolve(LessonReader.FILE))) {
            return List.of(folder);
        }
        try (Stream<Path> within = Files.list(folder)) {
            List<Path> found = within.filter(each -> Files.exists(each.resolve(LessonReader.FILE)))
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new BadInput(
                        tr("There is no {0} in '{1}' or in the folders within it.", LessonReader.FILE, folder));
            }
            return found;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(tr("Cannot read '{0}': it is not a folder that can be opened.", folder), e);
        }
    }
}
