package org.swarmschool.models.fractal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.BoxCount;
import org.swarmschool.models.Cloud;
import org.swarmschool.rules.TypedForks;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Cancellation;
import org.swarmschool.sim.Quantity;

/**
 * The two-armed tree of Widyarto and Latiff's Fig. 9. Its trunk has length 1 and stands on the origin.
 *
 * @param forks where typed rules make the forks differ: the rule at the end of each arm. The other parts are then the
 *     mean fork's
 */
record Tree(Arm left, Arm right, Turn twist, List<Tree> forks) implements Figure {
    static final Shoot TRUNK = new Shoot(Vec3.UP, Vec3.UP, Vec3.X.times(-1), 1);

    /** Above this ratio the tips settle too slowly to be counted, and at 1 they never do. */
    private static final double SETTLES = 0.9;

    private static final int MOST_POINTS = 300_000;

    /** An angle, with left positive. */
    record Turn(double degrees, double cos, double sin) {
        static Turn of(double degrees) {
            return new Turn(degrees, StrictMath.cos(Math.toRadians(degrees)), StrictMath.sin(Math.toRadians(degrees)));
        }
    }

    /** How an arm differs from its parent. */
    record Arm(Turn turn, double ratio) {}

    /** One arm: where it ends, its direction, and the direction to its left. */
    record Shoot(Vec3 end, Vec3 heading, Vec3 leftwards, double length) {
        Vec3 vector() {
            return heading.times(length);
        }

        Vec3 start() {
            return end.minus(vector());
        }
    }

    Tree(Arm left, Arm right, Turn twist) {
        this(left, right, twist, List.of());
    }

    static Tree of(ToDoubleFunction<Quantity> value) {
        return new Tree(
                new Arm(
                        Turn.of(value.applyAsDouble(FractalSettings.LEFT_ANGLE)),
                        value.applyAsDouble(FractalSettings.LEFT_RATIO)),
                new Arm(
                        Turn.of(-value.applyAsDouble(FractalSettings.RIGHT_ANGLE)),
                        value.applyAsDouble(FractalSettings.RIGHT_RATIO)),
                Turn.of(value.applyAsDouble(FractalSettings.TWIST)));
    }

    /** With forks as far as the ends of the arms of a depth. */
    static Tree varied(TypedForks typed, int depth) {
        List<Tree> forks = new ArrayList<>();
        for (int arm = 0; arm < firstOf(depth + 1); arm++) {
            Cancellation.check();
            typed.visit(arm, 32 - Integer.numberOfLeadingZeros(arm + 1));
            Budget.spend(300);
            forks.add(of(typed::get));
        }
        List<Tree> grown = forks.subList(0, firstOf(Math.max(1, depth)));
        ToDoubleFunction<ToDoubleFunction<Tree>> mean =
                part -> grown.stream().mapToDouble(part).average().orElseThrow();
        return new Tree(
                new Arm(
                        Turn.of(mean.applyAsDouble(fork -> fork.left.turn.degrees)),
                        mean.applyAsDouble(fork -> fork.left.ratio)),
                new Arm(
                        Turn.of(mean.applyAsDouble(fork -> fork.right.turn.degrees)),
                        mean.applyAsDouble(fork -> fork.right.ratio)),
                Turn.of(mean.applyAsDouble(fork -> fork.twist.degrees)),
                forks);
    }

    /** The rule at the end of an arm. */
    Tree forkAt(int arm) {
        return forks.isEmpty() ? this : forks.get(arm);
    }

    /** The whole rule: turn, shrink, step forward, and twist. */
    Shoot sprout(Shoot parent, Arm arm) {
        Cancellation.check();
        Budget.spend(60);
        Vec3 heading = parent.heading.times(arm.turn.cos).plus(parent.leftwards.times(arm.turn.sin));
        Vec3 leftwards = parent.leftwards.times(arm.turn.cos).minus(parent.heading.times(arm.turn.sin));
        double length = parent.length * arm.ratio;
        return new Shoot(
                parent.end.plus(heading.times(length)),
                heading,
                leftwards.times(twist.cos).plus(heading.cross(leftwards).times(twist.sin)),
                length);
    }

    /** Every arm, level by level from the trunk at 0. The arms that grow from number i are 2i + 1 and 2i + 2. */
    List<Shoot> shoots(int level) {
        List<Shoot> shoots = new ArrayList<>(List.of(TRUNK));
        for (int parent = 0; parent < firstOf(level); parent++) {
            Tree fork = forkAt(parent);
            shoots.add(fork.sprout(shoots.get(parent), fork.left));
            shoots.add(fork.sprout(shoots.get(parent), fork.right));
        }
        return shoots;
    }

