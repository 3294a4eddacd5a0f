package org.swarmschool.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Theme;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;

class SweepTest {
    private static final Model<?> WALKERS = Catalogue.model("walkers");
    private static final Subject CORRIDOR = Subject.of(WALKERS.run("corridor", 1));
    private static final Metric SPEED = WALKERS.metric("speed");

    private static Sweep densities(Subject base) {
        return new Sweep(base, WALKERS.parameter("density"), List.of("2", "0.3", "1"), 3, 40);
    }

    private static SweepResults perform(Sweep sweep) {
        return sweep.perform(Workers.ONE, new Effort(), soFar -> {});
    }

    @Test
    void anyNumberOfThreadsGivesTheSameRows() {
        Sweep sweep = densities(CORRIDOR);
        assertThat(sweep.perform(new Workers(5), new Effort(), soFar -> {}).rows())
                .hasSize(9)
                .isEqualTo(perform(sweep).rows());
    }

    @Test
    void theRunBehindEachDotGivesThatDotsNumber() {
        List<SweepPlot.Dot> dots = new SweepPlot(List.of(perform(densities(CORRIDOR))), SPEED).dots();
        assertThat(dots).extracting(dot -> dot.at().x()).containsExactly(0.3, 0.3, 0.3, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0);
        assertThat(dots).extracting(dot -> dot.at().y()).doesNotHaveDuplicates();
        for (SweepPlot.Dot dot : dots) {
            assertThat(Playhead.start(WALKERS, dot.subject().run(), Workers.ALL)
                            .advanceTo(40)
                            .measure()
                            .get(SPEED))
                    .isEqualTo(dot.at().y());
        }
    }

    @Test
    void aSpreadHoldsTheMeanAndTheSampleDeviationOfItsSeeds() {
        SweepResults results = perform(new Sweep(CORRIDOR, WALKERS.parameter("density"), List.of("1"), 2, 40));
        double a = results.rows().get(0).readings().get(SPEED);
        double b = results.rows().get(1).readings().get(SPEED);
        SweepResults.Spread spread = results.spreads(SPEED).get(0);
        assertThat(spread.mean()).isCloseTo((a + b) / 2, within(1e-12));
        assertThat(spread.deviation()).isCloseTo(Math.abs(a - b) / Math.sqrt(2), within(1e-12));
        assertThat(List.of(spread.least(), spread.most())).containsExactly(Math.min(a, b), Math.max(a, b));
    }

    @Test
    void resultsComeASeedAtATimeUntilTheSweepIsCancelled() {
        Effort effort = new Effort();
        List<SweepResults> heard = new ArrayList<>();
        assertThatThrownBy(() -> densities(CORRIDOR).perform(Workers.ONE, effort, soFar -> {
                    heard.add(soFar);
                    if (heard.size() == 3) {
                        effort.cancel();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(heard).hasSize(3);
        assertThat(heard.get(2).spreads(SPEED)).hasSize(3);
        assertThat(effort.share()).isEqualTo(1 / 3.0);
    }

    @Test
    void comparedSweepsAreNamedByHowTheyDifferAndARepeatReplacesItsOriginal() {
        SweepBook book = new SweepBook();
        Subject faster = Subject.of(CORRIDOR.run().with(WALKERS.edit("maxSpeed=2")));
        Stream.of(CORRIDOR, faster, CORRIDOR).forEach(base -> book.keep(perform(densities(base))));
        Chart chart = new SweepPlot(book.of(WALKERS.parameter("density"), Optional.empty()), SPEED).chart(List.of());
        assertThat(labels(chart))
                .containsExactly("Free speed 2 m/s", "Free speed 1.4 m/s", "Weidmann", "Real corridor (FZ Jülich)");
    }

    @Test
    void onlySpeedAgainstDensityCarriesTheRealCorridor() {
        SweepResults results = perform(densities(CORRIDOR));
        assertThat(labels(new SweepPlot(List.of(results), WALKERS.metric("overlaps")).chart(List.of())))
                .containsExactly("Least to most", "Mean of 3 seeds");
        assertThat(SpeedDensity.references().get(1).points()).hasSize(9);
        assertThat(SpeedDensity.weidmann(5.4)).isZero();
        assertThat(SpeedDensity.weidmann(1)).isCloseTo(1.058, within(0.001));
        assertThat(SpeedDensity.speedMetric(SpeedDensity.simulation().model()))
                .map(Metric::key)
                .contains("meanSpeed");
    }

    @Test
    void suggestedValuesAreRoundAndSpanTheRange() {
        Model<?> characters = Catalogue.model("characters");
        assertThat(Sweep.suggestedValues(characters.parameter("inertia"), Settings.NONE))
                .containsExactly("0", "0.2", "0.4", "0.6", "0.8", "1", "1.2", "1.4", "1.5");
    }

    @Test
    void theValuesSuggestedForEveryParameterMakeASweepThatCanBePlotted() {
        for (Model<?> model : Catalogue.MODELS) {
            Subject base = Subject.of(model.run(model.presets().get(0)));
            for (Parameter<?> parameter :
                    model.parameters().stream().filter(Sweep::canVary).toList()) {
                Sweep sweep = new Sweep(
                        base,
                        parameter,
                        Sweep.suggestedValues(parameter, base.run().start()),
                        1,
                        0);
                assertThat(sweep.values()).as(parameter.key()).hasSizeGreaterThan(1);
                SweepPlot plot = new SweepPlot(
                        List.of(new SweepResults(sweep, List.of())),
                        model.metrics().get(0));
                assertThat(plot.chart(List.of()).sketch(600, 400, Theme.LIGHT).marks())
                        .isNotEmpty();
            }
        }
    }

    private static List<String> labels(Chart chart) {
        return chart.series().stream()
                .map(Chart.Series::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }
}
