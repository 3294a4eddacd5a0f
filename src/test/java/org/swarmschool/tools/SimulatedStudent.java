package org.swarmschool.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lesson.Answer;
import org.swarmschool.lesson.Challenge;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Prediction;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.models.Catalogue;
import org.swarmschool.report.Report;
import org.swarmschool.report.Work;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Sample;
import org.swarmschool.sim.Words;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.CalculationTask;
import org.swarmschool.study.ChallengeTask;
import org.swarmschool.study.CurveTask;
import org.swarmschool.study.LessonWalk;
import org.swarmschool.study.PredictionTask;
import org.swarmschool.study.QuizTask;
import org.swarmschool.study.SentenceTask;
import org.swarmschool.study.Task;
import org.swarmschool.study.TextEdit;
import org.swarmschool.study.UnsavedProgress;

/** A student who takes lessons through their tasks, choosing by chance, and who keeps count of the points earned. */
public final class SimulatedStudent {
    public final String name;
    public final ProgressKeeper keeper = new UnsavedProgress(Progress.NONE);
    /** With one point for each task. */
    public double points;

    private final List<Lesson> lessons;
    private final Random chance;

    /** @param diligence the share of the tasks that the student does */
    public SimulatedStudent(String name, List<Lesson> lessons, long seed, double diligence) {
        this.name = name;
        this.lessons = lessons;
        chance = new Random(new Random(seed).nextLong());
        keeper.update(progress -> progress.preferring(Progress.DICE, Long.toString(seed)));
        for (Lesson lesson : lessons) {
            LessonWalk walk = new LessonWalk(keeper, lesson, false);
            for (int page = 0; page < lesson.mainPages().size(); page++) {
                walk.open(page);
                walk.tasks().stream()
                        .filter(task -> chance.nextDouble() < diligence)
                        .forEach(task -> points += answer(task));
            }
        }
    }

    public String report() {
        return report(keeper.progress(), Optional.empty());
    }

    /** A report of other work under this student's name. Each note gets the same picture. */
    public String report(Progress work, Optional<byte[]> picture) {
        return Report.html(Work.of(name, "2026-03-01", work), lessons, note -> picture, Words::say);
    }

    /** One stroke from edge to edge, through heights from 0 at the bottom of the picture to 1 at its top. */
    public static CurveTask draw(CurveTask task, double... heights) {
        for (int i = 0; i < heights.length; i++) {
            task.point(new Sketch.Point(4000.0 * i / (heights.length - 1), 4000 * (1 - heights[i])), 4000, 4000);
        }
        task.lift();
        return task;
    }

    /** Does a task, and gives the points that this should earn. */
    private double answer(Task task) {
        boolean right = chance.nextDouble() < 0.6;
        if (task instanceof PredictionTask prediction) {
            if (prediction.prediction().kind() instanceof Prediction.Pick pick) {
                prediction.pick(pick.options()
                        .get(chance.nextInt(pick.options().size()))
                        .answer()
                        .id());
            }
            prediction.start();
            return 1;
        } else if (task instanceof CurveTask curve) {
            draw(curve, chance.nextDouble(), chance.nextDouble(), chance.nextDouble())
                    .start();
            return 1;
        } else if (task instanceof QuizTask quiz) {
            String key = quiz.question().right();
            List<Answer> wrong = quiz.question().answers().stream()
                    .filter(answer -> !answer.id().equals(key))
                    .toList();
            quiz.answer(right ? key : wrong.get(chance.nextInt(wrong.size())).id());
            quiz.answer(key);
        } else if (task instanceof CalculationTask calculation) {
            calculation.answer(String.valueOf(calculation.draw().answer() + (right ? 0 : 1e6)));
        } else if (task instanceof SentenceTask sentence) {
            sentence.edit(
                    new TextEdit("", "Each one follows about " + chance.nextInt(100) + " others, says " + name + "."));
            return 0;
        } else if (task instanceof ChallengeTask challenge) {
            if (!right) {
                challenge.showSolution();
            }
            return !meets(challenge) ? 0 : right ? 1 : 0.5;
        }
        return right ? 1 : 0;
    }

    /** Plays the solution with a seed of the student's own, which may fail. */
    private boolean meets(ChallengeTask task) {
        Challenge challenge = task.challenge();
        Run run = challenge.solution().withSeed(chance.nextInt(1_000_000));
        List<Metric> metrics = challenge.targets().stream()
                .map(Challenge.Target::metric)
                .distinct()
                .toList();
        Playhead<?> at = Playhead.start(Catalogue.model(run.model()), run, Workers.ONE);
        List<Sample> history = new ArrayList<>();
        for (int step = 0; step <= challenge.within() && !task.isMetNow(); step++) {
            history.add(new Sample(step, at.advanceTo(step).measure(metrics)));
            task.watch(run, history, step);
        }
        return task.isMetNow();
    }
}
