package org.swarmschool.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.swarmschool.sim.Workers;

class SceneryTest {
    private static final int WIDTH = 163;
    private static final int HEIGHT = 101;
    private static final int RED = 0xFFFF0000;
    private static final Form BALL = new Form().sphere(new Vec3(0, 1, 0), 1);

    private static Drawing scene(Place place, Theme theme, double x, Form form) {
        Easel easel = new Easel(theme, Glyphs.SCENERY);
        easel.frame(Framing.of(Vec3.ZERO, new Vec3(5, 1, 5), 0, 25));
        easel.scenery(place, Vec3.ZERO, 5, 5);
        easel.inDiagram(() -> easel.ground(Vec3.ZERO, 5, 5, 1));
        easel.glyphs(form).agent(0, new Vec3(x, 0, 0), Vec3.X, 1, RED);
        return easel.drawing();
    }

    private static int[] pixels(Drawing drawing, Camera camera, Workers workers) {
        int[] pixels = new int[WIDTH * HEIGHT];
        new FlatRenderer(workers).render(drawing, camera.lens(drawing, WIDTH, HEIGHT, 1), Colours.CLEAR, true, pixels);
        return pixels;
    }

    private static int[] pixels(Drawing drawing) {
        return pixels(drawing, Camera.STANDARD, Workers.ONE);
    }

    @ParameterizedTest
    @EnumSource
    void sceneryFillsThePictureFromAnySideAndNeverHidesTheAgent(Place place) {
        Drawing drawing = scene(place, Theme.DARK, 0, BALL);
        for (int tilt : List.of(-80, -22, -15, 0, 65)) {
            for (int turn = 0; turn < 360; turn += 45) {
                Camera camera = Camera.STANDARD.orbited(turn, tilt, drawing.framing());
                int[] pixels = pixels(drawing, camera, Workers.ONE);
                assertThat(IntStream.of(pixels).map(Colours::alpha).min()).hasValue(255);
                Lens.Projected at =
                        camera.lens(drawing, WIDTH, HEIGHT, 1).project(Vec3.UP).orElseThrow();
                assertThat(pixels[(int) at.y() * WIDTH + (int) at.x()] >> 16 & 255)
                        .isGreaterThan(120);
            }
        }
    }

    @Test
    void aSkyThatIsKeptBetweenPicturesIsNeverStale() {
        FlatRenderer kept = new FlatRenderer(new Workers(2));
        Random random = new Random(1);
        int[] choices = new int[4];
        for (int picture = 0; picture < 200; picture++) {
            choices[random.nextInt(choices.length)] = random.nextInt(2);
            Drawing drawing = scene(Place.values()[choices[0]], Theme.values()[choices[1]], choices[2], BALL);
            Camera camera = Camera.STANDARD.orbited(40 * choices[3], 0, drawing.framing());
            int[] pixels = new int[WIDTH * HEIGHT];
            kept.render(drawing, camera.lens(drawing, WIDTH, HEIGHT, 1), Colours.CLEAR, true, pixels);
            assertThat(pixels).isEqualTo(pixels(drawing, camera, Workers.ONE));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyNumberOfThreadsDrawsTheSamePixels(Place place) {
        Drawing drawing = scene(place, Theme.LIGHT, 0, BALL);
        assertThat(pixels(drawing, Camera.STANDARD, new Workers(3))).isEqualTo(pixels(drawing));
    }

    @Test
    void theDiagramHasItsSlabAndNoSky() {
        int[] pixels = pixels(scene(Place.SNOW, Theme.LIGHT, 0, BALL).diagram());
        assertThat(pixels[0]).isEqualTo(Colours.CLEAR);
        assertThat(pixels).contains(Theme.LIGHT.ground());
    }

    @Test
    void aBodyDarkensTheGroundBesideIt() {
        Drawing drawing = scene(Place.SNOW, Theme.LIGHT, 0, BALL);
        Lens.Projected shaded = Camera.STANDARD
                .lens(drawing, WIDTH, HEIGHT, 1)
                .project(new Vec3(1.6, 0, -0.6))
                .orElseThrow();
        int at = (int) shaded.y() * WIDTH + (int) shaded.x();
        int lit = pixels(scene(Place.SNOW, Theme.LIGHT, -4, BALL))[at];
        assertThat((lit >> 8 & 255) - (pixels(drawing)[at] >> 8 & 255)).isBetween(10, 45);
    }

    @ParameterizedTest
    @CsvSource({"1,8,8", "4,2,8", "0,0,0"})
    void fewerShadowsCoverTheSameAreaEvenAfterTinting(int oneIn, int shadows, double area) {
        Easel easel = new Easel(Theme.LIGHT, Glyphs.SCENERY);
        easel.scenery(Place.SNOW, Vec3.ZERO, 5, 5);
        Glyphs crowd = easel.glyphs(BALL).oneShadowIn(oneIn);
        IntStream.range(0, 8).forEach(id -> crowd.agent(id, Vec3.X.times(id), Vec3.X, 1, RED));
        easel.tintAgents(8, id -> Colours.BLACK);
        List<Glyphs.Glyph> casters = easel.drawing().shapes(Shadows.class).stream()
                .flatMap(each -> each.caster() instanceof Glyphs glyphs ? glyphs.all().stream() : Stream.empty())
                .toList();
        assertThat(casters).hasSize(shadows);
        assertThat(casters.stream()
                        .mapToDouble(each -> each.size() * each.size())
                        .sum())
                .isEqualTo(area);
        assertThat(easel.drawing().agents()).hasSize(8);
    }

    @Test
    void shadowsPosesAndTheDiagramAllMoveBetweenSteps() {
        Drawing between = new Tween(
                        scene(Place.SNOW, Theme.LIGHT, 0, new Form().sphere(Vec3.ZERO, 1)),
                        scene(Place.SNOW, Theme.LIGHT, 1, new Form().sphere(new Vec3(0, 2, 0), 1)))
                .at(0.5);
        Drawing truth = scene(Place.SNOW, Theme.LIGHT, 0.5, BALL);
        assertThat(pixels(between)).isEqualTo(pixels(truth));
        assertThat(pixels(between.diagram())).isEqualTo(pixels(truth.diagram()));
    }
}
