package org.swarmschool.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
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
        List<Check> checks = new ArrayList<>();
        for (Page page : lesson.pages()) {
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
        }
        return checks;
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
        Optional<String> fault = page.plots().stream()
                .flatMap(key -> PlotSpec.parse(key).fault(metrics, panels, ofAgents).stream())
                .findFirst()
                .or(() -> texts(page, lesson)
                        .flatMap(text ->
                                Stream.concat(Equation.faults(text).stream(), lesson.pictures().faults(text).stream()))
                        .findFirst());
        return new Claim.Outcome(fault.isEmpty(), fault.orElse("its plots exist and its equations can be typeset"));
    }

    private static Stream<String> texts(Page page, Lesson lesson) {
        List<Answer> answers = new ArrayList<>();
        List<String> texts = new ArrayList<>(List.of(page.text(), lesson.goals()));
        page.sentences().forEach(question -> texts.addAll(List.of(question.text(), question.modelAnswer())));
        page.calculations().stream()
                .map(each -> each.draw(0))
                .forEach(draw -> texts.addAll(List.of(draw.question(), draw.solution())));
        if (page.equals(lesson.pages().get(0))) {
            lesson.more().forEach(part -> texts.add(part.text()));
        }
        page.challenge()
                .ifPresent(challenge -> texts.addAll(
                        List.of(challenge.task(), challenge.success(), String.join("\n\n", challenge.hints()))));
        page.curve().ifPresent(curve -> texts.addAll(List.of(curve.question(), curve.explanation())));
        page.quiz().forEach(question -> {
            texts.add(question.text());
            answers.addAll(question.answers());
        });
        page.prediction().ifPresent(prediction -> {
            texts.add(prediction.question());
            if (prediction.kind() instanceof Prediction.Pick pick) {
                pick.options().forEach(option -> answers.add(option.answer()));
            } else if (prediction.kind() instanceof Prediction.Estimate estimate) {
                texts.addAll(List.of(estimate.low(), estimate.right(), estimate.high()));
            }
        });
        return Stream.concat(
                texts.stream(), answers.stream().flatMap(answer -> Stream.of(answer.label(), answer.feedback())));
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
