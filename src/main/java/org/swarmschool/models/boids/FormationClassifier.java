package org.swarmschool.models.boids;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Groups;
import org.swarmschool.sim.Vector;

/** Names the shape of a flock. docs/models/boids.md explains each test. */
final class FormationClassifier {
    /** Seconds of trail in which loops are sought, and the samples that span them. */
    static final double WINDOW = 4;

    static final int SAMPLES = 100;

    private static final double FLOCK_LINK = 3.5;
    private static final double TIGHT_LINK = 1.75;
    private static final double ABOVE_CHANCE = 1.5;
    /** One in this many birds of a flock is tested for loops. */
    private static final int TRIED = 8;

    private final Flock flock;

    /** How well one trail fits each kind of loop, from 0 to 1. */
    private record Loop(double eight, double ring) {}

    FormationClassifier(Flock flock) {
        this.flock = flock;
    }

    /** {@code density} is that of the birds in a wrap-round box, and 0 in open space. */
    Formation read(double meanSeen, double polarisation, double density) {
        Formation loose = meanSeen < 1 ? Formation.SCATTERED : polarisation > 0.5 ? Formation.FLOCK : Formation.SWARM;
        return flock.count() > Flock.TRACKED
                ? loose
                : loop().or(() -> shape(density)).orElse(loose);
    }

    /** The tracked birds of the largest flock. */
    int[] mainFlock() {
        Groups groups = new Groups().find(flock.positions, flock.trails.agents(), FLOCK_LINK);
        return groups.members(groups.largest());
    }

    /** Where the centre of some birds was, by age. */
    List<Vec3> centres(int[] birds) {
        Budget.spend(10.0 * birds.length * flock.trails.samples());
        Vector each = new Vector();
        List<Vec3> centres = new ArrayList<>();
        for (int age = 0; age < flock.trails.samples(); age++) {
            Vector sum = new Vector();
            for (int bird : birds) {
                sum.add(flock.trails.get(bird, age, each));
            }
            centres.add(Vec3.of(sum.scale(1.0 / birds.length)));
        }
        return centres;
    }

    private Optional<Formation> loop() {
        int[] birds = mainFlock();
        if (birds.length < 10 || flock.trails.samples() < SAMPLES) {
            return Optional.empty();
        }
        List<Vec3> centres = centres(birds);
        List<Loop> loops = new ArrayList<>();
        Vector each = new Vector();
        for (int i = 0; i < birds.length; i += TRIED) {
            int bird = birds[i];
            loops.add(fit(IntStream.range(0, SAMPLES)
                    .mapToObj(age -> Vec3.of(flock.trails.get(bird, age, each)).minus(centres.get(age)))
                    .toList()));
        }
        if (median(loops, Loop::eight) > 0.6) {
            return Optional.of(Formation.EIGHT);
        }
        return median(loops, Loop::ring) > 0.8 ? Optional.of(Formation.RING) : Optional.empty();
    }

    /**
     * On a figure of eight, x = sin t and y = sin 2t, so y correlates with x·dx/dt. On a ring, y correlates with dx/dt.
     */
    private static Loop fit(List<Vec3> trail) {
        PrincipalAxes spread = PrincipalAxes.of(trail);
        IntToDoubleFunction x = age -> trail.get(age).minus(spread.mean()).dot(spread.major());
        double[] y = new double[trail.size() - 2];
        double[] rate = new double[y.length];
        double[] product = new double[y.length];
        int crossings = 0;
        for (int i = 0; i < y.length; i++) {
            y[i] = trail.get(i + 1).dot(spread.minor());
            rate[i] = x.applyAsDouble(i) - x.applyAsDouble(i + 2);
            product[i] = x.applyAsDouble(i + 1) * rate[i];
            crossings += x.applyAsDouble(i) * x.applyAsDouble(i + 1) < 0 ? 1 : 0;
        }
        if (spread.majorDeviation() <= 0.5 || crossings < 3) {
            return new Loop(0, 0);
        }
        return new Loop(
                correlation(product, y),
                spread.minorDeviation() > 0.6 * spread.majorDeviation() ? correlation(rate, y) : 0);
    }

    private Optional<Formation> shape(double density) {
        Groups groups = new Groups().find(flock.positions, flock.count(), TIGHT_LINK);
        if (IntStream.range(0, groups.count())
                .filter(group -> groups.size(group) >= 8)
                .mapToObj(groups::members)
                .anyMatch(birds -> isLine(birds, density))) {
            return Optional.of(Formation.LINE);
        }
        List<Vec3> largest = places(groups.members(groups.largest()));
        Vec3 mean = PrincipalAxes.of(largest).mean();
        boolean tight = largest.stream()
                        .map(place -> place.minus(mean))
                        .mapToDouble(d -> d.dot(d))
                        .average()
                        .orElseThrow()
                < 1;
        return tight && largest.size() >= Math.max(2, flock.count() / 2)
                ? Optional.of(Formation.CLUSTER)
                : Optional.empty();
    }

    /**
     * Whether the birds form a line: long, thin, and flying along its own length. Where birds fill the space, some form
     * such a chain by chance. So a line must also have clearly more birds than an average tube of the same length with
     * a radius of one link.
     */
    private boolean isLine(int[] birds, double density) {
        List<Vec3> places = places(birds);
        PrincipalAxes spread = PrincipalAxes.of(places);
        DoubleSummaryStatistics along =
                places.stream().mapToDouble(spread.major()::dot).summaryStatistics();
        double heading = IntStream.of(birds)
                .mapToDouble(bird -> Vec3.of(flock.velocities, bird).unit().dot(spread.major()))
                .average()
                .orElseThrow();
        double length = along.getMax() - along.getMin();
        double byChance = density * Math.PI * TIGHT_LINK * TIGHT_LINK * length;
        return spread.majorDeviation() >= 3 * spread.minorDeviation()
                && length >= 2
                && birds.length > ABOVE_CHANCE * byChance
                && Math.abs(heading) >= 0.7;
    }

    private List<Vec3> places(int[] birds) {
        return IntStream.of(birds)
                .mapToObj(bird -> Vec3.of(flock.positions, bird))
                .toList();
    }

    private static double median(List<Loop> loops, ToDoubleFunction<Loop> score) {
        double[] sorted = loops.stream().mapToDouble(score).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The absolute value of Pearson's correlation. */
    private static double correlation(double[] a, double[] b) {
        double scale = Math.sqrt(covariance(a, a) * covariance(b, b));
        return scale > 0 ? Math.abs(covariance(a, b)) / scale : 0;
    }

    private static double covariance(double[] a, double[] b) {
        double sumA = 0;
        double sumB = 0;
        double products = 0;
        for (int i = 0; i < a.length; i++) {
            sumA += a[i];
            sumB += b[i];
            products += a[i] * b[i];
        }
        return (products - sumA * sumB / a.length) / a.length;
    }
}
