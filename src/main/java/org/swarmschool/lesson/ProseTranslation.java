package org.swarmschool.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.swarmschool.files.Json;
import org.swarmschool.sim.Language;

/**
 * The translation of one Markdown file: of a lesson, of the course's glossary, or of the findings on a paper. Internal.
 */
public final class ProseTranslation {
    private final String folder;
    private final LessonSource source;

    private ProseTranslation(String folder, LessonSource source) {
        this.folder = folder;
        this.source = source;
    }

    /** The translations of all Markdown files that come with the application. */
    public static List<ProseTranslation> ofCourse() {
        Json course = new LessonSource.Bundled("").json(Course.FILE);
        Stream<String> lessons = course.get("chapters").members().values().stream()
                .flatMap(chapter -> chapter.items(1, Course.MAX_LESSONS).stream())
                .map(id -> id.text() + "/");
        Stream<String> papers = course.list("papers", 100).stream().map(id -> "papers/" + id.text() + "/");
        return Stream.of(Stream.of(""), lessons, papers)
                .flatMap(folders -> folders)
                .map(folder -> new ProseTranslation(folder, new LessonSource.Bundled(folder)))
                .toList();
    }

    /** The translations of the lessons in a teacher's folder or course file. */
    public static List<ProseTranslation> in(Path lessons) {
        if (CourseFile.isOne(lessons)) {
            return CourseFile.open(lessons, Course.bundled()).lessons().stream()
                    .filter(lesson -> !lesson.pictures().areBundled())
                    .map(lesson -> new ProseTranslation(lesson.id() + "/", lesson.pictures().source))
                    .toList();
        }
        return Course.lessonFolders(lessons).stream()
                .map(each -> new ProseTranslation(
                        each.equals(lessons) ? "" : each.getFileName() + "/", new LessonSource.Folder(each)))
                .toList();
    }

    /** Where its file lies, below the folder of all lessons. */
    public String path(Language language) {
        return folder + language.code() + ".md";
    }

    /** Why parts of it are shown in English, or not as they were meant. */
    public List<String> faults(Language language) {
        List<String> faults = new ArrayList<>();
        if (source.translation(language).isEmpty()) {
            faults.add(path(language) + ": there is no such file.");
        }
        source.prose(language, faults::add);
        source.translation(language).stream()
                .flatMap(Prose::all)
                .flatMap(section -> TextFaults.in(section, new Illustrations(source)))
                .forEach(faults::add);
        return faults;
    }

    /**
     * The file for a translator to work on: the translation so far, or else the English, with a stamp on each section.
     */
    public String stamped(Language language) {
        Prose english = source.prose(Language.ENGLISH, fault -> {});
        return source.translation(language).orElse(english).stampedFrom(english).text();
    }
}
