package org.swarmschool.study;

import static org.swarmschool.sim.Words.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Experiment;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Progress.Attempt;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.sim.Settings;

/**
 * Something that a page asks of the student. Each kind decides by itself how its answer is stored, joined, resumed,
 * scored and reported. docs/architecture.md tells how to add a kind.
 */
public abstract sealed class Task
        permits PredictionTask, CurveTask, ChallengeTask, CalculationTask, QuizTask, SentenceTask {
    final Place place;
    private final String key;

    /** Where a task stands. It is not {@code graded} before a class, or in "Going further". */
    record Place(ProgressKeeper keeper, Lesson lesson, Page page, boolean graded) {}

    /** Makes the view of each kind. Each shell has one. */
    public interface Views<V> {
        V prediction(PredictionTask task);

        V curve(CurveTask task);

        V challenge(ChallengeTask task);

        V calculation(CalculationTask task);

        V quiz(QuizTask task);

        V sentence(SentenceTask task);
    }

    Task(Place place, String id) {
        this.place = place;
        key = Progress.key(place.lesson, place.page, id);
    }

    /** The tasks of a page, in the order in which it shows them. */
    public static List<Task> onPage(ProgressKeeper keeper, Lesson lesson, Page page) {
        return at(new Place(keeper, lesson, page, !page.further()));
    }

    /** The tasks of all pages. */
    public static List<Task> inLessons(ProgressKeeper keeper, List<Lesson> lessons) {
        return lessons.stream()
                .flatMap(lesson -> lesson.pages().stream().flatMap(page -> onPage(keeper, lesson, page).stream()))
                .toList();
    }

    static List<Task> at(Place place) {
        return TaskKind.ALL.stream().flatMap(kind -> kind.onPage().apply(place)).toList();
    }

    // What is asked, and what the student is told.

    public abstract <V> V view(Views<V> views);

    /** What sort of task it is, in a word. */
    public abstract String kind();

    /** Its kind, with its number where the page counts them. */
    public String name() {
        return kind();
    }

    /** What is asked, as Markdown. */
    public abstract String asked();

    /** The line for it in a list of what is still to do. */
    abstract String toDo();

    /** What the student must know before answering, or an empty text. */
    public String terms() {
        return "";
    }

    /** Why an answer that the student gave does not earn what they may expect, or an empty text. */
    public String warning() {
        if (isOptional()) {
            return tr("This task was added after you began the lesson. The lesson is complete without it.");
        }
        return hasOnlyAnOlderAnswer()
                ? tr("This task has changed since you answered it. Your earlier answer earns nothing, so please"
                        + " answer it again.")
                : isValid()
                        ? ""
                        : tr("The lesson no longer offers your answer, so it earns nothing. Tell your teacher.");
    }

    /** What it changes in the page's scene. */
    Settings inScene() {
        return Settings.NONE;
    }

    /** Options in this student's own order, which is the same in the window and in a browser. */
    final List<Answer> ordered(List<Answer> options, boolean shuffled) {
        return shuffled ? Answer.shuffled(options, dice()) : options;
    }

    final String dice() {
        return place.keeper.progress().preferences().getOrDefault(Progress.DICE, "");
    }

    // Points.

    /** Whether the student has done it. A wrong answer counts as done. */
    public boolean isDone() {
        return stored().isPresent();
    }

    /** Whether it is not done, and was added after this work was begun. It then counts neither for nor against. */
    public final boolean isOptional() {
        return !isDone() && Editions.isNewer(added(), place.lesson, place.keeper.progress());
    }

    /** The edition of the lesson in which it was added. */
    int added() {
        return place.page.added();
    }

    /** The share of its point that the stored answer earns. The answer is judged again; a stored verdict is ignored. */
    public abstract double credit();

    /** Its points, given those for each kind. */
    abstract double weight(Weights weights);

    /** If not, a teacher reads it. */
    public final boolean earnsPoints() {
        return weight(Weights.EQUAL) > 0;
    }

    /** Whether the stored answer is one that this task could have stored. */
    public boolean isValid() {
        return true;
    }

    /** Whether it is not done, but its page has an answer of this kind to a task that is no longer asked. */
    public final boolean hasOnlyAnOlderAnswer() {
        String start = Progress.key(place.lesson, place.page) + "/"
                + TaskKind.of(key).orElseThrow().prefix();
        List<String> answered = place.keeper.progress().answers().keySet().stream()
                .filter(each -> each.startsWith(start))
                .toList();
        return !isDone()
                && !answered.isEmpty()
                && !at(place).stream().map(Task::key).toList().containsAll(answered);
    }

    // Marking a class.

    /** What a teacher's marking gives. */
    public final Marking.Result mark(Marking.Referee referee) {
        if (isOptional()) {
            return new Marking.Result(
                    0,
                    earnsPoints()
                            ? tr("The work was begun before this task was added, and is marked without it.")
                            : "");
        } else if (!isDone()) {
            return new Marking.Result(
                    0,
                    hasOnlyAnOlderAnswer()
                            ? tr("The answer is to an older revision of this task, and earns no point.")
                            : "");
        }
        return isValid()
                ? verified(referee)
                : new Marking.Result(0, tr("The task does not offer this answer, or these numbers."));
    }

    /** The mark of a valid answer. */
    Marking.Result verified(Marking.Referee referee) {
        return new Marking.Result(credit(), "");
    }

    /** The experiment whose result says which answer is right, if there is one. */
    public Optional<Experiment> decidedBy() {
        return Optional.empty();
    }

    /**
     * The answers that a tally lists even if nobody gave them. {@code measured} is the result of {@link #decidedBy}.
     */
    public List<Marking.Response> offered(double measured) {
        return List.of();
    }

    /** What this student's answer counts as in the class's tally, given the credit that it got. */
    public Optional<Marking.Response> response(double measured, double credit) {
        return Optional.empty();
    }

    /**
     * For a kind that shows a whole class's answers in one picture: what makes that picture from the students' tasks.
     * This call may take seconds, and the function that it gives does not.
     */
    public Optional<Function<List<Task>, Marking.Picture>> classPicture() {
        return Optional.empty();
    }

    /** Whether a student who tries and fails leaves an answer. */
    public boolean storesFailure() {
        return true;
    }

    /** Names what two students would hardly have alike by chance. */
    public void addTraits(Marking.Traits traits) {}

    /** Whether the answer holds a run, which {@link #metRun} reads. */
    public final boolean hasRun() {
        return stored().flatMap(Attempt::run).isPresent();
    }

    public Optional<Setup> metRun() {
        return stored().flatMap(Attempt::run).map(text -> SetupFile.parse(text, key));
    }

    /** For a task that a teacher reads: what to compare it with, as Markdown. */
    public String modelAnswer() {
        return "";
    }

    // On paper.

    /** Writes the first answer of a task that is done. */
    public abstract void reportAnswer(Paper paper);

    /** Writes how the stored answer turned out. */
    public abstract void reportResult(Paper paper);

    /** Writes what follows the question on a worksheet, or on its key. */
    public abstract void print(Paper.Sheet sheet);

    // Storing.

    /** Where its answer is stored in {@link Progress#answers}. */
    public final String key() {
        return key;
    }

    public final Optional<Attempt> stored() {
        return place.keeper.progress().answer(key);
    }

    /**
     * The stored answer with no more than this detail, for a {@link Bookmark}. Joining it with the whole answer must
     * give an answer that earns the same.
     */
    Optional<Attempt> brief(Attempt whole, Bookmark.Detail detail) {
        return Optional.of(detail.has(Bookmark.Detail.TIMES) ? whole : whole.at(0));
    }

    /** What the student has entered and not yet given as an answer. It outlasts a reload, and is in no report. */
    public final String draft() {
        return place.keeper.progress().preferences().getOrDefault("draft/" + key, "");
    }

    public final void keepDraft(String text) {
        if (!text.equals(draft())) {
            place.keeper.update(progress -> text.isEmpty()
                    ? progress.withoutPreference("draft/" + key)
                    : progress.preferring("draft/" + key, text));
        }
    }

    /** Applies the function to the stored answer, which another window may have changed, and stores the result. */
    final void store(Function<Optional<Attempt>, Attempt> change) {
        place.keeper.update(progress -> progress.answering(key, change.apply(progress.answer(key))));
    }

    /** Joins it with what is stored, where another window may have put an answer that this one has not yet seen. */
    final void add(Attempt attempt) {
        store(stored -> stored.map(old -> TaskKind.joined(key, old, attempt)).orElse(attempt));
    }

    /** Stores it with the present time, unless this window already has an answer. */
    final void storeIfFirst(Attempt attempt) {
        if (stored().isEmpty()) {
            add(attempt.at(place.keeper.now()));
        }
        keepDraft("");
    }

    /**
     * The earlier of two first answers. If their times are equal, the wrong one is taken as the first: nobody gives a
     * wrong answer after seeing the right one.
     */
    static Attempt earlier(Attempt one, Attempt other) {
        return least(
                one,
                other,
                Comparator.comparingLong(Attempt::time)
                        .thenComparing(Attempt::right)
                        .thenComparing(Attempt::given)
                        .thenComparing(attempt -> new TreeMap<>(attempt.facts()).toString()));
    }

    static <T> T least(T one, T other, Comparator<T> order) {
        return order.compare(one, other) <= 0 ? one : other;
    }

    /** A fact that is a time; empty if it is missing or damaged. */
    static Optional<Long> time(Attempt attempt, String fact) {
        return attempt.fact(fact).filter(text -> text.matches("[0-9]{1,15}")).map(Long::valueOf);
    }
}
