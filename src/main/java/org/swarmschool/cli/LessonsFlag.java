package org.swarmschool.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import picocli.CommandLine.Option;

/** The flag of every command that works on some of the lessons. */
final class LessonsFlag {
    @Option(
            names = "--lessons",
            split = ",",
            paramLabel = "A",
            description = "Lessons by their ids, folders of your own, or a .course file.")
    private List<String> names = new ArrayList<>();

    /** Empty if the flag was not given. An id means one of {@code own} first, and else one of the course. */
    Optional<List<Lesson>> chosen(Course course, List<Lesson> own) {
        List<Lesson> chosen = names.stream()
                .map(String::strip)
                .flatMap(name -> own.stream()
                        .filter(lesson -> lesson.id().equals(name))
                        .findFirst()
                        .map(List::of)
                        .orElseGet(() -> course.named(name))
                        .stream())
                .toList();
        return chosen.isEmpty() ? Optional.empty() : Optional.of(Course.distinct(chosen));
    }
}
