package org.swarmschool.export;

import org.swarmschool.drawing.Theme;

/**
 * How a picture is to look.
 *
 * @param scale the size of lines and labels, with 1 for the window's
 */
public record PictureStyle(
        PictureSize size, double scale, Theme theme, Backdrop backdrop, boolean legend, boolean caption) {
    /** With lines and labels that suit the size. */
    public static PictureStyle of(PictureSize size, Theme theme, Backdrop backdrop, boolean legend, boolean caption) {
        return new PictureStyle(
                size, SceneImage.scaleFor(size.width(), size.height()), theme, backdrop, legend, caption);
    }

    /** The same picture with fewer pixels, for a preview. */
    public PictureStyle shrunk(double factor) {
        return new PictureStyle(size.times(factor), scale * factor, theme, backdrop, legend, caption);
    }

    int background() {
        return backdrop.colour(theme);
    }
}
