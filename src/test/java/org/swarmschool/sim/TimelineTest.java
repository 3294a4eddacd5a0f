package org.swarmschool.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final Quantity PACE = Parameter.named("pace", "Pace").quantity(0, 9, 1);
    private static final Quantity START =
            Parameter.named("start", "Start").restarts().quantity(0, 9, 0);
    private static final Switch TRAIL =
            Parameter.named("trail", "Trail").overlay().toggle(false);
    private static final Metric PLACE = Metric.of("place", "Place", "", Hue.INK, "");

    private final AtomicInteger stepsTaken = new AtomicInteger();
    private final Walk rules = new Walk();
    private final Timeline<Walker> timeline = new Timeline<>(rules, rules.run("walk", 1), Workers.ONE);

    @Test
    void aLiveChangeAppliesFromItsStepAndSurvivesRewinding() {
        timeline.seek(60);
        timeline.change(Settings.of(PACE, 3.0));
        timeline.seek(100);
        assertThat(place()).isEqualTo(60 + 3 * 40);
        timeline.seek(59);
        assertThat(place()).isEqualTo(59);
        assertThat(timeline.playhead().now().get(PACE)).isEqualTo(1);
        timeline.seek(70);
        assertThat(place()).isEqualTo(60 + 3 * 10);
        assertThat(timeline.furthest()).isEqualTo(100);
    }

    @Test
    void aChangeInThePastDropsTheOldFuture() {
        timeline.seek(60);
        timeline.change(Settings.of(PACE, 3.0));
        timeline.seek(100);
        timeline.seek(10);
        timeline.change(Settings.of(PACE, 2.0));
        assertThat(timeline.history()).hasSize(11);
        timeline.seek(100);
        assertThat(place()).isEqualTo(10 + 2 * 90);
        assertThat(timeline.playhead().run().changes()).containsExactly(new Run.Change(10, Settings.of(PACE, 2.0)));
    }

    @Test
    void aChangeThatIsTakenBackLeavesNoMark() {
        timeline.seek(5);
        timeline.change(Settings.of(PACE, 3.0));
        timeline.change(Settings.of(PACE, 1.0));
        assertThat(timeline.playhead().run().changes()).isEmpty();
    }

    @Test
    void aRestartingChangeKeepsThePresentSettings() {
        timeline.seek(5);
        timeline.change(Settings.of(PACE, 3.0));
        timeline.change(Settings.of(START, 7.0));
        assertThat(timeline.playhead().step()).isZero();
        timeline.seek(2);
        assertThat(place()).isEqualTo(7 + 3 * 2);
    }

    @Test
    void anOverlayNeitherBranchesNorRewinds() {
        timeline.seek(50);
        timeline.seek(20);
        timeline.change(Settings.of(TRAIL, true));
        assertThat(timeline.furthest()).isEqualTo(50);
        timeline.seek(0);
        assertThat(timeline.playhead().now().get(TRAIL)).isTrue();
    }

    @Test
    void aLongRunKeepsBoundedHistoryAndStepsBackCheaply() {
        timeline.seek(300_000);
        List<Sample> history = timeline.history();
        assertThat(history.size()).isBetween(History.RECENT + History.OLD / 2, History.RECENT + History.OLD);
        assertThat(history.get(0).step()).isZero();
        assertThat(history).allMatch(sample -> sample.readings().get(PLACE) == sample.step());
        stepsTaken.set(0);
        timeline.seek(299_999);
        assertThat(stepsTaken.get()).isLessThan(rules.checkpointSpacing());
        timeline.seek(123_456);
        assertThat(place()).isEqualTo(123_456);
    }

    @Test
    void checkpointsAreBounded() {
        Checkpoints<Walker> checkpoints = new Checkpoints<>();
        IntStream.range(0, 5000).forEach(step -> checkpoints.keep(step, new Walker(step)));
        assertThat(IntStream.range(0, 5000)
                        .map(step -> checkpoints.before(step).getKey())
                        .distinct())
                .hasSize(Checkpoints.MOST)
                .contains(0, 4999);
    }

    private double place() {
        return timeline.playhead().measure().get(PLACE);
    }

    private final class Walker implements Simulation<Walker> {
        private double place;

        Walker(double place) {
            this.place = place;
        }

        @Override
        public void step(Moment now) {
            place += now.get(PACE);
            stepsTaken.incrementAndGet();
        }

        @Override
        public void measure(Moment now, Readings out) {
            out.put(PLACE, place);
        }

        @Override
        public void agents(Moment now, Agents out) {
            out.add(0, 0, place, 0, 0, 0, 0, 0);
        }

        @Override
        public Walker copy() {
            return new Walker(place);
        }
    }

    private final class Walk implements Rules<Walker> {
        @Override
        public String id() {
            return "walk";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(PACE, START, TRAIL);
        }

        @Override
        public List<Preset> presets() {
            return List.of(new Preset("walk", "Walk", "", 10, Settings.NONE));
        }

        @Override
        public List<Metric> metrics() {
            return List.of(PLACE);
        }

        @Override
        public Clock clock(Settings settings) {
            return Clock.seconds(0.1);
        }

        @Override
        public Walker start(Moment moment) {
            return new Walker(moment.get(START));
        }
    }
}
