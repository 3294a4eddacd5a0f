package org.swarmschool.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.files.JsonText;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Experiment;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressFile;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.report.Report;
import org.swarmschool.report.Work;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Sample;
import org.swarmschool.sim.Timeline;
import org.swarmschool.sim.Words;
import org.swarmschool.sim.Workers;
import org.swarmschool.tools.SimulatedStudent;

/**
 * One student works on three computers, and carries work between them by chance: as a file, a report or a platform's
 * bookmark. A plain list of what the student did says what must come of it.
 */
class JoinTest {
    private static List<Lesson> lessons;
    private static Run solution;
    private static List<Sample> history;

    @BeforeContainer
    static void readLesson() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "join");
        lessons = Course.bundled().loadWhole(Examples.withCurve(Examples.lessonWithEveryTaskIn(folder)));
        solution = lessons.get(0).pages().get(2).challenge().orElseThrow().solution();
        Timeline<?> timeline = new Timeline<>(Catalogue.model(solution.model()), solution, Workers.ONE);
        timeline.seek(500);
        history = timeline.history();
    }

    @Property(tries = 150, seed = "1")
    void theOrderOfJoiningDoesNotMatterNorDoesARepeat(@ForAll long seed) {
        // Half of the time the clock stands still, so that all times are equal.
        List<Progress> all = new Day(seed, seed % 2 == 0 ? 0 : 60)
                .computers.stream().map(Day.Computer::progress).toList();
        Progress a = all.get(0);
        Progress b = all.get(1);
        Progress c = all.get(2);
        Progress whole = join(join(a, b), c);
        assertThat(List.of(
                        join(a, join(b, c)),
                        join(join(c, b), a),
                        join(join(b, a), join(c, a)),
                        join(whole, b),
                        join(c, whole)))
                .allSatisfy(other -> assertThat(work(other)).isEqualTo(work(whole)));
        assertThat(join(whole, whole)).isEqualTo(whole);
    }

    @Property(tries = 150, seed = "2")
    void theEarliestAnswerCountsAndNoWordIsLostHoweverTheWorkTravels(@ForAll long seed) {
        Day day = new Day(seed, 60);
        for (int way = 0; way < 3; way++) {
            Day.Computer last = day.new Computer();
            for (int i = 0; i < 3; i++) {
                day.carry(day.computers.get((i + way) % 3), last, way);
            }
            assertThat(last.task(QuizTask.class)
                            .firstVerdict()
                            .map(first -> first.answer().id()))
                    .isEqualTo(day.first("quiz"));
            assertThat(last.task(PredictionTask.class).stored().map(Progress.Attempt::given))
                    .isEqualTo(day.first("guess"));
            assertThat(last.task(CurveTask.class).response(0, 1).map(Marking.Response::right))
                    .isEqualTo(day.first("curve").map("RISES"::equals));
            assertThat(last.task(CalculationTask.class).credit())
                    .isEqualTo(day.first("number").equals(Optional.of("right")) ? 1 : 0);
            ChallengeTask challenge = last.task(ChallengeTask.class);
            boolean helped = day.first("challenge").equals(Optional.of("shown"));
            assertThat(challenge.wasHelped()).isEqualTo(helped);
            assertThat(challenge.credit()).isEqualTo(!day.all("challenge").contains("met") ? 0 : helped ? 0.5 : 1);
            assertThat(challenge.metRun().map(Setup::run))
                    .isEqualTo(Optional.of(solution).filter(any -> challenge.isDone()));
            String text = last.task(SentenceTask.class).text();
            assertThat(day.all("word")).allMatch(text::contains);
        }
    }

    @Property(tries = 60, seed = "3")
    void aSentenceThatWasChangedElsewhereDoesNotComeBack(@ForAll long seed) {
        Day day = new Day(seed, 60);
        Day.Computer home = day.computers.get(0);
        Day.Computer library = day.new Computer();
        day.carry(home, library, day.chance.nextInt(3));
        SentenceTask there = library.task(SentenceTask.class);
        there.edit(new TextEdit(there.text(), "All new."));
        day.carry(library, home, day.chance.nextInt(3));
        assertThat(home.task(SentenceTask.class).text()).isEqualTo("All new.");
    }

    private static Progress join(Progress one, Progress other) {
        return ProgressJoin.of(one, other);
    }

    private static List<Object> work(Progress progress) {
        return List.of(
                progress.seen(),
                progress.answers(),
                Set.copyOf(progress.notebook()),
                progress.preferences().getOrDefault(Progress.EDITION + "sight", ""));
    }

    private static final class Day {
        final Random chance;
        final List<Computer> computers = List.of(new Computer(), new Computer(), new Computer());
        private final Map<String, List<String>> done = new HashMap<>();
        private long clock = 1_800_000_000;

        Day(long seed, int secondsBetween) {
            chance = new Random(seed);
            for (int move = chance.nextInt(25); move > 0; move--) {
                clock += secondsBetween;
                act(computers.get(chance.nextInt(3)), "<" + move + ">");
            }
        }

        List<String> all(String kind) {
            return done.computeIfAbsent(kind, any -> new ArrayList<>());
        }

        Optional<String> first(String kind) {
            return all(kind).stream().findFirst();
        }

        void carry(Computer from, Computer to, int way) {
            if (way == 0) {
                Bookmark.restore(Bookmark.of(from, lessons), to, lessons);
                return;
            }
            Progress carried = way == 1
                    ? ProgressFile.read(JsonText.parse(ProgressFile.text(from.progress), ""))
                    : Work.in(Report.html(
                                    Work.of("Ann", "2027-01-15", from.progress),
                                    List.of(),
                                    note -> Optional.empty(),
                                    Words::say))
                            .progress();
            to.update(here -> join(here, carried));
        }

        private String pick(String kind, String... options) {
            String picked = options[chance.nextInt(options.length)];
            all(kind).add(picked);
            return picked;
        }

        private void act(Computer at, String word) {
            switch (chance.nextInt(10)) {
                case 0 -> at.task(QuizTask.class).answer(pick("quiz", "one", "under"));
                case 1 -> {
                    PredictionTask task = at.task(PredictionTask.class);
                    task.pick(pick("guess", "same", "less"));
                    task.start();
                    if (chance.nextBoolean()) {
                        task.measured(new Experiment.Result(1, OptionalDouble.of(0.2), 0.2));
                    }
                }
                case 2 -> {
                    CalculationTask task = at.task(CalculationTask.class);
                    task.answer(
                            pick("number", "right", "wrong").equals("right")
                                    ? "" + task.draw().answer()
                                    : "99");
                }
                case 3 -> {
                    ChallengeTask task = at.task(ChallengeTask.class);
                    if (pick("challenge", "shown", "met").equals("met")) {
                        task.watch(solution, history, 500);
                    } else {
                        task.showSolution();
                    }
                }
                case 4 -> {
                    SentenceTask task = at.task(SentenceTask.class);
                    task.edit(new TextEdit(task.text(), task.text() + pick("word", word)));
                    if (chance.nextBoolean()) {
                        task.compare();
                    }
                }
                case 5 -> {
                    Progress.Entry note = new Progress.Entry("n" + chance.nextInt(2), "Note", "", false);
                    String text = Notes.text(at.progress, note);
                    at.update(Notes.edit(note, new TextEdit(text, text + word)));
                }
                case 6 -> {
                    CurveTask task = at.task(CurveTask.class);
                    SimulatedStudent.draw(
                                    task, 0.5, pick("curve", "RISES", "FALLS").equals("RISES") ? 1 : 0)
                            .start();
                    if (chance.nextBoolean()) {
                        task.measured(List.of(new Sketch.Point(0, 0), new Sketch.Point(15, 1)));
                    }
                }
                case 7 -> new LessonWalk(at, lessons.get(0), false).open(chance.nextInt(3));
                default -> carry(computers.get(chance.nextInt(3)), at, chance.nextInt(3));
            }
        }

        final class Computer implements ProgressKeeper {
            private Progress progress = Progress.NONE;

            <T extends Task> T task(Class<T> kind) {
                return Task.inLessons(this, lessons).stream()
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .findFirst()
                        .orElseThrow();
            }

            @Override
            public Progress progress() {
                return progress;
            }

            @Override
            public void update(UnaryOperator<Progress> change) {
                progress = change.apply(progress);
            }

            @Override
            public long now() {
                return clock;
            }
        }
    }
}
