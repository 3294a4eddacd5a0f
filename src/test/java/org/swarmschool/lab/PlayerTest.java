package org.swarmschool.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

class PlayerTest {
    private static final Model<?> BOIDS = Catalogue.model("boids");
    private static final Run RUN = BOIDS.run("line-1", 1);

    private final Semaphore frames = new Semaphore(0);
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();
    private final Player player = new Player(frames::release, failures::add);

    @AfterEach
    void close() {
        player.close();
        assertThat(failures).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 64})
    void playingAtAnySpeedGivesTheNumbersOfAnUnwatchedRun(double speed) throws InterruptedException {
        player.open(List.of(Subject.of(RUN)), 0, 3);
        player.speed(speed);
        player.play(60);
        Frame.Side side = settled().first();
        assertThat(side.step()).isEqualTo(60);
        assertThat(side.readings())
                .isEqualTo(Playhead.start(BOIDS, RUN, Workers.ONE).advanceTo(60).measure());
    }

    @Test
    void aTwinStaysIdenticalUntilItIsChangedAndThenOnlyItDiffers() throws InterruptedException {
        player.open(List.of(Subject.of(RUN)), 40, Glyphs.SCENERY);
        player.twin(Optional.of(Subject.of(RUN)));
        Frame alike = settled();
        assertThat(alike.sides().get(1).history()).isEqualTo(alike.first().history());
        player.change(1, () -> BOIDS.edit("cohesion=0"));
        player.seek(step -> 80);
        Frame apart = settled();
        assertThat(apart.first().run()).isEqualTo(RUN);
        assertThat(apart.sides().get(1).run()).isEqualTo(RUN.branchedAt(40, BOIDS.edit("cohesion=0")));
        assertThat(apart.sides().get(1).readings()).isNotEqualTo(apart.first().readings());
        Chart chart = Plots.chart(BOIDS.metric("radius"), apart.sides());
        assertThat(chart.series()).extracting(Chart.Series::label).containsExactly("A · Cohesion 8", "B · Cohesion 0");
        assertThat(chart.marks()).containsExactly(0.8);
    }

    @Test
    void twinsWithDifferentTimeStepsShowTheSameTime() throws InterruptedException {
        player.open(List.of(Subject.of(RUN), Subject.of(RUN.with(BOIDS.edit("timeStep=0.05")))), 100, Glyphs.SCENERY);
        assertThat(settled().sides()).extracting(Frame.Side::step).containsExactly(100, 40);
    }

    @Test
    void aChangeThatRestartsOneTwinRewindsBoth() throws InterruptedException {
        player.open(List.of(Subject.of(RUN), Subject.of(RUN)), 30, Glyphs.SCENERY);
        settled();
        player.change(1, () -> BOIDS.edit("count=10"));
        assertThat(settled().sides()).extracting(Frame.Side::step).containsExactly(0, 0);
    }

    @Test
    void theInspectorFollowsASliderWhilePaused() throws InterruptedException {
        player.open(List.of(Subject.of(RUN)), 100, 3);
        Explanation before = settled().first().drawing().explanation().orElseThrow();
        player.change(0, () -> BOIDS.edit("noise=0"));
        Frame.Side after = settled().first();
        assertThat(after.step()).isEqualTo(100);
        assertThat(after.drawing().explanation().orElseThrow().terms())
                .startsWith(before.terms().get(0))
                .extracting(
                        Explanation.Term::label,
                        Explanation.Term::symbol,
                        Explanation.Term::hue,
                        Explanation.Term::value)
                .contains(tuple("Noise", "c_r", Hue.PURPLE, Vec3.ZERO.brief()));
    }

    @Test
    void aLongSeekCanBeGivenUp() throws InterruptedException {
        player.open(List.of(Subject.of(RUN)), Run.MAX_STEPS, Glyphs.SCENERY);
        assertThat(next().seeking()).isTrue();
        player.pause();
        assertThat(settled().first().step()).isLessThan(Run.MAX_STEPS);
    }

    private Frame settled() throws InterruptedException {
        Frame frame = next();
        return player.isCurrent(frame) && !frame.playing() && !frame.seeking() ? frame : settled();
    }

    private Frame next() throws InterruptedException {
        assertThat(frames.tryAcquire(60, TimeUnit.SECONDS)).as("a frame came").isTrue();
        return player.take().orElseThrow();
    }
}
