package org.swarmschool.models.own;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Lines;
import org.swarmschool.drawing.Theme;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

class RobotPictureTest {
    private static final Own MODEL = new Own();

    /** The length of all the lines in the picture of one robot, after it has driven round its circle. */
    private static double drawn(String... settings) {
        Run run = MODEL.run("robots", 1).with(MODEL.edit("count=1"));
        for (String setting : settings) {
            run = run.with(MODEL.edit(setting));
        }
        return MODEL
                .picture(Playhead.start(MODEL, run, Workers.ONE).advanceTo(500), Theme.LIGHT, Glyphs.SCENERY)
                .shapes(Lines.class)
                .stream()
                .map(Lines::segments)
                .flatMap(List::stream)
                .mapToDouble(each -> each.to().minus(each.from()).length())
                .sum();
    }

    @Test
    void aLineOfSightIsAsLongAsTheSensorReaches() {
        assertThat(drawn("viewRadius=10") - drawn("viewRadius=0")).isBetween(9.99, 10.01);
    }

    @Test
    void aTrailShowsTheWholeCircle() {
        assertThat(drawn("trails=true") - drawn()).isGreaterThan(2 * Math.PI * 1.445);
    }
}
