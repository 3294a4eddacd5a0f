package org.swarmschool.sim;

/**
 * The generator of {@link Dice}, with each 64-bit number held as a high and a low int. It gives the same numbers, and
 * is much faster in a browser, where a long is an object.
 */
final class IntDice {
    private static final int GOLDEN_HIGH = 0x9E3779B9;
    private static final int GOLDEN_LOW = 0x7F4A7C15;

    private final int keyHigh;
    private final int keyLow;
    private int stateHigh;
    private int stateLow;
    /** The number that is being worked on. */
    private int high;

    private int low;

    IntDice(long seed, int step) {
        set((int) (seed >>> 32), (int) seed).addGolden(1).mix().addGolden(step).mix();
        keyHigh = high;
        keyLow = low;
        keepAsState();
    }

    void of(int agent) {
        set(GOLDEN_HIGH, GOLDEN_LOW).addGolden(agent).mix();
        set(keyHigh ^ high, keyLow ^ low).mix().keepAsState();
    }

    double next() {
        set(stateHigh, stateLow).add(GOLDEN_HIGH, GOLDEN_LOW).keepAsState();
        return mix().fraction();
    }

    double aside(int place, int agent, int other) {
        set(~keyHigh, ~keyLow).addGolden(place).mix();
        return addGolden(agent).mix().addGolden(other).mix().fraction();
    }

    private void keepAsState() {
        stateHigh = high;
        stateLow = low;
    }

    /** The top 53 bits, as a number in [0, 1). */
    private double fraction() {
        return (high >>> 5) * 0x1p-27 + (((high & 31) << 21) | (low >>> 11)) * 0x1p-53;
    }

    /** Written out on local values, which a browser keeps in registers. */
    private IntDice mix() {
        int xHigh = high ^ (high >>> 30);
        int xLow = low ^ ((low >>> 30) | (high << 2));
        int yHigh = productHigh(xHigh, xLow, 0xBF58476D, 0x1CE4E5B9);
        int yLow = xLow * 0x1CE4E5B9;
        xHigh = yHigh ^ (yHigh >>> 27);
        xLow = yLow ^ ((yLow >>> 27) | (yHigh << 5));
        yHigh = productHigh(xHigh, xLow, 0x94D049BB, 0x133111EB);
        yLow = xLow * 0x133111EB;
        return set(yHigh ^ (yHigh >>> 31), yLow ^ ((yLow >>> 31) | (yHigh << 1)));
    }

    private IntDice set(int newHigh, int newLow) {
        high = newHigh;
        low = newLow;
        return this;
    }

    private IntDice add(int otherHigh, int otherLow) {
        int sum = low + otherLow;
        int carry = ((low & otherLow) | ((low | otherLow) & ~sum)) >>> 31;
        return set(high + otherHigh + carry, sum);
    }

    private IntDice addGolden(int count) {
        return add(productHigh(count >> 31, count, GOLDEN_HIGH, GOLDEN_LOW), count * GOLDEN_LOW);
    }

    /** The high int of a × b. The low ints are multiplied in halves of 16 bits, so that no carry is lost. */
    private static int productHigh(int aHigh, int aLow, int bHigh, int bLow) {
        int first = (aLow >>> 16) * (bLow & 0xFFFF) + (((aLow & 0xFFFF) * (bLow & 0xFFFF)) >>> 16);
        int second = (aLow & 0xFFFF) * (bLow >>> 16) + (first & 0xFFFF);
        return aHigh * bLow + aLow * bHigh + (aLow >>> 16) * (bLow >>> 16) + (first >>> 16) + (second >>> 16);
    }
}
