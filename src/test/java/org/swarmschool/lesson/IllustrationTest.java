package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.commonmark.node.Image;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.Handout;
import org.swarmschool.export.Worksheet;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Workers;

class IllustrationTest {
    private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 10'>%s</svg>";
    private static final String INK = "<rect width='10' height='10' fill='#1B2433'/>";

    @TempDir
    Path parent;

    private Path folder;

    @BeforeEach
    void writeTheExample() throws IOException {
        folder = Examples.lessonIn(parent);
    }

    private Lesson lesson() {
        return Course.bundled().load(folder).lessons().get(0);
    }

    private BufferedImage draw(String file, Theme theme) {
        return new Illustrations(new LessonSource.Folder(folder))
                .open(new Image(file, ""))
                .draw(40, theme);
    }

    @Test
    void anSvgInOurColoursFollowsTheThemeAndAnyOtherStandsOnWhite() throws IOException {
        Files.writeString(
                folder.resolve("ours.svg"), SVG.formatted(INK + "<rect x='10' width='5' height='10' fill='#0072b2'/>"));
        Files.writeString(folder.resolve("other.svg"), SVG.formatted("<rect width='10' height='10'/>"));
        for (Theme theme : Theme.values()) {
            BufferedImage ours = draw("ours.svg", theme);
            assertThat(List.of(ours.getRGB(5, 5), ours.getRGB(25, 5), ours.getRGB(35, 5)))
                    .containsExactly(theme.ink(), theme.of(Hue.BLUE), 0);
            BufferedImage other = draw("other.svg", theme);
            assertThat(List.of(other.getRGB(5, 5), other.getRGB(35, 5))).containsExactly(0xFF000000, 0xFFFFFFFF);
        }
    }

