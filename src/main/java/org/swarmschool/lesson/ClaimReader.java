package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.swarmschool.files.Json;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Run;

/** Reads the parts of a lesson that runs can check: claims, predictions and challenges. */
final class ClaimReader {
    static final int MAX_STEPS = 200_000;
    static final int MAX_SEEDS = 100;
    static final int MAX_ITEMS = 20;

    private static final int MAX_HOLD = 500;
    private static final List<String> EXPERIMENT_KEYS =
            List.of("versus", "measure", "compare", "seeds", "passing", "onAverage");

    private ClaimReader() {}

    static Claim claim(Json json, Run base) {
        json.only(keys("says", "setup", "atLeast", "atMost"));
        Run run = json.find("setup").map(setup -> SetupReader.run(setup, base)).orElse(base);
        return claim(json, json.get("says").text(), run, bounds(json));
    }

    static Prediction prediction(Json json, Run run, Prose page) {
        Prose asked = page.part("question");
        String question = (asked.heading() + "\n\n" + asked.body()).strip();
        List<String> dependsOn = json.list("dependsOn", MAX_ITEMS).stream()
                .map(key -> key.named(name -> Catalogue.model(run.model()).parameter(name, run.start()))
                        .key())
                .toList();
        if (!json.has("options")) {
            json.only(keys("answer", "min", "max", "tolerance", "options", "dependsOn"));
            double min = json.get("min").number();
            double max = json.get("max").number();
            double answer = json.get("answer").number();
            double tolerance = json.get("tolerance").number();
            if (!(min <= answer && answer <= max && tolerance > 0 && tolerance < max - min)) {
                throw json.fault(tr(
                        "The answer must lie from min to max, and the tolerance be above 0 and less than that span."));
            }
            Prediction.Kind kind = new Prediction.Estimate(
                    min,
                    max,
                    tolerance,
                    page.part("low").body(),
                    page.part("right").body(),
                    page.part("high").body());
            return new Prediction(
                    question,
                    claim(json, asked.heading(), run, new Bounds(tidy(answer - tolerance), tidy(answer + tolerance))),
                    kind,
                    dependsOn);
        }
        json.only(keys("answer", "options", "shuffle", "dependsOn"));
        List<Prediction.Guess> options = json.get("options").items(2, MAX_ITEMS).stream()
                .map(option -> new Prediction.Guess(
                        answer(option.only("id", "atLeast", "atMost").get("id").text(), "", page), bounds(option)))
                .toList();
        Prediction.Guess right = json.get("answer")
                .named(id -> Names.find(
                        "option", id, options, option -> option.answer().id()));
        return new Prediction(
                question,
                claim(json, asked.heading(), run, right.bounds()),
                new Prediction.Pick(options, json.truth("shuffle", false)),
                dependsOn);
    }

    static Answer answer(String id, String prefix, Prose page) {
        Prose section = page.part(prefix + id);
        return new Answer(id, section.heading(), section.body());
    }

    static Challenge challenge(Json json, Run run, List<Parameter<?>> controls, Prose page) {
        json.only("goal", "hold", "from", "within", "deadline", "solution", "without", "earlier");
        List<String> hints = new ArrayList<>();
        for (Optional<Prose> hint = page.find("hint-1");
                hint.isPresent();
                hint = page.find("hint-" + (hints.size() + 1))) {
            hints.add(hint.get().body());
        }
        return challenge(
                json,
                run,
                controls,
                page.part("goal").heading(),
                page.part("goal").body(),
                hints);
    }

    private static Challenge challenge(
            Json json, Run run, List<Parameter<?>> controls, String task, String success, List<String> hints) {
        int within = json.get("within").whole(0, MAX_STEPS);
        Run solution = SetupReader.run(json.get("solution").only("set", "changes"), run);
        List<Challenge.Target> targets = json.get("goal").items(1, MAX_ITEMS).stream()
                .map(target -> target(target, solution))
                .toList();
        return new Challenge(
                task,
                success,
                List.copyOf(hints),
                targets,
                json.whole("hold", 1, MAX_HOLD, 1),
                json.whole("from", 0, within, 0),
                within,
                json.truth("deadline", false),
                solution,
                controls.stream().noneMatch(RuleText.class::isInstance)
                        ? RuleConditions.NONE
                        : RuleConditions.of(
                                run,
                                controls,
                                solution,
                                targets.stream()
                                        .map(target -> target.metric().key())
                                        .toList(),
                                json.list("without", MAX_ITEMS).stream()
                                        .map(Json::text)
                                        .toList()),
                json.list("earlier", MAX_ITEMS).stream()
                        .map(each -> earlier(each, run, controls))
                        .toList());
    }

