package org.swarmschool.drawing;

/** A flat picture that stands beside the scene, and exports as PNG and SVG. */
public sealed interface Panel permits Chart, ColourMap, Raster, Panel.Figure {
    /** A name that lessons and commands use, like a metric's. */
    String key();

    String title();

    Panel titled(String other);

    Sketch sketch(double width, double height, Theme theme);

    /** A sketch of its own size, which is scaled to fit below its title. */
    record Figure(String key, String title, Sketch picture) implements Panel {
        @Override
        public Panel titled(String other) {
            return new Figure(key, other, picture);
        }

        @Override
        public Sketch sketch(double width, double height, Theme theme) {
            double top = 24;
            double scale = Math.max(0, Math.min((width - 8) / picture.width(), (height - top - 4) / picture.height()));
            return new Pen()
                    .text(4, 15, title, Sketch.Lettering.of(12.5, theme.ink()).bolded())
                    .place(picture, (width - scale * picture.width()) / 2, top, scale)
                    .sketch(width, height);
        }
    }
}
