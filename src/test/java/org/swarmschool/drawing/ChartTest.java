package org.swarmschool.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swarmschool.sim.Hue;

class ChartTest {
    @Test
    void aPixelAndAValueMapToEachOtherOnALogarithmicAxis() {
        ChartLayout layout = new ChartLayout(
                chart(Chart.Axis.logarithmic("y"), new Sketch.Point(0, 1e-6), new Sketch.Point(50, 100)), 400, 200);
        Sketch.Point pixel = layout.pixelOf(new Sketch.Point(20, 0.01));
        assertThat(layout.valueAt(pixel.x(), pixel.y()).x()).isCloseTo(20, within(1e-9));
        assertThat(layout.valueAt(pixel.x(), pixel.y()).y()).isCloseTo(0.01, within(1e-12));
    }

    @Test
    void axesAreNamedAndTickedAtRoundValues() {
        Sketch sketch = chart(
                        Chart.Axis.spanning("y", 0, Double.NaN), new Sketch.Point(0, 0.1), new Sketch.Point(10, 0.93))
                .sketch(300, 150, Theme.LIGHT);
        assertThat(sketch.marks())
                .filteredOn(Sketch.Words.class::isInstance)
                .extracting("text")
                .containsExactly("Speed", "0", "0.5", "1", "0", "2", "4", "6", "8", "10", "Time");
    }

    @Test
    void aLongSeriesKeepsItsSpikeWhenThinned() {
        Sketch.Point[] points = IntStream.range(0, 5000)
                .mapToObj(i -> new Sketch.Point(i, i == 2345 ? 1 : 0))
                .toArray(Sketch.Point[]::new);
        Chart chart = chart(Chart.Axis.fitted("y"), points);
        List<Sketch.Mark> marks = chart.sketch(300, 150, Theme.LIGHT).marks();
        assertThat(((Sketch.Outline) marks.get(marks.size() - 1)).points())
                .hasSizeLessThan(600)
                .contains(new ChartLayout(chart, 300, 150).pixelOf(points[2345]));
    }

    @Test
    void aLineOfOnePointShowsAsADot() {
        assertThat(chart(Chart.Axis.fitted("y"), new Sketch.Point(0, 3))
                        .sketch(300, 150, Theme.LIGHT)
                        .marks())
                .filteredOn(Sketch.Oval.class::isInstance)
                .hasSize(1);
    }

    private static Chart chart(Chart.Axis y, Sketch.Point... points) {
        return Chart.of(
                "speed",
                "Speed",
                Chart.Axis.fitted("Time"),
                y,
                List.of(new Chart.Series("", Hue.BLUE, Chart.Style.LINE, List.of(points))));
    }
}