    static int firstOf(int level) {
        return (1 << level) - 1;
    }

    @Override
    public Cloud tips(int level) {
        Cloud cloud = new Cloud();
        shoots(level).stream().skip(firstOf(level)).forEach(shoot -> cloud.add(shoot.end));
        return cloud;
    }

    /** Arms that lie on one another, as in the honeycomb, are taken once. */
    @Override
    public Cloud whole(int level) {
        List<Shoot> shoots = shoots(level);
        double size = bounds(shoots).longestSide();
        List<Shoot> distinct = shoots.stream().filter(unseen(size / 2000)).toList();
        double spacing = Math.max(
                size / 1024, distinct.stream().mapToDouble(Shoot::length).sum() / MOST_POINTS);
        Cloud cloud = new Cloud();
        distinct.forEach(shoot -> cloud.addLine(shoot.start(), shoot.end, spacing));
        return cloud;
    }

    static Cloud.Bounds bounds(List<Shoot> shoots) {
        Cloud ends = new Cloud();
        ends.add(Vec3.ZERO);
        shoots.forEach(shoot -> ends.add(shoot.end));
        return ends.bounds(Vec3.X, Vec3.UP, Vec3.Z);
    }

    /**
     * A filter that rejects an arm if an earlier arm has both ends in the same cells. The cells have the given side.
     */
    static Predicate<Shoot> unseen(double side) {
        Set<Long> seen = new HashSet<>();
        return shoot -> {
            Cancellation.check();
            Budget.spend(100);
            long a = cell(shoot.start(), side);
            long b = cell(shoot.end, side);
            return seen.add(Math.min(a, b) * 0x9E3779B97F4A7C15L + Math.max(a, b));
        };
    }

    private static long cell(Vec3 point, double side) {
        return (Math.round(point.x() / side) * 8191 + Math.round(point.y() / side)) * 8191
                + Math.round(point.z() / side);
    }

    /**
     * An arm of length s ends in a copy of all the tips at s times the size, so growth stops by length, not by depth.
     */
    @Override
    public Cloud limit() {
        double shortest = 1.0 / (8 << BoxCount.FINEST);
        while (tipsShorterThan(shortest) > MOST_POINTS) {
            shortest *= 1.1;
        }
        Cloud cloud = new Cloud();
        growUntil(shortest, TRUNK, cloud);
        return cloud;
    }

    @Override
    public boolean settles() {
        return forks.isEmpty() && shrinks();
    }

    boolean shrinks() {
        return Math.max(left.ratio, right.ratio) <= SETTLES;
    }

    private void growUntil(double shortest, Shoot shoot, Cloud out) {
        if (shoot.length < shortest) {
            out.add(shoot.end);
        } else {
            growUntil(shortest, sprout(shoot, left), out);
            growUntil(shortest, sprout(shoot, right), out);
        }
    }

    /**
     * Each arm that is long enough to fork adds one tip. C(i + j, i) arms have turned i times left and j times right.
     */
    private double tipsShorterThan(double shortest) {
        double tips = 1;
        double leftOnly = 1;
        for (int i = 0; leftOnly >= shortest; i++, leftOnly *= left.ratio) {
            double arms = 1;
            double length = leftOnly;
            for (int j = 1; length >= shortest; j++, length *= right.ratio) {
                tips += arms;
                arms *= (double) (i + j) / j;
            }
        }
        return tips;
    }

    /** Solves r_L^D + r_R^D = 1 by bisection. */
    @Override
    public double theory() {
        double low = 0;
        double high = Math.abs(twist.sin) < 1e-9 ? 2 : 3;
        for (int i = 0; i < 50; i++) {
            double middle = (low + high) / 2;
            if (StrictMath.pow(left.ratio, middle) + StrictMath.pow(right.ratio, middle) > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /**
     * The mean signed turn of an arm, in degrees. Every fork has one arm of each kind, so one fork gives the mean of
     * all.
     */
    double turning() {
        return (left.turn.degrees + right.turn.degrees) / 2;
    }

    /** The same, with each arm weighted by its length. */
    double turningByLength() {
        return (left.ratio * left.turn.degrees + right.ratio * right.turn.degrees) / (left.ratio + right.ratio);
    }
}
