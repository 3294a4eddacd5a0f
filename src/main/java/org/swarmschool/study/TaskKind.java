package org.swarmschool.study;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.swarmschool.lesson.Progress;

/**
 * A kind of task. Its class holds its rules; this is only the list of them.
 *
 * @param prefix what the last part of its key begins with
 * @param keepsOneAnswer whether joining two different answers drops one of them
 * @param onPage makes the page's tasks of this kind
 * @param join makes one stored answer of two. Neither their order nor a repeat may change the result
 */
record TaskKind(
        String prefix,
        boolean keepsOneAnswer,
        Function<Task.Place, Stream<Task>> onPage,
        BinaryOperator<Progress.Attempt> join) {
    /** In the order in which a page shows them. */
    static final List<TaskKind> ALL = List.of(
            new TaskKind(Progress.PREDICTION, true, PredictionTask::on, PredictionTask::joined),
            new TaskKind(Progress.CURVE, true, CurveTask::on, CurveTask::joined),
            new TaskKind(Progress.CHALLENGE, false, ChallengeTask::on, ChallengeTask::joined),
            new TaskKind(Progress.CALCULATION, true, CalculationTask::on, CalculationTask::joined),
            new TaskKind(Progress.QUIZ, true, QuizTask::on, Task::earlier),
            new TaskKind(Progress.SENTENCE, false, SentenceTask::on, SentenceTask::joined));

    /** Joins two answers that are stored under this key. It needs no lesson, so it also works for one that is gone. */
    static Progress.Attempt joined(String key, Progress.Attempt one, Progress.Attempt other) {
        return one.equals(other)
                ? one
                : of(key).map(TaskKind::join).orElse(Task::earlier).apply(one, other);
    }

    static Optional<TaskKind> of(String key) {
        return ALL.stream()
                .filter(kind -> key.startsWith(kind.prefix, key.lastIndexOf('/') + 1))
                .findFirst();
    }
}
