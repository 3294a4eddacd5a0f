package org.swarmschool.editing;

import static org.swarmschool.editing.Draft.object;
import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Chart;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.lesson.Bounds;
import org.swarmschool.lesson.Experiment;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Clock;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Settings;

/** A prediction about a metric's mean over a span: whether it is lower or higher in twin B, or how large in one run. */
public final class AskedQuestion implements Proposal {
    /** How far apart twins may be and still count as the same. The first on which all seeds agree is used. */
    private static final List<Double> MARGINS = List.of(0.1, 0.25, 0.05);

    private final Trials trials;
    private final int from;
    private final int to;
    private final Experiment.Compare compare;
    /** The judged number on each seed. */
    private final double[] judged;

    private final List<Choice> choices;

    private record Choice(String id, String label, Bounds bounds) {}

    public AskedQuestion(Trials trials, int from, int to) {
        this.trials = trials;
        this.from = from;
        this.to = to;
        double[] a = means(0);
        double[] b = means(trials.runs.size() - 1);
        // A ratio is of little use where A comes near to nothing.
        boolean positive = least(a) > 0.2 * most(a) && least(b) >= 0;
        compare = trials.runs.size() == 1
                ? Experiment.Compare.VALUE
                : positive ? Experiment.Compare.RATIO : Experiment.Compare.DIFFERENCE;
        judged = IntStream.range(0, a.length)
                .mapToDouble(seed -> switch (compare) {
                    case VALUE -> a[seed];
                    case RATIO -> b[seed] / a[seed];
                    case DIFFERENCE -> b[seed] - a[seed];
                })
                .toArray();
        double size = Math.max(Math.max(most(a), most(b)), -Math.min(least(a), least(b)));
        List<List<Choice>> offers = !Double.isFinite(size)
                ? List.of(List.of())
                : compare == Experiment.Compare.VALUE
                        ? List.of(ranges(size))
                        : MARGINS.stream()
                                .map(margin -> comparisons(margin, size))
                                .toList();
        choices = offers.stream()
                .filter(offer -> right(offer).isPresent())
                .findFirst()
                .orElse(offers.get(0));
    }

    private List<Choice> comparisons(double margin, double size) {
        boolean ratio = compare == Experiment.Compare.RATIO;
        double gap = ratio ? margin : tidy(Math.max(1e-9, margin * size), 1);
        double low = tidy((ratio ? 1 : 0) - gap, 6);
        double high = tidy((ratio ? 1 : 0) + gap, 6);
        return three(
                low,
                high,
                tr("Lower in B"),
                tr("About the same, within {0}", ratio ? Numbers.percent(margin) : amount(gap)),
                tr("Higher in B"));
    }

    /** Three ranges of round width. Which of them is right depends on the run, so that students cannot guess it. */
    private List<Choice> ranges(double size) {
        double unit = Numbers.roundStep(Math.max(1e-9, size / 12));
        double low = unit * Math.floor(least(judged) / unit - 0.3);
        double high = unit * Math.ceil(most(judged) / unit + 0.3);
        if (most(judged) - least(judged) > size / 2) {
            low = unit * Math.floor((least(judged) + most(judged)) / 2 / unit - 1);
            high = low + 3 * unit;
        } else {
            List<Double> range = trials.metric.range();
            double floor = least(judged) >= 0 ? 0 : Double.NEGATIVE_INFINITY;
            double ceiling = range.isEmpty() ? Double.POSITIVE_INFINITY : range.get(1);
            double width = high - low;
            double start = low;
            List<Double> starts = DoubleStream.of(start, start + width, start - width)
                    .filter(each -> each > floor + unit / 2 && each + width < ceiling - unit / 2)
                    .boxed()
                    .toList();
            low = starts.isEmpty() ? start : starts.get(Math.floorMod(Double.hashCode(judged[0]), starts.size()));
            high = low + width;
        }
        low = tidy(low, 6);
        high = tidy(high, 6);
        return three(
                low,
                high,
                tr("Under {0}", amount(low)),
                tr("Between {0} and {1}", amount(low), amount(high)),
                tr("Over {0}", amount(high)));
    }

    private static List<Choice> three(double low, double high, String under, String between, String over) {
        return List.of(
                new Choice("lower", under, new Bounds(Double.NEGATIVE_INFINITY, low)),
                new Choice("middle", between, new Bounds(low, high)),
                new Choice("higher", over, new Bounds(high, Double.POSITIVE_INFINITY)));
    }

    /** The one option that all seeds bear out. */
    private Optional<Choice> right(List<Choice> offer) {
        List<Choice> met = offer.stream().filter(choice -> count(choice) > 0).toList();
        return met.size() == 1 && count(met.get(0)) == judged.length ? Optional.of(met.get(0)) : Optional.empty();
    }

