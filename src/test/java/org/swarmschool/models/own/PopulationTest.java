package org.swarmschool.models.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swarmschool.models.own.TypedWorld.MODEL;
import static org.swarmschool.models.own.TypedWorld.after;
import static org.swarmschool.models.own.TypedWorld.preset;
import static org.swarmschool.models.own.TypedWorld.run;
import static org.swarmschool.models.own.TypedWorld.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Panel;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Equation;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.rules.RuleFault;
import org.swarmschool.rules.RuleNotes;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Readings;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Timeline;
import org.swarmschool.sim.Workers;

class PopulationTest {
    @Test
    void aNewbornCopiesItsParentAfterTheNextLinesAndHasANewIdAndNoAge() {
        Playhead<OwnState> at = start(run("""
                kind a = 1
                kind b = 2
                memory m = vec(id, 0, 0)
                next m = m + vec(10, 0, 0)
                birth if id == 2 and step == 2
                die if id == 1 and step == 2
                metric young = total(age where id == 3)
                metric inherited = total(m.x where id == 3)
                """)).advanceTo(3);
        List<String> agents = new ArrayList<>();
        at.agents((id, group, x, y, z, vx, vy, vz) -> agents.add(id + ":" + group));
        assertThat(agents).containsExactly("0:0", "2:1", "3:1");
        assertThat(Stream.of("a", "b", "young", "inherited").map(at.measure()::get))
                .containsExactly(1.0, 2.0, 0.0, 32.0);
        assertThat(at.advanceTo(5).measure().get("young")).isEqualTo(2);
    }

    @Test
    void anIdIsNeverUsedTwice() {
        Playhead<OwnState> at = start(run("birth if random() < 0.3\ndie if random() < 0.3", "count=60"));
        Set<Integer> dead = new HashSet<>();
        Set<Integer> before = new HashSet<>();
        for (int step = 0; step < 40; step++) {
            Set<Integer> alive = new HashSet<>();
            at.advanceTo(step)
                    .agents((id, group, x, y, z, vx, vy, vz) ->
                            assertThat(alive.add(id)).isTrue());
            assertThat(Collections.disjoint(alive, dead)).isTrue();
            before.stream().filter(id -> !alive.contains(id)).forEach(dead::add);
            before = alive;
        }
        assertThat(dead).hasSizeGreaterThan(60);
    }

    @Test
    void eachVictimIsCaughtOnceAndTwoWhoCatchEachOtherLeaveOne() {
        for (long seed = 1; seed <= 20; seed++) {
            Readings end = start(run(
                                    "kind prey = 3\nkind cats = 30\nshared meals = 0\n"
                                            + "ate = cats and catch(where other.prey)\nnext meals = meals + total(ate)",
                                    "viewRadius=10")
                            .withSeed(seed))
                    .advanceTo(1)
                    .measure();
            assertThat(end.get("meals")).isPositive().isEqualTo(3 - end.get("prey"));
            assertThat(end.get("cats")).isEqualTo(30);
            assertThat(start(run("kind a = 2\nstart position = vec(id, 0, 0)\nate = catch()")
                                    .withSeed(seed))
                            .advanceTo(1)
                            .measure()
                            .get("a"))
                    .isEqualTo(1);
        }
    }

