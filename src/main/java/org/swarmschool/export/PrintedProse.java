package org.swarmschool.export;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.commonmark.node.Image;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Equation;
import org.swarmschool.lesson.Illustration;
import org.swarmschool.lesson.Illustrations;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.report.Html;
import org.swarmschool.report.MarkdownHtml;
import org.swarmschool.sim.BadInput;

/** A lesson's Markdown as HTML to print, in which equations and diagrams are pixels. Internal. */
public final class PrintedProse extends MarkdownHtml {
    /** Picture pixels per page pixel. This resolution is enough for printing. */
    private static final int FINENESS = 4;

    private static final double TYPE = 18;
    private static final int PICTURE_SIDE = 420;

    private final Illustrations pictures;

    public PrintedProse(Lesson lesson) {
        pictures = lesson.pictures();
    }

    @Override
    protected void maths(Html html, Markup.Maths maths) {
        try {
            Equation equation = Equation.typeset(maths.latex(), maths.display(), FINENESS * TYPE, Theme.LIGHT);
            BufferedImage picture = equation.picture();
            html.markup("<span class=\"" + (maths.display() ? "display" : "maths") + "\" style=\"width:"
                            + picture.getWidth() / FINENESS + "px;vertical-align:"
                            + Math.round((equation.baseline() - picture.getHeight()) / (double) FINENESS) + "px\">")
                    .picture(Png.bytes(picture, Optional.empty()), maths.plain())
                    .markup("</span>");
        } catch (BadInput e) {
            html.text(maths.plain());
        }
    }

    /** Even an SVG is embedded as pixels, so that nothing in it can run in a browser. */
    @Override
    protected void picture(Html html, Image image) {
        String description = Illustrations.description(image);
        try {
            Illustration picture = pictures.open(image);
            int width = (int) Math.ceil(PICTURE_SIDE * Math.min(1, picture.width() / picture.height()));
            byte[] png = Png.bytes(picture.draw(FINENESS * width, Theme.LIGHT), Optional.empty());
            html.markup("<span class=\"display\" style=\"width:" + width + "px\">")
                    .picture(png, description)
                    .markup("</span>");
        } catch (BadInput e) {
            html.text(description + " (" + e.getMessage() + ")");
        }
    }
}
