package org.swarmschool.study;

import static org.swarmschool.sim.Words.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;

/**
 * How far a student has got in a lesson. It is done once every main page has been seen and its tasks have been done.
 * Pages and tasks that were added after the student began it are left out.
 *
 * @param open what is left, in the lesson's order
 */
public record Standing(int pages, int pagesSeen, int tasks, int tasksDone, List<Open> open) {
    /** A task that is not done, on the page of this index; or, with no task, a page that has not been seen. */
    public record Open(int page, Optional<Task> task) {
        /** What the student is to do. */
        public String describe(Lesson lesson) {
            return task.map(each -> each.hasOnlyAnOlderAnswer() ? say("summary.changed", each.toDo()) : each.toDo())
                    .orElseGet(
                            () -> say("summary.page", lesson.pages().get(page).title()));
        }
    }

    public static Standing of(ProgressKeeper keeper, Lesson lesson) {
        List<Open> open = new ArrayList<>();
        int pages = 0;
        int seen = 0;
        int tasks = 0;
        int done = 0;
        for (int index = 0; index < lesson.mainPages().size(); index++) {
            Page page = lesson.pages().get(index);
            if (Editions.isNewer(page.added(), lesson, keeper.progress())) {
                continue;
            }
            boolean wasSeen = keeper.progress().seen().contains(Progress.key(lesson, page));
            List<Task> all = Task.onPage(keeper, lesson, page).stream()
                    .filter(task -> !task.isOptional())
                    .toList();
            List<Task> left = all.stream().filter(task -> !task.isDone()).toList();
            for (Task task : left) {
                open.add(new Open(index, Optional.of(task)));
            }
            if (left.isEmpty() && !wasSeen) {
                open.add(new Open(index, Optional.empty()));
            }
            pages++;
            seen += wasSeen ? 1 : 0;
            tasks += all.size();
            done += all.size() - left.size();
        }
        return new Standing(pages, seen, tasks, done, List.copyOf(open));
    }

    public boolean isDone() {
        return open.isEmpty();
    }

    public boolean hasSeenEveryPage() {
        return pagesSeen == pages;
    }

    /** From 0 to 1. */
    public double share() {
        return (double) (pagesSeen + tasksDone) / (pages + tasks);
    }
}
