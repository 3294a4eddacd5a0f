package org.swarmschool.ui.parts;

import org.swarmschool.drawing.Theme;

/**
 * How the window looks.
 *
 * @param textSize a factor on all text
 */
public record Look(Theme theme, double textSize, boolean presenting) {
    private static final double FONT = 13;
    private static final double PRESENTING = 1.35;

    public Look in(Theme other) {
        return new Look(other, textSize, presenting);
    }

    public Look sized(double factor) {
        return new Look(theme, Math.round(10 * Math.max(0.8, Math.min(1.6, factor))) / 10.0, presenting);
    }

    public Look presenting(boolean on) {
        return new Look(theme, textSize, on);
    }

    /** The factor on text, and on the lines of scenes and plots. */
    public double scale() {
        return presenting ? PRESENTING * textSize : textSize;
    }

    /** In pixels. */
    public double fontSize() {
        return FONT * scale();
    }
}
