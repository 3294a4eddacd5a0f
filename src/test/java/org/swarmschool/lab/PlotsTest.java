package org.swarmschool.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Panel;
import org.swarmschool.drawing.Raster;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.lesson.SweepPlan;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;

class PlotsTest {
    private static final Model<?> OWN = Catalogue.model("own");
    private static final Run HOME = OWN.run("new-home", 1).with(OWN.edit("count=60"));
    private static final Run FIREFLIES =
            OWN.run("fireflies", 1).with(OWN.edit("count=80")).with(OWN.edit("viewRadius=15"));

    private static Twins twins(String plot, Run... runs) {
        Twins twins = new Twins(Stream.of(runs).map(Subject::of).toList(), Workers.ONE);
        twins.watch(List.of(plot));
        return twins;
    }

    private static Panel plot(String key, Twins twins, int step) {
        return Plots.named(key, twins.seek(step).sides(Theme.LIGHT)).get(0);
    }

    private static Chart chart(String key, int step, Run... runs) {
        return (Chart) plot(key, twins(key, runs), step);
    }

    @Test
    void sharesStandOnOneAxisFromZeroToOneInTheColoursOfTheirAgents() {
        Frame.Side side = twins("a", HOME).seek(40).sides(Theme.LIGHT).get(0);
        Chart chart = chart("lines:a+b", 40, HOME);
        assertThat(List.of(chart.y().low(), chart.y().high())).containsExactly(0.0, 1.0);
        assertThat(chart.series())
                .extracting(each -> each.points().get(40).y())
                .containsExactly(side.readings().get("a"), side.readings().get("b"));
        Map<String, Integer> legend = side.drawing().notes().stream()
                .filter(Note.Key.class::isInstance)
                .map(Note.Key.class::cast)
                .collect(Collectors.toMap(Note.Key::text, Note.Key::colour));
        assertThat(chart.series())
                .extracting(each -> Theme.LIGHT.of(each.hue()))
                .containsExactly(legend.get("Attic"), legend.get("Barn"))
                .doesNotHaveDuplicates();
        assertThat(side.drawing().notes()).noneMatch(Note.Scale.class::isInstance);
    }

