package org.swarmschool.models.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.swarmschool.models.own.TypedWorld.MODEL;
import static org.swarmschool.models.own.TypedWorld.after;
import static org.swarmschool.models.own.TypedWorld.cells;
import static org.swarmschool.models.own.TypedWorld.ground;
import static org.swarmschool.models.own.TypedWorld.run;
import static org.swarmschool.models.own.TypedWorld.start;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Theme;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.rules.Ground;
import org.swarmschool.rules.RuleNotes;
import org.swarmschool.rules.Typed;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

class GroundTest {
    private static final String SPOT = "ground g = if abs(x) < 0.1 and abs(z) < 0.1 then 1 else 0";

    @ParameterizedTest
    @CsvSource({"0.05, 1, 1", "0.25, 1, 1", "1, 1, 1", "3, 1, 1", "8, 1, 1", "0.4, 0.1, 0.5", "2, 2, 1"})
    void aSpotsMeanSquaredRadiusGrowsAsFourDTimesTheTime(double spreading, double timeStep, double cell) {
        Playhead<OwnState> at = start(run(
                        SPOT + " spreads " + spreading, "size=" + 241 * cell, "cell=" + cell, "timeStep=" + timeStep))
                .advanceTo(10);
        Ground g = ground(at);
        double squares = IntStream.range(0, g.side() * g.side())
                .mapToDouble(i -> g.value(i) * (g.x(i) * g.x(i) + g.z(i) * g.z(i)))
                .sum();
        assertThat(squares).isCloseTo(4 * spreading * 10 * timeStep, withinPercentage(0.01));
    }

