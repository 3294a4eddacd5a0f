package org.swarmschool.models.tours;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Simulation;

/** The state of a run of the tours: the pheromone on each edge, and the best tour so far. */
final class TourSearch implements Simulation<TourSearch> {
    final CityMap map;
    final TourBaselines baselines;
    final double[][] tau;
    /** The best tour so far. Before the first iteration, it visits the cities in the order of their list. */
    CityMap.Tour best;
    /** Each iteration at which the best improved, with its length. */
    List<Sketch.Point> records;

    private double mean;

    TourSearch(CityMap map) {
        this.map = map;
        baselines = TourBaselines.of(map);
        tau = new double[map.size()][map.size()];
        Stream.of(tau).forEach(row -> Arrays.fill(row, 1));
        best = map.tour(IntStream.range(0, map.size()).toArray());
        records = List.of();
        mean = best.length();
    }

    private TourSearch(TourSearch other) {
        map = other.map;
        baselines = other.baselines;
        tau = Stream.of(other.tau).map(row -> row.clone()).toArray(double[][]::new);
        best = other.best;
        records = other.records;
        mean = other.mean;
    }

    @Override
    public void step(Moment now) {
        Budget.spend((80.0 + map.size() / 2.0) * map.size() * map.size());
        AntSystem rule = new AntSystem(map, tau, now);
        int[][] tours = rule.tours();
        rule.layPheromone(tours);
        mean = Stream.of(tours).mapToDouble(map::length).sum() / tours.length;
        int[] shortest =
                Stream.of(tours).min(Comparator.comparingDouble(map::length)).orElseThrow();
        if (records.isEmpty() || map.length(shortest) < best.length()) {
            best = map.tour(shortest);
            records = Stream.concat(records.stream(), Stream.of(new Sketch.Point(now.step() + 1, best.length())))
                    .toList();
        }
    }

    @Override
    public void measure(Moment now, Readings out) {
        out.put(Tours.BEST, best.length());
        out.put(Tours.MEAN, mean);
        out.put(Tours.NEAREST, baselines.nearest().length());
        out.put(Tours.TWO_OPT, baselines.twoOpt().length());
        out.put(Tours.OPTIMUM, baselines.optimum().map(CityMap.Tour::length).orElse(0.0));
        out.put(Tours.VS_NEAREST, best.length() / baselines.nearest().length());
        out.put(Tours.VS_TWO_OPT, best.length() / baselines.twoOpt().length());
        out.put(
                Tours.VS_OPTIMUM,
                baselines.optimum().map(tour -> best.length() / tour.length()).orElse(0.0));
    }

    /** Each ant at its city, with the first move of its coming tour as its velocity. */
    @Override
    public void agents(Moment now, Agents out) {
        for (int[] tour : new AntSystem(map, tau, now).tours()) {
            Vec3 at = map.place(tour[0]);
            Vec3 move = map.place(tour[1 % tour.length]).minus(at);
            out.add(tour[0], 0, at.x(), 0, at.z(), move.x(), 0, move.z());
        }
    }

    @Override
    public TourSearch copy() {
        return new TourSearch(this);
    }
}
