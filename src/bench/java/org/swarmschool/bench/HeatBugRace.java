package org.swarmschool.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;
import sim.app.heatbugs.HeatBugs;

/** Heat bugs as typed rules beside MASON's, and beside ten times the cells or the agents. All take short turns. */
public final class HeatBugRace {
    private static final int ROUNDS = 40;

    /**
     * As in MASON: a bug that is too cold goes to the warmest of nine cells, and one that is too hot to the coldest.
     */
    private static final String RULES = """
            slider number = 5000 from 0 to 100000
            kind bugs = number
            ground heat = 0 spreads 1 / 3 fades 0.007
            memory ideal = 17000 + 14000 * random()
            memory output = 6000 + 4000 * random()
            lay heat = output
            likes = if heat < ideal then 1 else -1
            way0 = vec(0, 0, 0)
            score0 = likes * heat
            %snext velocity = if random() < 0.1
                then vec(floor(3 * random()) - 1, 0, floor(3 * random()) - 1) else way8
            """;

    private HeatBugRace() {}

    public static void main(String[] args) {
        HeatBugs mason = new HeatBugs(1, 500, 500, 5000);
        mason.start();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        List<Runnable> sides = List.of(
                () -> mason.schedule.step(mason),
                ours(500, 5000),
                ours(316, 5000),
                ours(1000, 5000),
                ours(500, 50_000));
        double[][] times = new double[sides.size()][ROUNDS];
        for (int round = -15; round < ROUNDS; round++) {
            for (int side = 0; side < sides.size(); side++) {
                long start = threads.getCurrentThreadCpuTime();
                for (int step = 0; step < 10; step++) {
                    sides.get(side).run();
                }
                times[side][Math.max(0, round)] = (threads.getCurrentThreadCpuTime() - start) / 1e7;
            }
        }
        print("MASON against typed rules, 500 by 500 cells and 5,000 bugs", times[0], times[1]);
        print("1,000 by 1,000 cells against 316 by 316", times[3], times[2]);
        print("50,000 bugs against 5,000", times[4], times[1]);
    }

    private static Runnable ours(int side, int bugs) {
        StringBuilder looks = new StringBuilder();
        for (int cell = 0, n = 1; cell < 9; cell++) {
            if (cell != 4) {
                looks.append("""
                        step%1$d = vec(%3$d, 0, %4$d)
                        there%1$d = likes * heat(position + step%1$d)
                        way%1$d = if there%1$d > score%2$d then step%1$d else way%2$d
                        score%1$d = max(there%1$d, score%2$d)
                        """.formatted(n, n++ - 1, cell % 3 - 1, cell / 3 - 1));
            }
        }
        Model<?> own = Catalogue.model("own");
        Run blank = own.run("blank", 1);
        Playhead<?> at = Playhead.start(
                own,
                blank.with(own.edit(
                        blank.start(),
                        List.of(
                                "rules=" + RULES.formatted(looks),
                                "number=" + bugs,
                                "size=" + side,
                                "flat=true",
                                "timeStep=1"))),
                Workers.ONE);
        return at::advance;
    }

    private static void print(String what, double[] first, double[] second) {
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f ms and %.2f ms a step, a ratio of %.2f%n",
                what,
                median(DoubleStream.of(first)),
                median(DoubleStream.of(second)),
                median(IntStream.range(0, ROUNDS).mapToDouble(round -> first[round] / second[round])));
    }

    private static double median(DoubleStream values) {
        return values.sorted().toArray()[ROUNDS / 2];
    }
}
