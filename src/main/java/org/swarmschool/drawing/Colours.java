package org.swarmschool.drawing;

import java.util.HexFormat;

/** Arithmetic on colours, which are ints of the form 0xAARRGGBB. */
public final class Colours {
    public static final int CLEAR = 0;
    public static final int WHITE = 0xFFFFFFFF;
    public static final int BLACK = 0xFF000000;

    private Colours() {}

    public static int alpha(int colour) {
        return colour >>> 24;
    }

    /** The colour with its opacity multiplied by a share from 0 to 1. */
    public static int fade(int colour, double share) {
        return (int) Math.round(alpha(colour) * Math.max(0, Math.min(1, share))) << 24 | (colour & 0xFFFFFF);
    }

    /** {@code from} at share 0, {@code to} at share 1. */
    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            mixed |= (int) Math.round((from >>> shift & 255) * (1 - share) + (to >>> shift & 255) * share) << shift;
        }
        return mixed;
    }

    /** As {@code #RRGGBB}, without its opacity. */
    public static String hex(int colour) {
        return "#" + HexFormat.of().withUpperCase().toHexDigits(colour).substring(2);
    }
}