    private static ChallengeVersion earlier(Json json, Run present, List<Parameter<?>> presentControls) {
        json.only("says", "setup", "controls", "goal", "hold", "from", "within", "deadline", "solution", "without");
        Run run =
                json.find("setup").map(setup -> SetupReader.run(setup, present)).orElse(present);
        List<Parameter<?>> controls =
                json.has("controls") ? LessonReader.controls(json, Setup.of(run)) : presentControls;
        return new ChallengeVersion(
                run, controls, challenge(json, run, controls, json.get("says").text(), "", List.of()));
    }

    private static Challenge.Target target(Json json, Run solution) {
        Metric metric = metric(json.only("metric", "atLeast", "atMost", "is"), solution);
        if (metric.names().isEmpty()) {
            return new Challenge.Target(metric, bounds(json.only("metric", "atLeast", "atMost")));
        }
        int state = state(json.only("metric", "is").get("is"), metric);
        return new Challenge.Target(metric, new Bounds(state, state));
    }

    private static Claim claim(Json json, String says, Run run, Bounds bounds) {
        Optional<Run> versus = json.find("versus").map(other -> SetupReader.run(other, run));
        Measure measure = measure(json.get("measure"), run);
        versus.ifPresent(other -> metric(json.get("measure"), other));
        Experiment.Compare compare = json.find("compare")
                .map(how -> how.option("comparison", List.of(Experiment.Compare.values())))
                .orElse(Experiment.Compare.VALUE);
        if (versus.isEmpty() && compare != Experiment.Compare.VALUE) {
            throw json.get("compare").fault(tr("There is no second run to compare with. Add \"versus\"."));
        }
        int seeds = json.whole("seeds", 1, MAX_SEEDS, 5);
        int passing = json.truth("onAverage", false) ? 0 : json.whole("passing", 1, seeds, seeds);
        return new Claim(says, new Experiment(run, versus, measure, compare), bounds, seeds, passing);
    }

    private static Metric metric(Json json, Run run) {
        return json.get("metric").named(key -> Catalogue.model(run.model()).metric(key, run));
    }

    private static Measure measure(Json json, Run run) {
        json.only("metric", "over", "from", "to", "every", "is");
        Metric metric = metric(json, run);
        Measure.Over over = json.find("over")
                .map(how -> how.option("summary", List.of(Measure.Over.values())))
                .orElse(json.has("is") ? Measure.Over.SHARE : Measure.Over.LAST);
        int to = json.get("to").whole(0, MAX_STEPS);
        return new Measure(
                metric,
                over,
                json.whole("from", 0, to, 0),
                to,
                json.whole("every", 1, MAX_STEPS, 1),
                over == Measure.Over.SHARE ? state(json.get("is"), metric) : 0);
    }

    private static int state(Json json, Metric metric) {
        return metric.names()
                .indexOf(json.named(name -> Names.find(
                        tr("state of {0}", metric.key()), name, metric.names(), Function.<String>identity())));
    }

    static Bounds bounds(Json json) {
        Bounds bounds = new Bounds(
                json.find("atLeast").map(Json::number).orElse(Double.NEGATIVE_INFINITY),
                json.find("atMost").map(Json::number).orElse(Double.POSITIVE_INFINITY));
        if (bounds.low() > bounds.high() || !(json.has("atLeast") || json.has("atMost"))) {
            throw json.fault(tr("Give \"atLeast\", \"atMost\" or both, with the first no larger than the second."));
        }
        return bounds;
    }

    /** Rounds to 12 significant digits, to remove floating-point error. */
    private static double tidy(double value) {
        return Numbers.rounded(value, 12).doubleValue();
    }

    private static List<String> keys(String... own) {
        return Stream.concat(Stream.of(own), EXPERIMENT_KEYS.stream()).toList();
    }
}