    @Test
    void aMetricOfAllAgentsHasTheColourOfNoKind() {
        assertThat(OWN.metrics(OWN.run("labour", 1)))
                .filteredOn(metric -> metric.key().endsWith("Work"))
                .extracting(Metric::hue)
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    @Test
    void aLabelWithACommaKeepsItsRampIfTheValuesAreNoStates() {
        Run run = OWN.run("blank", 1)
                .with(Settings.NONE.withText(
                        OWN.dialect().parameter(),
                        "colour = random() label \"Speed, in m/s\"\n"
                                + "metric h = position.y from -2 to 5\nmetric k = position.x"));
        assertThat(twins("h", run).seek(1).sides(Theme.LIGHT).get(0).drawing().notes())
                .filteredOn(Note.Scale.class::isInstance)
                .hasSize(1);
        Chart.Axis axis = chart("h", 1, run).y();
        assertThat(List.of(axis.low(), axis.high())).containsExactly(-2.0, 5.0);
        assertThat(chart("lines:h+k", 1, run).series())
                .extracting(Chart.Series::hue)
                .doesNotHaveDuplicates();
        assertThatThrownBy(() -> OWN.dialect().read("metric h = 1 from 3 to 2")).hasMessageContaining("smaller first");
    }

    @Test
    void aPhasePlotEndsAtThePresentAlsoAfterARewind() {
        Twins twins = twins("phase:a+b", HOME).seek(50);
        Chart chart = (Chart) plot("phase:a+b", twins, 20);
        Readings now = twins.sides(Theme.LIGHT).get(0).readings();
        assertThat(chart.series().get(0).points()).hasSize(21).endsWith(new Point(now.get("a"), now.get("b")));
    }

    @Test
    void aHistogramCountsEachAgentInItsBin() {
        double share =
                twins("a", HOME).seek(40).sides(Theme.LIGHT).get(0).readings().get("b");
        List<Point> outline =
                chart("histogram:site:0:2", 40, HOME).series().get(0).points();
        assertThat(outline.stream().mapToDouble(Point::y).sum() / 2).isCloseTo(100, within(1e-9));
        assertThat(outline.get(outline.size() - 2).y())
                .isCloseTo(100 * share, within(1e-9))
                .isPositive();
    }

    @Test
    void aRasterShowsSynchronyAndIsTheSameAfterRewindingBranchingOrBeingAddedLate() {
        String key = "raster:colour";
        Raster plain = (Raster) plot(key, twins(key, FIREFLIES), 400);
        ToDoubleFunction<Raster.Column> spread =
                column -> Collections.max(column.values()) - Collections.min(column.values());
        assertThat(spread.applyAsDouble(
                        ((Raster) plot(key, twins(key, FIREFLIES), 0)).columns().get(0)))
                .isGreaterThan(0.9);
        assertThat(plain.columns().stream()
                        .skip(plain.columns().size() - 20)
                        .mapToDouble(spread)
                        .average()
                        .orElseThrow())
                .isLessThan(0.3);

        Twins late = twins("speed", FIREFLIES).seek(500).seek(300);
        late.watch(List.of(key));
        assertThat(plot(key, late.seek(450), 400)).isEqualTo(plain);
        Settings edit = Settings.NONE.withText(OWN.parameter("coupling", FIREFLIES.start()), "0");
        late.seek(20).change(0, edit);
        assertThat(plot(key, late, 400))
                .isEqualTo(plot(key, twins(key, FIREFLIES.editedAt(20, edit)), 400))
                .isNotEqualTo(plain);
    }

    @Test
    void aDragIsOneLabelledMarkAndTwinsAreNamedByWhatDiffers() {
        Run boids = Catalogue.model("boids").run("classic", 1);
        Function<String, Settings> edit = Catalogue.model("boids")::edit;
        Run dragged = boids.editedAt(10, edit.apply("cohesion=3")).editedAt(11, edit.apply("cohesion=5"));
        assertThat(chart("radius", 30, dragged).markLabels()).containsExactly("Cohesion 2 → 5");
        Run other = boids.with(edit.apply("cohesion=1"))
                .with(edit.apply("alignment=1"))
                .with(edit.apply("noise=1"));
        assertThat(Wording.twin(twins("radius", boids, other).seek(0).sides(Theme.LIGHT), 1))
                .contains("Cohesion 1", "Alignment 1")
                .doesNotContain("differ");
    }

    @Test
    void plotsAndASweepAreSavedWithASetup() {
        SweepPlan plan =
                new SweepPlan(OWN.parameter("stop", HOME.start()), List.of("1"), 500, 30, OWN.metric("a", HOME));
        Setup setup = Setup.of(HOME)
                .plotting(List.of("lines:a+b:0:0.5", "raster:site", "lead"))
                .swept(plan);
        assertThat(SetupFile.text(setup).replaceAll("\\s", ""))
                .contains("\"plots\":[{\"lines\":[\"a\",\"b\"],\"range\":[0.0,0.5]},{\"raster\":\"site\"},\"lead\"]");
        assertThat(SetupFile.parse(SetupFile.text(setup), "")).isEqualTo(setup);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"phase": ["a"]} | from 2 to 2
            {"lines": ["a"], "raster": "x"} | exactly one
            {"lines": ["a"], "range": [1, 0]} | smaller number first
            {"line": ["a"]} | Did you mean 'lines'
            """)
    void aFaultyPlotIsRefusedWithItsCause(String plot, String message) {
        String text =
                "{\"format\": \"swarmschool-setup\", \"version\": 1, \"model\": \"own\", \"plots\": [" + plot + "]}";
        assertThatThrownBy(() -> SetupFile.parse(text, "a.json")).hasMessageContaining(message);
    }

    @Test
    void twinsBoxCountsStandOnTheSameAxes() {
        Run run = Catalogue.model("fractal")
                .run(Catalogue.model("fractal").presets().get(0));
        Run other = Catalogue.model("fractal")
                .run(Catalogue.model("fractal").presets().get(1));
        List<Panel> both = Plots.panels(twins("dimension", run, other).seek(20).sides(Theme.LIGHT));
        assertThat(both).hasSize(2);
        assertThat(both.stream()
                        .map(Chart.class::cast)
                        .map(chart -> List.of(chart.x(), chart.y()))
                        .distinct())
                .singleElement()
                .satisfies(axes -> assertThat(axes.get(1).high()).isFinite());
    }

    @Test
    void aLongLegendBreaksBetweenWordsInANarrowChart() {
        Chart chart = Chart.of(
                "k",
                "T",
                Chart.Axis.fitted("x"),
                Chart.Axis.fitted("y"),
                List.of(new Chart.Series(
                        "A: Share of the majors that are at work", Hue.INK, Chart.Style.LINE, List.of())));
        assertThat(chart.sketch(150, 200, Theme.LIGHT).toString())
                .contains("A: Share of the", "at work")
                .doesNotContain("of the majors that are at");
    }
}