    @ParameterizedTest
    @CsvSource({"png,my photo.PNG", "jpeg,café.jpg", "jpeg,misnamed.png"})
    void aPictureOfPixelsKeepsItsShape(String format, String file) throws IOException {
        ImageIO.write(
                new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB),
                format,
                folder.resolve(file).toFile());
        BufferedImage drawn = draw("./" + file.replace(" ", "%20"), Theme.DARK);
        assertThat(drawn.getHeight()).isEqualTo(20);
        assertThat(drawn.getRGB(20, 10)).isEqualTo(0xFF000000);
    }

    /** The stored picture is wide, and black in its top left quarter. */
    @ParameterizedTest
    @CsvSource({"1,20,0,0", "2,20,1,0", "3,20,1,1", "4,20,0,1", "5,80,0,0", "6,80,1,0", "7,80,1,1", "8,80,0,1"})
    void aPhotoStandsAsItsCameraWasHeld(short orientation, int height, int right, int below) throws IOException {
        BufferedImage stored = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
        stored.getGraphics().fillPolygon(new int[] {100, 200, 200, 0, 0, 100}, new int[] {0, 0, 100, 100, 50, 50}, 6);
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(stored, "jpeg", jpeg);
        ByteBuffer photo =
                ByteBuffer.allocate(jpeg.size() + 36).putInt(0xFFD8FFE1).putShort((short) 34);
        photo.put((orientation % 2 == 0 ? "Exif\0\0II" : "Exif\0\0MM").getBytes(StandardCharsets.US_ASCII))
                .order(orientation % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        photo.putShort((short) 42)
                .putInt(8)
                .putShort((short) 1)
                .putShort((short) 0x112)
                .putShort((short) 3)
                .putInt(1);
        photo.putShort(orientation).put(new byte[6]).put(jpeg.toByteArray(), 2, jpeg.size() - 2);
        Files.write(folder.resolve("photo.jpg"), photo.array());
        BufferedImage drawn = draw("photo.jpg", Theme.LIGHT);
        assertThat(drawn.getHeight()).isEqualTo(height);
        assertThat(drawn.getRGB(10 + 20 * right, height / 4 + height / 2 * below) & 0xFF)
                .isLessThan(20);
    }

    static Stream<String> redAllOver() {
        String rect = "<rect width='20' height='10' %s/>";
        return Stream.of(
                SVG.formatted(rect.formatted("style='fill: light-dark(rgb(255, 0, 0), #000)'")),
                SVG.formatted(rect.formatted("fill='red'")).replace("viewBox", "width='100%' viewBox"),
                SVG.formatted("<marker id='m' markerWidth='2' markerHeight='1'><rect width='2' height='1'"
                        + " fill='red'/></marker><path d='M0 0h1' stroke='red'"
                        + " stroke-width='10' marker-start='url(#m)'/>"),
                "<!DOCTYPE svg [<!ENTITY own 'urn:own'> <!ENTITY st \"fill:red\">]>"
                        + SVG.formatted("<switch><foreignObject requiredExtensions='&own;'/>"
                                + rect.formatted("style='&st;'") + "</switch>"));
    }

    @ParameterizedTest
    @MethodSource("redAllOver")
    void theSvgOfDrawingProgramsIsDrawnAsABrowserDrawsIt(String svg) throws IOException {
        Files.writeString(folder.resolve("red.svg"), svg);
        BufferedImage drawn = draw("red.svg", Theme.LIGHT);
        assertThat(List.of(drawn.getHeight(), drawn.getRGB(1, 1), drawn.getRGB(38, 18)))
                .containsExactly(20, 0xFFFF0000, 0xFFFF0000);
        assertThat(new SvgIllustration("red.svg", svg).difference()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <foreignObject><p>Bee</p></foreignObject> | <foreignObject>
            <style>.node rect { fill: red }</style> | .node rect
            <rect fill="hsl(0, 50%, 50%)"/> | hsl(
            <rect style="fill: var(--ink)"/> | var(
            <text><tspan baseline-shift="sub">2</tspan></text> | baseline-shift
            """)
    void anSvgThatWouldLookOtherwiseThanInABrowserIsNamed(String content, String part) {
        assertThat(new SvgIllustration("odd.svg", SVG.formatted("\n" + content))
                        .difference()
                        .orElseThrow())
                .contains("odd.svg, line 2", part, "as a PNG");
    }

    @Test
    void aWorksheetSaysWhyAPictureIsLeftOut() throws IOException {
        Examples.replace(folder.resolve("en.md"), "Each [boid]", "![A hive](gone.png) Each [boid]");
        assertThat(Worksheet.html(lesson(), Worksheet.Form.SHEET))
                .contains("A hive", "gone.png: there is no such file");
    }

    static Stream<Arguments> refusals() {
        String marker = "<marker id='m%d' overflow='visible'><path d='M0 0" + "l1 1".repeat(50)
                + "' marker-mid='url(#m%d)'/></marker>";
        return Stream.of(
                Arguments.of(SVG.formatted("<script>alert(1)</script>"), "line 1: a lesson's SVG cannot hold <script>"),
                Arguments.of(SVG.formatted("<image href='en.md'/>"), "cannot hold <image>"),
                Arguments.of(SVG.formatted("<g>"), "line 1: the file is damaged"),
                Arguments.of("<html/>", "is not an SVG"),
                Arguments.of("", "is not an SVG"),
                Arguments.of(
                        "<!DOCTYPE svg [<!ENTITY e SYSTEM 'en.md'>]>" + SVG.formatted("<text>&e;</text>"), "damaged"),
                Arguments.of(SVG.formatted("").replace("20 10", "2000 10"), "times as long"),
                Arguments.of(
                        SVG.formatted("<path d='M0 0L20 10' stroke='red' stroke-dasharray='0.0000001'/>"),
                        "too complex"),
                Arguments.of(SVG.formatted("<g>".repeat(9000) + "</g>".repeat(9000)), "too complex"),
                Arguments.of(
                        SVG.formatted(IntStream.range(0, 6)
                                        .mapToObj(i -> marker.formatted(5 - i, 6 - i))
                                        .collect(Collectors.joining())
                                + "<path d='M0 0l1 1l1 1' marker-mid='url(#m0)'/>"),
                        "too complex"),
                Arguments.of(SVG.formatted(" ".repeat(5 << 20)), "larger than the limit of 5 MB"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("refusals")
    void anSvgThatWouldFetchRunOrWorkWithoutEndIsRefusedByName(String svg, String message) throws IOException {
        Files.writeString(folder.resolve("bad.svg"), svg);
        assertThatThrownBy(() -> draw("bad.svg", Theme.LIGHT))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("bad.svg", message);
    }

    @Test
    void anSvgCannotBorrowFromAnotherFileAndItsDoctypeIsNotRead() throws IOException {
        Path outside = Files.writeString(
                parent.resolve("outside.svg"), SVG.formatted("<rect id='r' width='20' height='10'/>"));
        Files.writeString(
                folder.resolve("use.svg"),
                "<!DOCTYPE svg SYSTEM 'missing.dtd'>" + SVG.formatted("<use href='" + outside.toUri() + "#r'/>"));
        assertThat(draw("use.svg", Theme.LIGHT).getRGB(5, 5)).isEqualTo(0xFFFFFFFF);
    }

    @Test
    void aFaultyPictureFailsTheCheckButItsLessonStillOpens() throws IOException {
        ImageIO.write(
                new BufferedImage(5000, 1000, BufferedImage.TYPE_BYTE_BINARY),
                "png",
                folder.resolve("wide.png").toFile());
        Files.writeString(folder.resolve("text.png"), "words");
        Files.writeString(folder.resolve("fine.svg"), SVG.formatted(INK));
        String images = "![a](wide.png) ![b](text.png) ![c](gone.svg) ![d](../fine.svg)"
                + " ![](fine.svg) ![web](https://example.org/a.png)";
        Examples.replace(folder.resolve("en.md"), "Each [boid]", images + " Each [boid]");
        assertThat(Check.textFaults(folder))
                .zipSatisfy(
                        List.of(
                                "limit is 4096",
                                "not a PNG or JPEG",
                                "no such file",
                                "directly in",
                                "needs a description",
                                "fetches nothing"),
                        (fault, part) -> assertThat(fault).contains(part));
        assertThat(Check.of(lesson()).get(0).test().apply(Workers.ONE).holds()).isFalse();
    }

    @Test
    void aHandoutHoldsAnSvgAsPixels() throws IOException {
        Files.writeString(folder.resolve("fine.svg"), SVG.formatted(INK));
        Examples.replace(
                folder.resolve("en.md"),
                "## Source",
                "## More {#read-more}\n\n### Idea {#idea}\n\n![A \"box\"](fine.svg)\n\n## Source");
        assertThat(Handout.html(lesson()))
                .contains("alt=\"A &quot;box&quot;\" src=\"data:image/png")
                .doesNotContain("<svg");
    }
}
