package org.swarmschool.ui.parts;

import org.swarmschool.drawing.Theme;

/**
 * How the window looks.
 *
 * @param textSize a factor on all text
 * @param projection the further factor while presenting
 */
public record Look(Theme theme, double textSize, boolean presenting, double projection) {
    private static final double FONT = 13;

    public static Look of(Theme theme) {
        return new Look(theme, 1, false, 1);
    }

    public Look in(Theme other) {
        return new Look(other, textSize, presenting, projection);
    }

    public Look sized(double factor) {
        return new Look(theme, Math.round(10 * Math.max(0.8, Math.min(1.6, factor))) / 10.0, presenting, projection);
    }

    public Look presenting(boolean on) {
        return new Look(theme, textSize, on, projection);
    }

    /** A projector's picture is as wide whatever its pixels, so presented text grows with their number. */
    public Look across(double windowWidth) {
        return new Look(theme, textSize, presenting, Math.round(20 * Math.max(1.2, windowWidth / 1080)) / 20.0);
    }

    /** The factor on text, and on the lines of scenes and plots. */
    public double scale() {
        return presenting ? projection * textSize : textSize;
    }

    /** In pixels. */
    public double fontSize() {
        return FONT * scale();
    }
}