    @Property(tries = 120, seed = "7")
    void spreadingKeepsTheSumAndGivesNothingNegative(
            @ForAll @IntRange(min = -3, max = 14) int power,
            @ForAll @IntRange(min = 1, max = 12) int size,
            @ForAll boolean wrap) {
        Playhead<OwnState> at = start(
                run("ground g = if random() < 0.2 then 5 else 0 spreads 1e" + power, "size=" + size, "wrap=" + wrap));
        double sum = at.measure().get("g");
        assertThat(at.advanceTo(5).measure().get("g")).isCloseTo(sum, within(1e-8));
        assertThat(cells(ground(at)).min().orElseThrow()).isNotNegative();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 2})
    void onlyJoinedEdgesLetItAcross(double spreading) {
        String rules = "ground g = if x < -9 then 1 else 0 spreads " + spreading + "\nmetric far = g(vec(9.5, 0, 0))";
        assertThat(after(1, rules).get("far")).isGreaterThan(0.09);
        assertThat(after(1, rules, "wrap=false").get("far")).isLessThan(1e-5);
    }

    @Test
    void fadingIsExponentialForAnyStep() {
        assertThat(after(4, "ground g = 1 fades 3", "timeStep=0.5").get("g"))
                .isCloseTo(400 * Math.exp(-6), within(1e-12));
    }

    @Test
    void theSlopeOfARampIsTheSameEverywhereEvenAtAnOpenEdge() {
        Readings seen = after(
                0,
                "ground g = 3 * x - 2 * z\nmetric off = length(slope(g) - vec(3, 0, -2))",
                "wrap=false",
                "count=500",
                "cell=2");
        assertThat(seen.get("off")).isCloseTo(0, within(1e-12));
    }

    @Test
    void agentsTakeThenCellsFollowTheirRuleThenAgentsLay() {
        String rules = "ground g = 10\nstart position = 0\ngot = take(g, 0.5)\n"
                + "next g = 2 * g\nlay g = 0.1\nmetric here = g(0)";
        assertThat(after(1, rules).get("here")).isCloseTo(2 * (10 - 5) + 1, within(1e-12));
    }

    @Test
    void oneChipGoesToOneAgentAndEachIsAsLikelyToGetIt() {
        Run contest = run(
                "ground g = 1\nstart position = 0\nmemory has = 0\nnext has = take(g, 1)\n"
                        + "metric all = total(has)\nmetric who = total(id * has)",
                "count=4");
        int[] wins = new int[4];
        for (long seed = 1; seed <= 400; seed++) {
            Readings end = start(contest.withSeed(seed)).advanceTo(1).measure();
            assertThat(List.of(end.get("all"), end.get("g"))).containsExactly(1.0, 399.0);
            wins[(int) end.get("who")]++;
        }
        assertThat(IntStream.of(wins)).allMatch(count -> count > 65 && count < 135);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "got = if id < 3 then take(g, 1) else 0|3",
                "got = if id < 3 then 0 else take(g, 1)|7",
                "got = id < 3 and take(g, 1) > 0|3",
                "got = id < 3 or take(g, 1) > 0|7",
                "got = take(g, 1) + take(g, 1)|20",
                "got = take(g, -1)|0"
            })
    void aTakeHappensOnlyInTheBranchThatIsChosen(String line, double taken) {
        assertThat(after(1, "ground g = 100\n" + line).get("g")).isEqualTo(40_000 - taken);
    }

    @Test
    void cellsFollowTheirRuleAllAtOnceSoABlinkerBlinks() {
        String around = IntStream.range(0, 9)
                .filter(i -> i != 4)
                .mapToObj(i -> "life(position + vec(" + (i % 3 - 1) + ", 0, " + (i / 3 - 1) + "))")
                .collect(Collectors.joining(" + "));
        Playhead<OwnState> at = start(run(
                "ground life = if abs(x) < 1.1 and abs(z) < 0.1 then 1 else 0\nn = " + around
                        + "\nnext life = if n == 3 or (n == 2 and life == 1) then 1 else 0\n"
                        + "metric up = life(vec(0, 0, 1))",
                "size=9"));
        assertThat(IntStream.range(0, 4).mapToObj(step -> at.advanceTo(step).measure()))
                .extracting(each -> each.get("life"), each -> each.get("up"))
                .containsExactly(tuple(3.0, 0.0), tuple(3.0, 1.0), tuple(3.0, 0.0), tuple(3.0, 1.0));
    }

    @Test
    void pilesTouchAtCornersAndAcrossJoinedEdges() {
        String rules = "ground g = if abs(x - z) < 0.1 and abs(x) < 3 or abs(x) > 9 and abs(z) < 1 then 1 else 0\n"
                + "metric n = piles(g, 1)";
        assertThat(after(0, rules).get("n")).isEqualTo(2);
        assertThat(after(0, rules, "wrap=false").get("n")).isEqualTo(3);
    }

    @Test
    void paintIsAppliedOnceAndReplaysFromASavedSetup() {
        Run plain = run("ground g = 0 fades 0.5");
        Action.Placement brush = MODEL.picture(start(plain), Theme.LIGHT, Glyphs.SCENERY)
                .actions(Action.Placement.class)
                .get(0);
        Run painted = plain.editedAt(3, brush.at().apply(new Vec3(0.5, 0, 0.5)).madeFor(plain.start()));
        Playhead<OwnState> at = start(
                SetupFile.parse(SetupFile.text(Setup.of(painted)), "saved").run());
        assertThat(at.advanceTo(2).measure().get("g")).isZero();
        assertThat(at.advanceTo(3).measure().get("g")).isEqualTo(1);
        assertThat(at.advanceTo(5).measure().get("g")).isCloseTo(Math.exp(-1), within(1e-12));
    }

    @Test
    void aQuickStrokeOfPaintHasNoGapsAndIsNotJoinedToTheLastOne() {
        Run run = run("ground g = 0");
        for (double z : List.of(-2.0, 2.0)) {
            Action.Placement brush = MODEL.picture(start(run), Theme.LIGHT, Glyphs.SCENERY)
                    .actions(Action.Placement.class)
                    .get(0);
            for (double x : List.of(0.0, 4.0)) {
                run = run.with(brush.between()
                        .orElseThrow()
                        .apply(new Vec3(-4, 0, z), new Vec3(x, 0, z))
                        .madeFor(run.start()));
            }
        }
        List<Settings> dabs = run.start().get(OwnSettings.PAINT);
        assertThat(dabs).extracting(dab -> dab.get(OwnSettings.PAINT_Z)).containsOnly(-2.0, 2.0);
        assertThat(dabs).hasSize(2 * (1 + (int) (8 / dabs.get(0).get(OwnSettings.PAINT_RADIUS))));
    }

    @Test
    void aClickedCellIsExplainedAndLookingTakesNothing() {
        Playhead<OwnState> at = start(
                run("ground g = 8 spreads 0.1\nstart position = 0\ngot = take(g, 0.5)\nlay g = 0.2\nnext g = g + 1"));
        int cell = MODEL.picture(at, Theme.LIGHT, Glyphs.SCENERY)
                .actions(Action.Probe.class)
                .get(0)
                .at()
                .applyAsInt(new Vec3(0.2, 0, 0.2));
        Explanation why = MODEL.picture(at, Theme.LIGHT, cell).explanation().orElseThrow();
        assertThat(why.terms())
                .extracting(Explanation.Term::label, Explanation.Term::value)
                .containsExactly(tuple("g", "8"), tuple("take g", "5"), tuple("lay g", "2"), tuple("next g", "4"));
        assertThat(why.equations()).anyMatch(each -> each.contains("\\nabla^2"));
        assertThat(at.measure().get("g")).isEqualTo(3200);
    }

    @Test
    void tooManyCellsAreMadeLargerWithANote() {
        Playhead<OwnState> at = start(run("ground g = 0", "size=1000", "cell=0.01"));
        assertThat(ground(at).side()).isEqualTo(1000);
        assertThat(RuleNotes.of(at)).extracting(Note.OnRule::text).anyMatch(text -> text.contains("at most"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lay g = 1 / 0",
                "next g = log(g - 1)",
                "got = take(g, 0 / g)",
                "lay g = g(position / g)",
                "ground h = 0 spreads 1 / t"
            })
    void aNumberThatIsNotFiniteNamesItsLine(String line) {
        Playhead<OwnState> at = start(run("ground g = 0\n" + line)).advanceTo(3);
        assertThat(Typed.warning(at.state(), at.now()))
                .hasValueSatisfying(text -> assertThat(text).startsWith("Line 2 "));
        assertThat(at.measure().get("g")).isFinite();
    }
}