    @Test
    void anExplosionStopsAtTheLimitWithANote() {
        Playhead<OwnState> at = start(run("kind a = 30000\nbirth if t >= 0")).advanceTo(3);
        assertThat(at.measure().get("a")).isEqualTo(100_000);
        Drawing picture = MODEL.picture(at, Theme.LIGHT, Glyphs.SCENERY);
        assertThat(picture.ruleNotes()).extracting(Note.OnRule::line).containsExactly(2);
        assertThat(picture.agents().count()).isBetween(1L, 4000L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wrap=true", "wrap=false", "flat=false"})
    void anExtinctPopulationHasFiniteNumbersAndItsWorldGoesOn(String setting) {
        Playhead<OwnState> at = start(run(
                        "kind a = 5\nshared n = 0\nnext n = n + 1 + all(age)\n"
                                + "die if t >= 0\nmetric m = count()\ncolour = age\nhistogram h = age",
                        setting))
                .advanceTo(4);
        Readings end = at.measure();
        assertThat(end.metrics())
                .allMatch(metric -> end.get(metric) == (metric.key().equals("n") ? 4 : 0));
        assertThat(MODEL.picture(at, Theme.LIGHT, 2).framing().half().length()).isFinite();
    }

    @Test
    void aSliderThatCountsAKindRestartsTheRunAndSoDoesAnotherKind() {
        String rules = "slider n = 5 from 0 to 9\nslider k = 1 from 0 to 9\nkind a = 2 * n\nground g = k fades k";
        Run run = run(rules);
        assertThat(start(run.editedAt(7, MODEL.edit(run.start(), List.of("n=3"))))
                        .measure()
                        .get("a"))
                .isEqualTo(6);
        assertThat(run.editedAt(7, MODEL.edit(run.start(), List.of("k=3"))).changes())
                .hasSize(1);
        assertThat(run.editedAt(7, MODEL.edit("rules=" + rules + "\nlay g = 1")).changes())
                .hasSize(1);
        assertThat(start(run.editedAt(7, MODEL.edit("rules=" + rules + "\nkind b = 4")))
                        .measure()
                        .get("b"))
                .isEqualTo(4);
    }

    @Test
    void bestPicksByScoreAndTotalsReachAgentsOutOfSight() {
        Readings seen = after(0, """
                start position = vec(id - 5, 0, 0)
                metric top = total(best(other.id by -abs(other.id - 7) where other.id != 7) where id == 5)
                metric odd = all(mod(id, 2) == 1)
                metric spread = all((id - all(id))^2)
                """, "viewRadius=2.5");
        assertThat(Stream.of("top", "odd", "spread").map(seen::get)).containsExactly(6.0, 0.5, 8.25);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "slime",
                "termites",
                "physarum",
                "paths",
                "hunters",
                "labour",
                "leaders",
                "sheepdog",
                "coral",
                "traffic"
            })
    void theNumbersAreTheSameOnAnyThreadsAndAfterRewindingAndLooking(String name) {
        Run run = preset(name, 3);
        Timeline<OwnState> line = new Timeline<>(MODEL, run, new Workers(3));
        for (int step : new int[] {30, 27, 0, 12}) {
            line.seek(step);
            Drawing picture = MODEL.picture(line.playhead(), Theme.DARK, step == 27 ? -5 : 0);
            assertThat(picture.ruleNotes()).isEmpty();
            picture.explanation()
                    .ifPresent(why -> why.equations().forEach(each -> Equation.typeset(each, false, 14, Theme.DARK)));
        }
        line.seek(32);
        assertThat(line.playhead().measure()).isEqualTo(start(run).advanceTo(32).measure());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ground",
                "lay",
                "kind",
                "start",
                "birth",
                "die",
                "shared",
                "histogram",
                "slope",
                "take",
                "catch",
                "all",
                "total",
                "best",
                "by",
                "age",
                "spreads",
                "fades",
                "hue",
                "piles",
                "cell",
                "relief",
                "brush",
                "paint",
                "hatch",
                "x",
                "tanh"
            })
    void aReleasedTextMayUseTheNewWordsAsNames(String word) {
        assertThat(after(1, word + " = 3\nmetric m = 2 * " + word).get("m")).isEqualTo(6);
        assertThat(after(2, "memory " + word + " = 3\nnext " + word + " = " + word + " + 1\nmetric m = " + word)
                        .get("m"))
                .isEqualTo(5);
        Run slid = run("slider " + word + " = 3 from 0 to 500\nmetric m = " + word, word + "=200");
        assertThat(start(SetupFile.parse(SetupFile.text(Setup.of(slid)), "saved")
                                .run())
                        .measure()
                        .get("m"))
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "hatch 1|birth if",
                "diffuse chemical 0.5|spreads",
                "patches-own [chemical]|ground NAME",
                "breed [wolves wolf]|kind NAME",
                "uphill chemical|slope(NAME)",
                "force f = uphill(g)|slope(NAME)",
                "die|die if",
                "lay h = 1|declared above",
                "next g = length(velocity)|no agent",
                "shared s = id|all(…)",
                "kind a = 3 body fish|one of: bird",
                "kind a = t|numbers and sliders",
                "ground h = 0 spreads -1|below 0",
                "metric g = 1|already given",
                "start speed = 1|position or a velocity",
                "metric m = take(g, 1)|a name",
                "a = sum(take(g, 1))|a name",
                "a = take(3, 1)|name of a ground",
                "a = best(offset)|'by'",
                "memory m = vec(take(g, 1), 0, 0)|before the start",
                "set maxSpeed = all(id)|one value for all",
                "kind speed = 3|already measured"
            })
    void aBeginnersSlipIsAnsweredWithWhatToWrite(String line, String advice) {
        assertThatThrownBy(() -> MODEL.dialect().read("ground g = 0\n" + line))
                .isInstanceOf(RuleFault.class)
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lay g = g(unit(velocity))|Add position",
                "next velocity = 20 * direction()|top speed",
                "shared s = 2|keeps its start",
                "die = t > 3|die if"
            })
    void aLineThatCannotWorkGetsANote(String line, String note) {
        assertThat(RuleNotes.of(start(run("ground g = 0\n" + line)).advanceTo(1)))
                .singleElement()
                .satisfies(found ->
                        assertThat(found.describe()).startsWith("Line 2").contains(note));
    }

    @ParameterizedTest
    @ValueSource(strings = {"boids", "bees", "walkers", "escape"})
    void otherModelsHaveSharedValuesVectorMemoriesAndHistogramsButNoGround(String id) {
        Model<?> model = Catalogue.model(id);
        Run run = model.run(model.presets().get(0))
                .with(model.edit("rules=shared n = 0\nnext n = n + all(1)\nmemory v = velocity\n"
                        + "next v = best(offset by other.id)\nhistogram h = length(v) + age"));
        assertThat(measured(model, run)).isEqualTo("3.0 h");
        assertThatThrownBy(() -> model.dialect().read("ground g = 0")).hasMessageContaining("That is for own");
    }

    private static <S extends Simulation<S>> String measured(Model<S> model, Run run) {
        Playhead<S> at = Playhead.start(model, run, Workers.ONE).advanceTo(3);
        List<Panel> panels = model.picture(at, Theme.LIGHT, 0).panels();
        return at.measure().get("n") + " " + panels.get(panels.size() - 1).key();
    }
}
