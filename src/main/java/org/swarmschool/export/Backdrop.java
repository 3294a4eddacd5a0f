package org.swarmschool.export;

import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Theme;

/** What lies behind an exported picture. */
public enum Backdrop {
    THEME,
    WHITE,
    TRANSPARENT;

    int colour(Theme theme) {
        return switch (this) {
            case THEME -> theme.background();
            case WHITE -> Colours.WHITE;
            case TRANSPARENT -> Colours.CLEAR;
        };
    }
}
