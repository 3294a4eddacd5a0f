package org.swarmschool.lab.recording;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/** A recording's rows, column by column. Lengths are in metres. */
final class Rows {
    int[] person;
    int[] frame;
    double[] x;
    double[] y;

    Rows(int count) {
        person = new int[count];
        frame = new int[count];
        x = new double[count];
        y = new double[count];
    }

    int count() {
        return person.length;
    }

    void set(int row, int who, int when, double atX, double atY) {
        person[row] = who;
        frame[row] = when;
        x[row] = atX;
        y[row] = atY;
    }

    /** Puts each person's rows together, in the order of their frames. */
    void sortIntoTracks() {
        int[] order = sorted(byFrame(), person);
        person = gathered(person, order);
        frame = gathered(frame, order);
        x = gathered(x, order);
        y = gathered(y, order);
    }

    /** The indices of the rows, in the order of their frames. */
    int[] byFrame() {
        return sorted(IntStream.range(0, count()).toArray(), frame);
    }

    /** A counting sort, which is stable and takes time in proportion to the rows. */
    private static int[] sorted(int[] rows, int[] keys) {
        IntSummaryStatistics span = IntStream.of(keys).summaryStatistics();
        int least = span.getMin();
        int[] next = new int[span.getMax() - least + 2];
        for (int key : keys) {
            next[key - least + 1]++;
        }
        for (int i = 1; i < next.length; i++) {
            next[i] += next[i - 1];
        }
        int[] sorted = new int[rows.length];
        for (int row : rows) {
            sorted[next[keys[row] - least]++] = row;
        }
        return sorted;
    }

    private static int[] gathered(int[] column, int[] order) {
        return IntStream.of(order).map(row -> column[row]).toArray();
    }

    private static double[] gathered(double[] column, int[] order) {
        return IntStream.of(order).mapToDouble(row -> column[row]).toArray();
    }
}
