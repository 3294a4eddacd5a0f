package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.drawing.Theme;
import org.w3c.dom.Element;

class SnapshotCommandTest {
    private static final String BOIDS = "snapshot boids --steps 20 --size 320x200 ";

    @TempDir
    Path folder;

    @Test
    void aPngHasTheSizeAndThemeAskedForAndShowsAScene() throws IOException {
        int[] dark = pixels("--theme dark --camera side");
        assertThat(dark).hasSize(320 * 200).contains(Theme.DARK.background());
        assertThat(IntStream.of(dark).distinct().count()).isGreaterThan(100);
    }

    @Test
    void oneSetupGivesOnePictureAndEachFlagChangesIt() throws IOException {
        int[] usual = pixels("");
        assertThat(pixels("")).isEqualTo(usual);
        for (String flag : List.of("--camera top", "--seed 2", "--select 0", "--theme dark")) {
            assertThat(Arrays.equals(pixels(flag), usual)).as(flag).isFalse();
        }
    }

    @Test
    void anSvgHoldsPolygonsAndTextThatStaysText() throws Exception {
        Path file = folder.resolve("Scene.SVG");
        Outcome.of(BOIDS + "--out", file).succeeded();
        Element svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        assertThat(svg.getAttribute("viewBox")).isEqualTo("0 0 320 200");
        assertThat(svg.getElementsByTagName("polygon").getLength()).isGreaterThan(100);
        assertThat(svg.getTextContent()).contains("World centre");
    }

    @Test
    void anAgentThatIsNotThereIsRefusedAndTheEarlierPictureKept() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "earlier");
        assertThat(Outcome.of(BOIDS + "--select 9999 --out", file).refusal()).contains("no agent 9999");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("a.png");
    }

    private int[] pixels(String flags) throws IOException {
        Path file = folder.resolve("a picture.png");
        Outcome.of(BOIDS + flags + " --out", file).succeeded();
        BufferedImage image = ImageIO.read(file.toFile());
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