    private long count(Choice choice) {
        return Arrays.stream(judged).filter(choice.bounds::hold).count();
    }

    @Override
    public Chart chart() {
        List<Sketch.Point> span = List.of(new Sketch.Point(from, 0), new Sketch.Point(to, 0));
        return trials.chart(
                trials.runs.size() == 1 ? List.of("") : List.of("A", "B"),
                new Chart.Series("", Hue.INK, Chart.Style.SPAN, span));
    }

    @Override
    public boolean isSound() {
        return right(choices).isPresent() && !areAlike();
    }

    private boolean areAlike() {
        return trials.runs.size() == 2 && trials.runs.get(0).equals(trials.runs.get(1));
    }

    @Override
    public String verdict() {
        if (areAlike()) {
            return tr("The twins are alike, so there is nothing to predict. Change a setting of twin B first.");
        } else if (choices.isEmpty()) {
            return tr("This metric has no value at some of these steps. Choose another span.");
        }
        String name = compare == Experiment.Compare.VALUE ? trials.metric.label() : compare.label();
        String spread = tr(
                "On {0} seeds, {1} is from {2} to {3}.",
                judged.length, name, Numbers.brief(least(judged)), Numbers.brief(most(judged)));
        String tally = choices.stream()
                .map(choice -> (right(choices).equals(Optional.of(choice)) ? "✓ " : "• ")
                        + tr("{0}: {1} of {2}", choice.label, count(choice), judged.length))
                .collect(Collectors.joining("\n"));
        return spread + "\n" + tally
                + (isSound()
                        ? ""
                        : "\n"
                                + tr("This is a poor question: the seeds disagree, so the answer"
                                        + " depends on chance. Try a longer span,"
                                        + " another metric or a larger difference."));
    }

    @Override
    public Draft addTo(Draft draft, Page page) {
        JsonObject json = new JsonObject();
        if (compare != Experiment.Compare.VALUE) {
            json.add(
                    "versus",
                    SetupFile.difference(trials.runs.get(1), page.setup().run()));
            json.addProperty("compare", compare.key());
        }
        json.add("measure", object("metric", trials.metric.key(), "over", "mean", "from", from, "to", to));
        json.add("options", Draft.array(choices.stream().map(AskedQuestion::option)));
        json.addProperty("answer", right(choices).orElseThrow().id);
        json.addProperty("seeds", Trials.SEEDS);
        Clock clock = Catalogue.model(trials.runs.get(0).model())
                .clock(trials.runs.get(0).start());
        List<String> question = List.of(page.id(), "question");
        String span = tr("We take its mean from {0} to {1}.", clock.number(from), clock.describe(to));
        Draft next = PagePart.add(draft, page.id(), PagePart.Kind.PREDICTION, json)
                .withHeading(
                        question,
                        compare == Experiment.Compare.VALUE
                                ? tr("How large will “{0}” be?", trials.metric.label())
                                : tr("How will “{0}” in B compare with A?", trials.metric.label()))
                .withBody(question, "", differences() + span);
        for (Choice choice : choices) {
            next = next.withHeading(List.of(page.id(), choice.id), choice.label);
        }
        return next;
    }

    private String differences() {
        Settings a = trials.runs.get(0).start();
        Settings b = trials.runs.get(trials.runs.size() - 1).start();
        return b.differingFrom(a).parameters().stream()
                .filter(each -> a.parameters().contains(each) && (each instanceof Quantity || each instanceof Count))
                .map(each -> tr(
                                "“{0}” is {1} in A, and {2} in B.",
                                each.label(), Numbers.local(a.text(each)), Numbers.local(b.text(each)))
                        + " ")
                .collect(Collectors.joining());
    }

    private static JsonObject option(Choice choice) {
        JsonObject json = object("id", choice.id);
        Map.of("atLeast", choice.bounds.low(), "atMost", choice.bounds.high()).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .filter(bound -> Double.isFinite(bound.getValue()))
                .forEach(bound -> json.add(bound.getKey(), Draft.element(bound.getValue())));
        return json;
    }

    private String amount(double value) {
        return Numbers.withUnit(Numbers.local(Numbers.exact(value)), trials.metric.unit());
    }

    private double[] means(int run) {
        return IntStream.rangeClosed(0, Trials.SEEDS)
                .mapToDouble(seed -> trials.mean(run, seed, from, to))
                .toArray();
    }

    private static double tidy(double value, int digits) {
        return Numbers.rounded(value, digits).doubleValue();
    }

    private static double least(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }

    private static double most(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}
