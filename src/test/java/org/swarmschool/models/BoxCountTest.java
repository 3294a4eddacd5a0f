package org.swarmschool.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swarmschool.drawing.Pose;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Dice;

class BoxCountTest {
    @Test
    void aPointOrNothingHasDimensionZero() {
        Cloud cloud = new Cloud();
        assertThat(new BoxCount(cloud, Vec3.UP, 2, 6).dimension()).isZero();
        cloud.add(new Vec3(3, 0, 4));
        assertThat(new BoxCount(cloud, Vec3.UP, 2, 6).dimension()).isZero();
    }

    @Test
    void aLineHasDimensionOneInThePlaneAndInSpace() {
        for (Vec3 end : List.of(new Vec3(7, 0, 0), new Vec3(-3, 0, 5), new Vec3(2, 3, 4))) {
            Cloud cloud = new Cloud();
            cloud.addLine(Vec3.ZERO, end, 0.001);
            assertThat(new BoxCount(cloud, Vec3.UP, 4, 9).dimension()).isCloseTo(1, within(0.05));
        }
    }

    @Test
    void aFilledSquareHasDimensionTwo() {
        Cloud cloud = new Cloud();
        IntStream.rangeClosed(0, 800).forEach(row -> cloud.addLine(new Vec3(0, row, 0), new Vec3(800, row, 0), 1));
        assertThat(new BoxCount(cloud, Vec3.Z, 4, 9).dimension()).isCloseTo(2, within(0.05));
    }

    @Test
    void theDrawnBoxesAreExactlyThoseThatHoldAPoint() {
        Cloud cloud = new Cloud();
        Dice dice = new Dice(1, 0);
        Set<Vec3> expected = new HashSet<>();
        cloud.add(Vec3.ZERO);
        IntStream.range(0, 300).forEach(i -> cloud.add(new Vec3(8 * dice.next(), 5 * dice.next(), 3 * dice.next())));
        IntStream.range(0, cloud.count())
                .mapToObj(cloud::get)
                .forEach(p -> expected.add(new Vec3((int) p.x(), (int) p.y(), (int) p.z())));
        BoxGrid grid = new BoxGrid(cloud, Pose.at(Vec3.ZERO, Vec3.X, 1), 8, Vec3.ZERO, 6, false);
        assertThat(grid.corners(3)).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(grid.count(3)).isEqualTo(expected.size());
    }
}
