package org.swarmschool.study;

import static org.swarmschool.sim.Words.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.Settings;

/**
 * A student's or a class's way through one lesson: its main pages, a summary, and any pages of "Going further". Next is
 * never locked.
 */
public final class LessonWalk {
    private final ProgressKeeper keeper;
    private final Lesson lesson;
    private int place;
    private boolean beforeClass;
    private List<Task> tasks = List.of();

    /** Call {@link #open} next. */
    public LessonWalk(ProgressKeeper keeper, Lesson lesson, boolean beforeClass) {
        this.keeper = keeper;
        this.lesson = lesson;
        this.beforeClass = beforeClass;
    }

    /** A page's index; or the number of pages, which stands for the summary. */
    public int place() {
        return place;
    }

    /** All places, in the order in which Next visits them. */
    public List<Integer> places() {
        List<Integer> places = new ArrayList<>();
        for (int page = 0; page < lesson.pages().size(); page++) {
            places.add(page);
        }
        places.add(lesson.mainPages().size(), lesson.pages().size());
        return places;
    }

    /** The place {@code by} pages ahead, or back if negative, if there is one. */
    public Optional<Integer> turned(int by) {
        List<Integer> places = places();
        int index = places.indexOf(place) + by;
        return index >= 0 && index < places.size() ? Optional.of(places.get(index)) : Optional.empty();
    }

    /** Whether the lesson may end here: at the summary, or on the last page of "Going further". */
    public boolean atEnd() {
        return atSummary() || turned(1).isEmpty();
    }

    public boolean atSummary() {
        return place == lesson.pages().size();
    }

    /** The index of the page whose scene is shown. The summary keeps that of the last main page. */
    public int pageIndex() {
        return atSummary() ? lesson.mainPages().size() - 1 : place;
    }

    public Page page() {
        return lesson.pages().get(pageIndex());
    }

    /** The page's setup, with a calculation's givens in it. */
    public Setup setup() {
        return page().setup().edited(tasks.stream().map(Task::inScene).reduce(Settings.NONE, Settings::with));
    }

    /** Such as "Page 2 of 9". */
    public String counter() {
        return atSummary()
                ? say("lesson.end")
                : page().further()
                        ? say("lesson.further")
                        : say("lesson.page", place + 1, lesson.mainPages().size());
    }

    /** The label of the button that goes forward. {@code lessonFollows} is whether the course has a next lesson. */
    public String onwards(boolean lessonFollows) {
        return say(
                atEnd()
                        ? lessonFollows ? "summary.next" : "bar.course"
                        : place + 1 == lesson.mainPages().size() ? "lesson.finish" : "lesson.next");
    }

    public List<Task> tasks() {
        return tasks;
    }

    public void open(int otherPlace) {
        place = otherPlace;
        if (!atSummary()) {
            String key = Progress.key(lesson, page());
            keeper.update(progress -> Editions.beginning(progress, lesson).visiting(key));
            if (!keeper.progress().preferences().containsKey(Progress.DICE)) {
                String dice = Long.toString(new Random().nextLong());
                keeper.update(progress -> progress.preferences().containsKey(Progress.DICE)
                        ? progress
                        : progress.preferring(Progress.DICE, dice));
            }
        }
        setTasks();
    }

    /**
     * Turns presenting to a class on or off. While presenting, no answer is stored and no stored answer is shown. A
     * solution that was shown to the class is still playing afterwards, so it is then recorded as shown, and does not
     * count as the student's own work.
     */
    public void setBeforeClass(boolean presenting) {
        boolean solutionShown = beforeClass
                && task(ChallengeTask.class).filter(ChallengeTask::wasHelped).isPresent();
        beforeClass = presenting;
        setTasks();
        if (solutionShown) {
            task(ChallengeTask.class).ifPresent(ChallengeTask::showSolution);
        }
    }

    public boolean isBeforeClass() {
        return beforeClass;
    }

    /**
     * The prediction that a clicker's forward key must run or reveal before it turns the page. A student who has made
     * no guess is not held up.
     */
    public Optional<PredictionTask> predictionDue() {
        return task(PredictionTask.class).filter(task -> switch (task.stage()) {
            case ASKING -> beforeClass || task.hasGuessed();
            case RUNNING, HIDDEN -> true;
            case ANSWERED -> false;
        });
    }

    /** The task that a clicker's forward key must run or reveal before it turns the page. */
    public Optional<Task> due() {
        return predictionDue()
                .map(Task.class::cast)
                .or(() -> task(CurveTask.class)
                        .filter(task -> beforeClass ? task.stage() != CurveTask.Stage.ANSWERED : task.canStart()));
    }

    private <T extends Task> Optional<T> task(Class<T> kind) {
        return tasks.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    private void setTasks() {
        tasks = atSummary()
                ? List.of()
                : beforeClass
                        ? Task.at(new Task.Place(new UnsavedProgress(Progress.NONE), lesson, page(), false))
                        : Task.onPage(keeper, lesson, page());
    }
}
