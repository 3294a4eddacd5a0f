package org.swarmschool.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Theme;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Playhead;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Simulation;
import org.swarmschool.sim.Table;
import org.swarmschool.sim.Workers;

/** One statement about a lesson or a finding that a run can verify. {@code swarmschool check} runs them all. */
public record Check(String place, String statement, Function<Workers, Claim.Outcome> test) {
    public static List<Check> of(Finding finding) {
        return finding.claims().stream()
                .map(claim -> of(finding.place(), claim))
                .toList();
    }

    public static List<Check> of(Lesson lesson) {
        return lesson.pages().stream()
                .flatMap(page -> of(lesson, page).stream())
                .toList();
    }

    /** The checks of one page. The first page also answers for the texts that belong to no page. */
    public static List<Check> of(Lesson lesson, Page page) {
        List<Check> checks = new ArrayList<>();
        String place = lesson.id() + "/" + page.id();
        checks.add(new Check(place, "The page can be shown", workers -> shows(page, lesson, workers)));
        page.claims().forEach(claim -> checks.add(of(place, claim)));
        page.prediction().ifPresent(prediction -> {
            checks.add(new Check(
                    place,
                    "The prediction's answer is right in the page's own run",
                    workers -> answersRightly(prediction, workers)));
            checks.add(of(place, prediction.claim()));
        });
        page.curve().ifPresent(curve -> {
            checks.add(new Check(
                    place, "The page does not give its curve away", workers -> CurveReader.isHidden(curve, page)));
            checks.add(new Check(
                    place,
                    "The curve " + CurveShape.describe(curve.claimed().legs()),
                    workers -> CurveReader.prove(curve, workers)));
        });
        page.calculations()
                .forEach(calculation -> checks.add(new Check(
                        place,
                        "The calculation works with any givens",
                        workers -> CalculationReader.prove(calculation))));
        page.challenge().ifPresent(challenge -> {
            checks.add(new Check(
                    place, "The challenge's solution meets the goal", workers -> solves(challenge, page, workers)));
            checks.add(new Check(
                    place,
                    "The starting setup does not meet the goal",
                    workers -> meets(challenge, page.setup().run(), false, workers)));
        });
        return checks;
    }

    /** What would not be shown as meant in the text of a lesson's folder. Its JSON is not read. Internal. */
    public static List<String> textFaults(Path folder) {
        return textFaults(new Illustrations(new LessonSource.Folder(folder)));
    }

    /** The same for a lesson that is open. Internal. */
    public static List<String> textFaults(Lesson lesson) {
        return textFaults(lesson.pictures());
    }

    private static List<String> textFaults(Illustrations pictures) {
        return new Mistakes()
                .in(pictures.source::prose).stream()
                        .flatMap(Prose::all)
                        .flatMap(section -> TextFaults.in(section, pictures))
                        .toList();
    }

    private static Check of(String place, Claim claim) {
        return new Check(place, Markup.plain(claim.says()), workers -> {
            Claim.Outcome outcome = claim.test(workers);
            return outcome.holds()
                    ? outcome
                    : new Claim.Outcome(false, outcome.measured() + ", but it must be " + claim.needs());
        });
    }

    /** A model's own panels are known only once it has drawn, so the names of plots are checked here. */
    private static Claim.Outcome shows(Page page, Lesson lesson, Workers workers) {
        List<String> metrics = new ArrayList<>();
        List<String> panels = new ArrayList<>();
        List<String> ofAgents = new ArrayList<>();
        for (Run run : page.setup().runs()) {
            Model<?> model = Catalogue.model(run.model());
            model.metrics(run).forEach(metric -> metrics.add(metric.key()));
            ofAgents.addAll(PlotSpec.agentNumbers(run.start()));
            if (!metrics.containsAll(PlotSpec.metricsIn(page.plots()))) {
                picture(model, run, page.setup(), workers).panels().forEach(panel -> panels.add(panel.key()));
            }
        }
        String faults = Stream.concat(
                        page.plots().stream()
                                .flatMap(key -> PlotSpec.parse(key).fault(metrics, panels, ofAgents).stream()),
                        sections(page, lesson).flatMap(section -> TextFaults.in(section, lesson.pictures())))
                .collect(Collectors.joining("\n"));
        return new Claim.Outcome(
                faults.isEmpty(), faults.isEmpty() ? "its plots exist and its equations can be typeset" : faults);
    }

    private static Stream<Prose> sections(Page page, Lesson lesson) {
        if (lesson.pictures().equals(Illustrations.NONE)) { // a program made the lesson, with no files
            return Prose.parse("# " + page.id() + "\n" + page.text(), page.id()).all();
        }
        Prose prose = lesson.pictures().source.prose();
        List<String> ids = lesson.pages().stream().map(Page::id).toList();
        boolean first = ids.indexOf(page.id()) == 0;
        return Stream.concat(
                Stream.of(prose).filter(any -> first),
                prose.parts().stream()
                        .filter(part -> part.id().equals(page.id()) || (first && !ids.contains(part.id())))
                        .flatMap(Prose::all));
    }

    private static <S extends Simulation<S>> Drawing picture(Model<S> model, Run run, Setup setup, Workers workers) {
        return model.picture(Playhead.start(model, run, workers).advanceTo(setup.step()), Theme.LIGHT, setup.agent());
    }

    private static Claim.Outcome answersRightly(Prediction prediction, Workers workers) {
        double value = prediction.experiment().value(workers);
        Bounds bounds = prediction.claim().bounds();
        String measured = prediction.experiment().brief(value);
        if (prediction.kind() instanceof Prediction.Pick pick
                && pick.options().stream()
                                .filter(option -> option.bounds().hold(value))
                                .count()
                        > 1) {
            return new Claim.Outcome(false, measured + ", which fits more than one option");
        }
        return new Claim.Outcome(
                bounds.hold(value), bounds.hold(value) ? measured : measured + ", but it must be " + bounds.describe());
    }

    private static Claim.Outcome solves(Challenge challenge, Page page, Workers workers) {
        Run solution = challenge.solution();
        Optional<String> objection = challenge.conditions().objection(solution);
        if (objection.isPresent()) {
            return new Claim.Outcome(false, objection.get());
        }
        List<Parameter<?>> touched =
                ChallengeVersion.changedBeyond(page.setup().run(), page.controls(), solution).stream()
                        .filter(parameter -> !(parameter instanceof Table)) // lists can be edited in the scene
                        .toList();
        return touched.isEmpty()
                ? meets(challenge, solution, true, workers)
                : new Claim.Outcome(false, "it changes " + touched + ", which the page has no control for");
    }

    private static Claim.Outcome meets(Challenge challenge, Run run, boolean expected, Workers workers) {
        OptionalInt step = challenge.metBy(run, challenge.within(), workers);
        return new Claim.Outcome(
                step.isPresent() == expected,
                step.isPresent() ? "met at step " + step.getAsInt() : "not met in " + challenge.within() + " steps");
    }
}
