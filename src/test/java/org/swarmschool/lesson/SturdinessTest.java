package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;

/** An answer must be about the idea, not about our settings or a seed. -Dlessons=a,b tries only those lessons. */
@Tag("slow")
class SturdinessTest {
    private static final int SEEDS = 5;

    static Stream<Arguments> predictions() {
        return pages(page -> page.prediction().isPresent());
    }

    static Stream<Arguments> challenges() {
        return pages(page -> page.challenge().isPresent());
    }

    private static Stream<Arguments> pages(Predicate<Page> wanted) {
        List<String> only = List.of(System.getProperty("lessons", "").split(","));
        return Course.bundled().lessons().stream()
                .filter(lesson -> only.contains("") || only.contains(lesson.id()))
                .flatMap(lesson -> lesson.pages().stream()
                        .filter(wanted.and(page -> page.id().matches(System.getProperty("pages", ".*"))))
                        .map(page -> Arguments.of(Named.of(lesson.id(), lesson), Named.of(page.id(), page))));
    }

    /** A browser may take another course than the desktop, so a solution must not need the luck of one seed. */
    @ParameterizedTest(allowZeroInvocations = true) // the chosen lessons or pages may have no challenge
    @MethodSource("challenges")
    void theSolutionMeetsTheGoalOnMostSeeds(Lesson lesson, Page page) {
        Challenge challenge = page.challenge().orElseThrow();
        long met = LongStream.rangeClosed(1, 20)
                .parallel()
                .filter(seed -> challenge
                        .metBy(challenge.solution().withSeed(seed), challenge.within(), Workers.ONE)
                        .isPresent())
                .count();
        assertThat(met).as("seeds of 20 on %s/%s", lesson.id(), page.id()).isGreaterThanOrEqualTo(14);
    }

    @ParameterizedTest
    @MethodSource("predictions")
    void theAnswerSurvivesOurDeparturesAndAFifthUpOrDown(Lesson lesson, Page page) {
        Prediction prediction = page.prediction().orElseThrow();
        Experiment experiment = prediction.experiment();
        List<String> flips = new ArrayList<>();
        for (Settings edit : variations(lesson, experiment)) {
            if (edit.parameters().stream()
                    .noneMatch(each -> prediction.dependsOn().contains(each.key()))) {
                Experiment varied = new Experiment(
                        experiment.run().with(edit),
                        experiment
                                .versus()
                                .map(run -> run.model().equals(experiment.run().model()) ? run.with(edit) : run),
                        experiment.measure(),
                        experiment.compare());
                Claim.Outcome outcome = new Claim(
                                "",
                                varied,
                                prediction.claim().bounds(),
                                SEEDS,
                                prediction.claim().passing() == 0 ? 0 : SEEDS / 2 + 1)
                        .test(Workers.ALL);
                if (!outcome.holds()) {
                    flips.add(edit + ": " + outcome.measured());
                }
            }
        }
        assertThat(flips).as("%s/%s", lesson.id(), page.id()).isEmpty();
    }

    /** Leaves alone what the experiment itself varies. */
    private static Set<Settings> variations(Lesson lesson, Experiment experiment) {
        Settings start = experiment.run().start();
        Set<Settings> edits =
                new LinkedHashSet<>(Catalogue.model(experiment.run().model()).departuresUndone());
        lesson.pages().stream()
                .flatMap(page -> page.controls().stream())
                .filter(each ->
                        start.parameters().contains(each) && each.effect() != Effect.VIEW && each.mattersUnder(start))
                .filter(Quantity.class::isInstance)
                .map(Quantity.class::cast)
                .filter(slider -> start.strength(slider) != 0)
                .forEach(slider -> DoubleStream.of(0.8, 1.2)
                        .forEach(factor -> edits.add(Settings.of(slider, slider.clamp(factor * start.get(slider))))));
        Set<Parameter<?>> varied = experiment
                .versus()
                .map(run -> run.start().differingFrom(start).parameters())
                .orElse(Set.of());
        edits.removeIf(edit -> edit.differingFrom(start).isEmpty() || !Collections.disjoint(edit.parameters(), varied));
        return edits;
    }
}
