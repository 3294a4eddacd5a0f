package org.swarmschool.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarmschool.export.SceneImage;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;

/** The size of a picture in pixels. */
record PictureSize(int width, int height) {
    private static final int SMALLEST = 16;
    private static final int LARGEST = 8192;

    static PictureSize parse(String text) {
        Matcher sides = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})").matcher(text.strip());
        if (sides.matches()) {
            PictureSize size = new PictureSize(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
            if (Math.min(size.width, size.height) >= SMALLEST && Math.max(size.width, size.height) <= LARGEST) {
                return size;
            }
        }
        throw new BadInput("--size must be like 1280x720, with each side from " + SMALLEST + " to " + LARGEST + ", not "
                + Names.quote(text) + ".");
    }

    /** The size of lines and labels that suits it. */
    double scale() {
        return SceneImage.scaleFor(width, height);
    }
}
