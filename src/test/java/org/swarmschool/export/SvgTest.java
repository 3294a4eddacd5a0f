package org.swarmschool.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Form;
import org.swarmschool.drawing.Framing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Lens;
import org.swarmschool.drawing.Pen;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Hue;
import org.w3c.dom.Element;

class SvgTest {
    @Test
    void markupInATextStaysText() throws Exception {
        String text = "</text><script>ω & \"q\"</script>";
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Svg.write(
                new Pen()
                        .text(1, 2, text + "\0", Sketch.Lettering.of(12, Colours.BLACK))
                        .sketch(9, 9),
                Colours.CLEAR,
                out);

        Element svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()))
                .getDocumentElement();
        assertThat(svg.getElementsByTagName("*").getLength()).isEqualTo(1);
        assertThat(svg.getTextContent().strip()).isEqualTo(text);
    }

    @Test
    void theProjectionHidesWhatTheRendererHides() {
        Easel easel = new Easel(Theme.LIGHT, Glyphs.SCENERY);
        easel.frame(Framing.of(Vec3.ZERO, new Vec3(5, 2, 5), 60, 25));
        easel.ground(Vec3.ZERO, 500, 500, 100); // reaches behind the eye
        for (int x = -4; x <= 4; x += 2) {
            easel.solid(new Form().sphere(new Vec3(x, 0.7, 1), 0.7), easel.colour(Hue.ORANGE));
            easel.solid(new Form().sphere(new Vec3(x, 1.8, -1), 0.7), easel.colour(Hue.GREEN));
        }
        easel.solid(new Form().box(Vec3.UP, new Vec3(5, 1, 0.1)), easel.colour(Hue.BLUE));
        Drawing drawing = easel.drawing();
        Lens lens = Camera.STANDARD.lens(drawing, 600, 400, 1);

        BufferedImage rendered = SceneImage.of(drawing, lens, Colours.WHITE, false);
        int[] projected = SceneImage.pixels(SceneImage.of(SceneSketch.of(drawing, lens, false), Colours.WHITE));
        int[] expected = SceneImage.pixels(rendered);
        int[] awayFromEdges = IntStream.range(600, expected.length - 600)
                .filter(i ->
                        IntStream.of(-600, -1, 1, 600).allMatch(step -> alike(expected[i], expected[i + step], 20)))
                .toArray();
        assertThat(awayFromEdges.length).isGreaterThan(200_000);
        // Sorting by depth is not exact where two faces meet, so one pixel in 10,000 may differ.
        assertThat(IntStream.of(awayFromEdges).filter(i -> !alike(expected[i], projected[i], 60)))
                .hasSizeLessThan(20);
    }

    private static boolean alike(int one, int other, int tolerance) {
        return IntStream.of(0, 8, 16)
                .allMatch(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255)) <= tolerance);
    }
}
