package org.swarmschool.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Script;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.Notes;
import org.swarmschool.study.Outcome;

class EvidenceTest {
    private static final Model<?> OWN = Catalogue.model("own");
    private static final Run RUN = OWN.run("termites", 4);
    private static final Metric PILES =
            RUN.start().script().flatMap(Script::mainMetric).orElseThrow();
    private static final SweepResults SWEPT =
            perform(new Sweep(Subject.of(RUN), OWN.parameter("filled", RUN.start()), List.of("0.05", "0.15"), 3, 5));

    private static SweepResults perform(Sweep sweep) {
        return sweep.perform(Workers.ONE, new Effort(), soFar -> {});
    }

    private static Optional<Evidence> read(Map<String, String> facts) {
        return Evidence.of(Notes.fresh("Note", false, facts));
    }

    /** Makes the sweep again, for a note whose numbers have each been raised by so much. */
    private static Outcome again(double raised) {
        Evidence honest = read(Evidence.ofSweep(SWEPT, PILES)).orElseThrow();
        Evidence noted = new Evidence(
                honest.setup(),
                honest.numbers().stream().map(each -> each + raised).toList(),
                false);
        return noted.compare(perform(noted.sweep().orElseThrow()));
    }

    @Test
    void aSweepThatIsMadeAgainAgreesOrSaysWhereItDiffers() {
        assertThat(again(0)).isEqualTo(Outcome.of(true, "The numbers agree, in 6 runs."));
        assertThat(again(0.5).tone()).isEqualTo(Outcome.Tone.PLAIN);
        assertThat(again(200).tone()).isEqualTo(Outcome.Tone.WRONG);
        assertThat(again(200).words()).contains("differ", "0.05");
        assertThat(again(Double.NaN).tone()).isEqualTo(Outcome.Tone.WRONG);
    }

    @Test
    void aFigureKeepsItsRunAndRulesAreShownAsTheyWereAtItsStep() {
        Setup setup = Setup.of(RUN.editedAt(3, OWN.edit("rules=force pull = 0 - position")))
                .at(7);
        Evidence figure = read(Evidence.ofFigure(setup)).orElseThrow();
        assertThat(SetupFile.text(figure.setup())).isEqualTo(SetupFile.text(setup));
        assertThat(figure.rules()).isEmpty();
        assertThat(figure.caption()).contains("Termites", "seed 4");
        assertThat(read(Evidence.ofRules(setup)).orElseThrow().rules()).isEqualTo("force pull = 0 - position");
    }

    @Test
    void damagedFactsLeaveANoteOfWordsAlone() {
        assertThat(read(Map.of())).isEmpty();
        assertThat(read(Map.of("run", "{"))).isEmpty();
        assertThat(read(Map.of("run", Evidence.ofSweep(SWEPT, PILES).get("run"), "numbers", "1 2")))
                .isEmpty();
    }

    @Test
    void aNoteMovesOnePlaceAndStopsAtEitherEnd() {
        Progress book = Progress.NONE;
        for (String id : List.of("a", "b", "c")) {
            book = book.noting(new Progress.Entry(id, id, "", false));
        }
        assertThat(Notes.move("a", 1).apply(book).notebook())
                .extracting(Progress.Entry::id)
                .containsExactly("b", "a", "c");
        assertThat(Notes.move("c", -1).apply(book).notebook())
                .extracting(Progress.Entry::id)
                .containsExactly("a", "c", "b");
        assertThat(List.of(
                        Notes.move("a", -1).apply(book),
                        Notes.move("c", 1).apply(book),
                        Notes.move("gone", 1).apply(book)))
                .containsOnly(book);
    }
}
