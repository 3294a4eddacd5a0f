package org.swarmschool.models.ants;

import static org.swarmschool.models.ants.AntSettings.EVAPORATION;
import static org.swarmschool.models.ants.AntSettings.OPENS_AT;
import static org.swarmschool.models.ants.AntSettings.PHEROMONE;
import static org.swarmschool.models.ants.AntSettings.RATIO;
import static org.swarmschool.models.ants.AntSettings.SHORT_OPEN;
import static org.swarmschool.models.ants.AntSettings.TRAFFIC;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Budget;
import org.swarmschool.sim.Dice;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Settings;

/**
 * Two branches between nest and food. An ant chooses at the near fork and marks its branch there, and marks it again at
 * the far fork. A step is a second, in which an ant walks a centimetre.
 */
final class DoubleBridge implements Colony {
    static final int SHORT = 0;
    static final int LONG = 1;
    /** Seconds from an end to its fork, and along the short branch. */
    static final int STEM = 7;

    static final int SHORT_TIME = 20;
    /** Each second has a slot for an ant from each end. It is used again long after that ant has arrived. */
    static final int SLOTS = 2 * 100;
    /** The share of the short branch is taken over this many seconds. */
    private static final int WINDOW = 500;

    /** m[fork][branch], where fork 0 is at the nest. */
    final double[][] m;

    final @Nullable Walk[] walks;
    private final int longTime;
    /** How many took each branch, in each of the last seconds. */
    private final int[][] taken;

    private int collected;

    /** An ant that left an end at a step. Once it has passed its fork, it has a choice. */
    record Walk(int end, int left, @Nullable Choice choice) {}

    /** What an ant smelt on each branch, its chances, and what it did. */
    record Choice(List<Double> m, List<Double> chance, int branch) {}

    DoubleBridge(Settings settings) {
        this(
                new double[2][2],
                new Walk[SLOTS],
                (int) Math.round(SHORT_TIME * settings.get(RATIO)),
                new int[2][WINDOW],
                0);
    }

    private DoubleBridge(double[][] m, @Nullable Walk[] walks, int longTime, int[][] taken, int collected) {
        this.m = m;
        this.walks = walks;
        this.longTime = longTime;
        this.taken = taken;
        this.collected = collected;
    }

    @Override
    public void step(Moment now) {
        Budget.spend(SLOTS);
        Dice dice = now.dice();
        double mark = now.get(PHEROMONE) ? 1 : 0;
        taken[SHORT][now.step() % WINDOW] = 0;
        taken[LONG][now.step() % WINDOW] = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            Walk walk = walks[slot];
            if (walk == null) {
                continue;
            }
            int age = now.step() + 1 - walk.left();
            Choice made = walk.choice();
            if (made == null && age == STEM) {
                Choice choice = choose(walk.end(), now, dice.of(slot).next());
                walks[slot] = new Walk(walk.end(), walk.left(), choice);
                m[walk.end()][choice.branch()] += mark;
                taken[choice.branch()][now.step() % WINDOW]++;
            } else if (made != null && age == STEM + time(made.branch())) {
                m[1 - walk.end()][made.branch()] += mark;
            } else if (made != null && age > 2 * STEM + time(made.branch())) {
                collected += walk.end();
                walks[slot] = null;
            }
        }
        for (int end = 0; end < 2; end++) {
            m[end][SHORT] *= 1 - now.get(EVAPORATION);
            m[end][LONG] *= 1 - now.get(EVAPORATION);
            if (dice.of(SLOTS + end).next() < now.get(TRAFFIC)) {
                walks[(2 * now.step() + end) % SLOTS] = new Walk(end, now.step() + 1, null);
            }
        }
    }

    /** The choice at a fork as things stand, for a random number from 0 to 1. */
    Choice choose(int fork, Moment now, double roll) {
        double[] chance = {0, 1};
        if (isOpen(now)) {
            TrailChoice.of(now.settings()).chances(m[fork], chance);
        }
        return new Choice(
                List.of(m[fork][SHORT], m[fork][LONG]),
                List.of(chance[SHORT], chance[LONG]),
                TrailChoice.pick(chance, roll));
    }

    static boolean isOpen(Moment now) {
        return now.get(SHORT_OPEN) || (now.get(OPENS_AT) > 0 && now.step() >= now.get(OPENS_AT));
    }

    int time(int branch) {
        return branch == SHORT ? SHORT_TIME : longTime;
    }

    @Override
    public void measure(Moment now, Readings out) {
        Budget.spend(5.0 * SLOTS);
        double first = Arrays.stream(taken[SHORT]).sum();
        double all = first + Arrays.stream(taken[LONG]).sum();
        double share = all > 0 ? first / all : isOpen(now) ? 0.5 : 0;
        out.put(Ants.SHORT_SHARE, share);
        out.put(Ants.MAJORITY, Math.max(share, 1 - share));
        out.put(Ants.COLLECTED, collected);
        out.put(
                Ants.CARRYING,
                Arrays.stream(walks)
                        .mapToInt(walk -> walk == null ? 0 : walk.end())
                        .sum());
        out.put(Ants.MARKS, m[0][SHORT] + m[0][LONG] + m[1][SHORT] + m[1][LONG]);
    }

    @Override
    public void agents(Moment now, Agents out) {
        BridgeShape shape = new BridgeShape(this);
        for (int slot = 0; slot < SLOTS; slot++) {
            Walk walk = walks[slot];
            if (walk != null) {
                Vec3 at = shape.place(walk, now.step() - walk.left());
                Vec3 heading = shape.heading(walk, now.step() - walk.left());
                out.add(slot, walk.end(), at.x(), 0, at.z(), heading.x(), 0, heading.z());
            }
        }
    }

    @Override
    public void draw(Moment now, Easel easel) {
        new BridgePicture(this, now, easel).draw();
    }

    @Override
    public Colony copy() {
        return new DoubleBridge(
                new double[][] {m[0].clone(), m[1].clone()},
                walks.clone(),
                longTime,
                new int[][] {taken[0].clone(), taken[1].clone()},
                collected);
    }
}
