package org.swarmschool.study;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.ProgressKeeper;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;

/** The points for each kind of task. The pages of "Going further" earn none. */
public record Weights(double prediction, double quiz, double calculation, double challenge) {
    public static final Weights EQUAL = new Weights(1, 1, 1, 1);
    public static final List<String> KINDS = List.of("prediction", "quiz", "calculation", "challenge");
    public static final double MOST = 100;

    /** With another weight for one of the {@link #KINDS}. Refuses with {@link BadInput}. */
    public Weights with(String kind, double points) {
        int index = KINDS.indexOf(Names.find("kind of task", kind, KINDS, name -> name));
        if (!(points >= 0 && points <= MOST)) {
            throw new BadInput(tr("A weight is a number from 0 to {0}.", Numbers.exact(MOST)));
        }
        double[] all = {prediction, quiz, calculation, challenge};
        all[index] = points;
        return new Weights(all[0], all[1], all[2], all[3]);
    }

    /** The points that a task is worth to its student. */
    public double of(Task task) {
        return task.isOptional() ? 0 : task.weight(this);
    }

    /** The points that a student has earned, and those that could be earned. */
    public record Score(double earned, double possible) {
        /** Such as "5.5 of 8 points". */
        public String describe() {
            return tr(
                    "{0} of {1 point|points}",
                    Numbers.local(Numbers.exact(earned)), Numbers.local(Numbers.exact(possible)));
        }
    }

    /** What marking gives for these lessons, if the challenges' runs replay. */
    public Score score(ProgressKeeper keeper, List<Lesson> lessons) {
        List<Task> graded = Task.inLessons(keeper, lessons).stream()
                .filter(task -> task.place.graded())
                .toList();
        return new Score(
                graded.stream().mapToDouble(task -> of(task) * task.credit()).sum(),
                graded.stream().mapToDouble(this::of).sum());
    }

    /**
     * The share to report to a platform that already has one. Work from before a task was added is scored without that
     * task until its lesson is begun, and the platform's score must not drop at that moment.
     */
    public double share(ProgressKeeper keeper, List<Lesson> lessons, double reported) {
        double share = share(keeper, lessons);
        return Editions.hasEarlierEdition(keeper.progress(), lessons) ? Math.max(share, reported) : share;
    }

    /** The share of all points that a student has earned in these lessons, if the challenges' runs replay. */
    public double share(ProgressKeeper keeper, List<Lesson> lessons) {
        Score score = score(keeper, lessons);
        return score.possible > 0 ? score.earned / score.possible : 0;
    }
}
