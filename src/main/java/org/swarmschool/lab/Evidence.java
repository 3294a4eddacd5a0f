package org.swarmschool.lab;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.drawing.Panel;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Readings;
import org.swarmschool.study.Outcome;

/**
 * What a note holds besides words: the run behind its figure, a sweep with the number from each of its runs, or typed
 * rules. It is kept as the note's facts. Internal.
 *
 * @param numbers for a sweep: its metric, value by value and seed by seed
 */
public record Evidence(Setup setup, List<Double> numbers, boolean showsRules) {
    private static final String RUN = "run";
    private static final String NUMBERS = "numbers";
    private static final String RULES = "rules";

    public static Map<String, String> ofFigure(Setup setup) {
        return Map.of(RUN, SetupFile.text(setup));
    }

    public static Map<String, String> ofRules(Setup setup) {
        return Map.of(RUN, SetupFile.text(setup), RULES, "shown");
    }

    public static Map<String, String> ofSweep(SweepResults results, Metric metric) {
        Setup setup =
                Setup.of(results.sweep().base().run()).swept(results.sweep().plan(metric));
        return Map.of(
                RUN,
                SetupFile.text(setup),
                NUMBERS,
                results.rows().stream()
                        .map(row -> Double.toString(row.readings().get(metric)))
                        .collect(Collectors.joining(" ")));
    }

    /** Empty for a note of words alone, and for facts that cannot be read. */
    public static Optional<Evidence> of(Progress.Entry note) {
        try {
            return Optional.ofNullable(note.facts().get(RUN))
                    .map(run -> new Evidence(
                            SetupFile.parse(run, note.title()),
                            Stream.of(note.facts().getOrDefault(NUMBERS, "").split(" "))
                                    .filter(each -> !each.isEmpty())
                                    .map(each -> Numbers.parse(each).orElse(Double.NaN))
                                    .toList(),
                            note.facts().containsKey(RULES)))
                    .filter(found -> found.numbers.size()
                            == found.sweep().map(Sweep::runs).orElse(0));
        } catch (BadInput e) {
            return Optional.empty();
        }
    }

    public Optional<Sweep> sweep() {
        return setup.sweep().map(plan -> Sweep.of(Subject.of(setup.run()), plan));
    }

    /** The text to show, or an empty one. */
    public String rules() {
        return showsRules ? setup.run().settingsAt(setup.step()).rules().strip() : "";
    }

    /** The sweep's plot, drawn from the note's own numbers. */
    public Optional<Panel> plot() {
        return sweep().map(sweep -> sweep.second().isPresent()
                ? SweepMap.of(noted(sweep), metric())
                : new SweepPlot(List.of(noted(sweep)), metric()).chart(List.of()));
    }

    public String caption() {
        Subject subject = Subject.of(setup.run());
        return sweep().map(sweep -> say(
                        "sweep.caption",
                        Wording.run(
                                subject, each -> !sweep.varied(0).parameters().contains(each)),
                        sweep.seeds(),
                        sweep.steps()))
                .orElseGet(() -> String.join(
                        " · ",
                        Wording.run(subject, any -> true),
                        tr("seed {0}", setup.run().seed()),
                        subject.clock().describe(setup.step())));
    }

    /** Says whether the same sweep, made again, gives the note's numbers. */
    public Outcome compare(SweepResults again) {
        SweepResults noted = noted(again.sweep());
        if (again.rows().stream()
                .map(row -> row.readings().get(metric()) + 0.0)
                .toList()
                .equals(numbers.stream().map(each -> each + 0.0).toList())) {
            return Outcome.of(true, tr("The numbers agree, in {0 run|runs}.", numbers.size()));
        }
        List<SweepResults.Spread> real = again.spreads(metric());
        double usual = real.stream()
                .mapToDouble(SweepResults.Spread::deviation)
                .average()
                .orElse(0);
        for (SweepResults.Spread spread : real) {
            double claimed = noted.spreads(metric()).stream()
                    .filter(each -> each.value() == spread.value())
                    .mapToDouble(SweepResults.Spread::mean)
                    .findFirst()
                    .orElse(Double.NaN);
            // Four standard errors of the difference between two means
            double chance = 4 * Math.max(usual, spread.deviation()) * Math.sqrt(2.0 / spread.runs());
            if (!(Math.abs(claimed - spread.mean()) <= chance + 1e-9 * Math.abs(claimed))) {
                return Outcome.of(
                        false,
                        tr(
                                "The numbers differ. At {0} the note has a mean of {1}, and the runs give {2}.",
                                again.sweep().describe(spread.value()),
                                Numbers.brief(claimed),
                                Numbers.brief(spread.mean())));
            }
        }
        return new Outcome(
                Outcome.Tone.PLAIN,
                tr("The numbers are not the same, but the means differ no more than they do"
                        + " between seeds. That is usual for a sweep that was made in a browser."));
    }

    private Metric metric() {
        return setup.sweep().orElseThrow().metric();
    }

    private SweepResults noted(Sweep sweep) {
        return new SweepResults(
                sweep,
                IntStream.range(0, numbers.size())
                        .mapToObj(i -> new Sweep.Row(
                                i / sweep.seeds(),
                                setup.run().seed() + i % sweep.seeds(),
                                Readings.of(metric(), numbers.get(i))))
                        .toList());
    }
}
