package org.swarmschool.study;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Optional;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.ProgressKeeper;

/** Which of some lessons comes next for a student, and at which page. */
public record CourseOrder(ProgressKeeper keeper, List<Lesson> lessons) {
    /** The lesson that the student was last in, if it has pages that were not seen. */
    public Optional<Lesson> interrupted() {
        return lessons.stream()
                .filter(lesson -> keeper.progress().last().startsWith(lesson.id() + "/") && hasUnseenPages(lesson))
                .findFirst();
    }

    /** New pages come before tasks that were skipped, so that one hard task never holds up the course. */
    public Lesson toContinue() {
        return interrupted()
                .or(() -> lessons.stream().filter(this::hasUnseenPages).findFirst())
                .or(() -> lessons.stream()
                        .filter(lesson -> !Standing.of(keeper, lesson).isDone())
                        .findFirst())
                .orElse(lessons.get(0));
    }

    /** The words on the button that opens {@link #toContinue}. Internal. */
    public String invitation() {
        Lesson next = toContinue();
        if (keeper.progress().pagesSeen(next) > 0) {
            return say("home.resume", next.title());
        }
        return lessons.stream().anyMatch(lesson -> keeper.progress().pagesSeen(lesson) > 0)
                ? tr("Start: {0}", next.title())
                : say("home.start");
    }

    public Optional<Lesson> after(Lesson lesson) {
        int next = lessons.stream().map(Lesson::id).toList().indexOf(lesson.id()) + 1;
        return next > 0 && next < lessons.size() ? Optional.of(lessons.get(next)) : Optional.empty();
    }

    /** The index of the page to open: where the student left off, or the first open task once all pages are seen. */
    public int pageToOpen(Lesson lesson) {
        Standing standing = Standing.of(keeper, lesson);
        return standing.hasSeenEveryPage() && !standing.isDone()
                ? standing.open().get(0).page()
                : keeper.progress().resumeAt(lesson);
    }

    private boolean hasUnseenPages(Lesson lesson) {
        return !Standing.of(keeper, lesson).hasSeenEveryPage();
    }
}
