package org.swarmschool.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlatRendererTest {
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;
    private static final int SIDE = 40;

    private final Easel easel = new Easel(Theme.LIGHT, Glyphs.SCENERY);

    FlatRendererTest() {
        easel.frame(Framing.of(Vec3.ZERO, new Vec3(1, 1, 1), 0, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void theNearerFaceHidesTheFartherInEitherOrder(int first) {
        easel.solid(square(first), first > 0 ? RED : BLUE);
        easel.solid(square(-first), first > 0 ? BLUE : RED);
        assertThat(render(Colours.WHITE)[middle()]).isEqualTo(RED);
    }

    @Test
    void glassIsBlendedOnceEvenAlongSharedEdges() {
        easel.solid(square(0), Colours.fade(RED, 0.5));
        int[] pixels = render(Colours.CLEAR);
        assertThat(IntStream.of(pixels).distinct()).containsExactlyInAnyOrder(0, 0x80800000);
    }

    @Test
    void groundThatReachesBehindTheEyeStillShows() {
        easel.ground(new Vec3(0, -1, 0), 1000, 1000, 5000);
        int[] pixels = render(Colours.WHITE);
        assertThat(pixels[0]).isEqualTo(Colours.WHITE);
        assertThat(pixels[SIDE * (SIDE - 1)]).isEqualTo(Theme.LIGHT.ground());
    }

    @Test
    void aLineIsAsWideFarAwayAsNear() {
        easel.lines(4).add(new Vec3(0, -50, -20), new Vec3(0, 50, -20), RED);
        assertThat(IntStream.of(render(Colours.WHITE))
                        .filter(pixel -> pixel == RED)
                        .count())
                .isEqualTo(4L * SIDE);
    }

    @Test
    void aClickPicksTheAgentThatWasDrawnThere() {
        Form ball = new Form().sphere(Vec3.ZERO, 1);
        easel.glyphs(ball)
                .agent(4, new Vec3(0.8, 0.5, 0), Vec3.X, 0.1, RED)
                .agent(9, new Vec3(-0.8, 0, 0), Vec3.X, 0.1, BLUE);
        Drawing drawing = easel.drawing();
        Lens lens = Camera.STANDARD.orbited(20, 15, drawing.framing()).lens(drawing, 400, 300, 1);
        int[] pixels = new int[400 * 300];
        new FlatRenderer().render(drawing, lens, Colours.BLACK, true, pixels);
        int red = IntStream.range(0, pixels.length)
                .filter(i -> (pixels[i] & 0xFF0000) != 0)
                .findFirst()
                .orElseThrow();
        assertThat(drawing.agentAt(lens, red % 400, red / 400)).contains(4);
        assertThat(drawing.agentAt(lens, 5, 5)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"OVERVIEW", "TOP", "SIDE"})
    void everyCameraHoldsTheWholeFramingInAnyShapeOfPicture(Camera.Mode mode) {
        easel.frame(Framing.of(new Vec3(5, 0, 0), new Vec3(9, 1, 4), 30, 35));
        for (int width : List.of(100, 1000)) {
            Lens lens = Camera.of(mode).lens(easel.drawing(), width, 300, 1);
            for (Vec3 corner :
                    List.of(new Vec3(14, 1, 4), new Vec3(-4, -1, 4), new Vec3(14, -1, -4), new Vec3(-4, 1, -4))) {
                Lens.Projected at = lens.project(corner).orElseThrow();
                assertThat(at.x()).isBetween(0.0, (double) width);
                assertThat(at.y()).isBetween(0.0, 300.0);
                assertThat(lens.onPlane(at.x(), at.y(), corner, Vec3.UP)
                                .orElseThrow()
                                .minus(corner)
                                .length())
                        .isLessThan(1e-6);
            }
        }
    }

    private static Form square(double z) {
        return new Form()
                .patch(new Vec3(-0.7, -0.7, z), new Vec3(0.7, -0.7, z), new Vec3(0.7, 0.7, z), new Vec3(-0.7, 0.7, z));
    }

    private int[] render(int background) {
        int[] pixels = new int[SIDE * SIDE];
        new FlatRenderer()
                .render(
                        easel.drawing(),
                        Camera.STANDARD.lens(easel.drawing(), SIDE, SIDE, 1),
                        background,
                        false,
                        pixels);
        return pixels;
    }

    private static int middle() {
        return SIDE * SIDE / 2 + SIDE / 2;
    }
}
