package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.SavedRun;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Run;
import org.w3c.dom.Element;

class SnapshotCommandTest {
    private static final String BOIDS = "snapshot boids --steps 20 --size 320x200 ";

    @TempDir
    Path folder;

    @Test
    void aPngHasTheSizeAndThemeAskedForAndShowsAScene() throws IOException {
        int[] dark = pixels("--theme dark --camera side --set scenery=false");
        assertThat(dark).hasSize(320 * 200).contains(Theme.DARK.background());
        assertThat(IntStream.of(dark).distinct().count()).isGreaterThan(100);
    }

    @Test
    void sceneryIsTheStandardAndFollowsTheTheme() throws IOException {
        int[] night = pixels("--theme dark");
        assertThat(IntStream.of(night)
                        .filter(pixel -> pixel == Theme.DARK.background())
                        .count())
                .isLessThan(night.length / 10);
        assertThat(meanGreen(night)).isLessThan(80);
        assertThat(meanGreen(pixels("--theme light"))).isGreaterThan(170);
    }

    private static double meanGreen(int[] pixels) {
        return IntStream.of(pixels).map(pixel -> pixel >> 8 & 255).average().orElseThrow();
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

    @Test
    void aPictureGivenBackMakesTheSamePicture() throws IOException {
        Path first = folder.resolve("first.png");
        Path second = folder.resolve("second.png");
        Outcome.of(BOIDS + "--seed 4 --set noise=1 --camera top --select 2 --out", first)
                .succeeded();
        Outcome.of("snapshot --size 320x200", first, "--out", second).succeeded();
        assertThat(second).hasSameBinaryContentAs(first);
    }

    @Test
    void theBackgroundCanBeWhiteOrTransparent() throws IOException {
        assertThat(pixels("--camera side --background white")[0]).isEqualTo(Colours.WHITE);
        assertThat(pixels("--camera side --background transparent"))
                .startsWith(Colours.CLEAR)
                .contains(Theme.LIGHT.ground());
    }

    @Test
    void twinsHaveTheirLettersAndACaptionNamesTheRun() throws IOException {
        Run run = Catalogue.model("boids").run("line-1", 9);
        Path setup = folder.resolve("twins.json");
        SetupFile.save(
                Setup.of(run)
                        .showing(
                                run,
                                Optional.of(run.with(Catalogue.model("boids").edit("cohesion=0.25")))),
                setup);
        Path file = folder.resolve("a.svg");
        Outcome.of("snapshot --caption --no-legend", setup, "--out", file).succeeded();
        assertThat(file)
                .content(StandardCharsets.UTF_8)
                .contains(">B · Cohesion 0.25<", "B: Boids", "Cohesion 0.25 · seed 9")
                .doesNotContain("Trails");
        Outcome.of("snapshot --plot neighbourhood", setup, "--out", file).succeeded();
        assertThat(file)
                .content(StandardCharsets.UTF_8)
                .contains(">Neighbourhood<", ">Time (s)<", ">A · Cohesion ", ">B · Cohesion 0.25<");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "boids|a.jpg|.png, .svg, .gif or .mp4",
                "boids --size 8193x100|a.png|8192",
                "boids --plot neighbor|a.png|neighbourhood",
                "boids --from 5|a.png|--from",
                "boids --from 9 --steps 5|a.gif|comes after",
                "boids --steps 20000|a.gif|limit",
                "boids --size 321x200|a.mp4|even",
                "boids --background transparent|a.mp4|transparent",
                "--lesson five-urge|a.png|five-urges",
                "--lesson five-urges --page 99|a.png|--page",
                "boids --lesson five-urges|a.png|either",
                "--lesson five-urges --seed 2|a.png|--seed",
                "none.json|a.png|no such file"
            })
    void whatCannotBeMadeIsRefusedAndLeavesNoFile(String flags, String name, String cause) {
        assertThat(Outcome.of("snapshot " + flags + " --out", folder.resolve(name))
                        .refusal())
                .contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    /** Starts JavaFX in a process of its own, on a virtual display. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aLessonsScreenNeedsNoDisplayAndCarriesItsPagesRun() throws IOException {
        Path file = folder.resolve("page.png");
        assertThat(Outcome.of(
                                "snapshot --lesson five-urges --page 2 --steps 12 --size 2200x1300 --theme dark --out",
                                file)
                        .status())
                .isZero();
        BufferedImage image = ImageIO.read(file.toFile());
        int[] scene = image.getRGB(1100, 300, 800, 400, null, 0, 800);
        assertThat(meanGreen(scene)).isLessThan(80);
        assertThat(IntStream.of(scene).distinct().count()).isGreaterThan(200);
        assertThat(SavedRun.in(file))
                .contains(Course.bundled()
                        .lesson("five-urges")
                        .pages()
                        .get(1)
                        .setup()
                        .at(12));
    }

    private int[] pixels(String flags) throws IOException {
        Path file = folder.resolve("a picture.png");
        Outcome.of(BOIDS + flags + " --out", file).succeeded();
        BufferedImage image = ImageIO.read(file.toFile());
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void aLivePageRefusesWhatItCannotHold() {
        assertThat(Outcome.of("snapshot boids --controls cohesoin --out", folder.resolve("a.html"))
                        .refusal())
                .contains("Did you mean 'cohesion'?");
        assertThat(Outcome.of("snapshot boids --plots seen,speed,radius,polarisation --out", folder.resolve("a.html"))
                        .refusal())
                .contains("at most 3 plots");
        assertThat(Outcome.of("snapshot boids --title Flock --out", folder.resolve("a.png"))
                        .refusal())
                .contains("--title", ".html");
        assertThat(folder).isEmptyDirectory();
    }
}
