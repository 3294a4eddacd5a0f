package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.files.Json;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Jobs;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

/** Reads a page's {@link Curve}, and proves what the page claims of it. */
final class CurveReader {
    /** The curve is proved on its own seeds, and then on as many others. */
    private static final int SETS_OF_SEEDS = 2;

    private CurveReader() {}

    static Curve read(Json json, Run run, Prose page) {
        json.only(
                "metric", "vary", "values", "steps", "meanFrom", "seeds", "range", "shape", "turn", "through", "added");
        Model<?> model = Catalogue.model(run.model());
        Metric metric = json.get("metric").named(key -> model.metric(key, run));
        if (!metric.names().isEmpty()) {
            throw json.get("metric").fault(tr("A curve needs a metric that is a number, and this one names a state."));
        }
        Optional<SweepPlan.Varied> varied = json.has("vary") || json.has("values") || json.has("meanFrom")
                ? Optional.of(varied(json, run))
                : Optional.empty();
        int steps = json.get("steps").whole(1, ClaimReader.MAX_STEPS);
        Measure.Over over = json.has("meanFrom") ? Measure.Over.MEAN : Measure.Over.LAST;
        List<Json> ends = json.get("range").items(2, 2);
        Bounds range = new Bounds(ends.get(0).number(), ends.get(1).number());
        if (range.low() >= range.high()) {
            throw json.get("range").fault(tr("Give the lower end of the axis first, and then the higher."));
        }
        Prose asked = page.part("curve");
        return new Curve(
                (asked.heading() + "\n\n" + asked.body()).strip(),
                page.part("curve-why").body(),
                page.find("curve-axis").map(Prose::heading).orElse(""),
                run,
                varied,
                new Measure(metric, over, json.whole("meanFrom", 0, steps, 0), steps, 1, 0),
                json.whole("seeds", 1, ClaimReader.MAX_SEEDS, varied.isPresent() ? 3 : 1),
                range,
                claimed(json),
                json.whole("added", 1, 1000, 1));
    }

    private static SweepPlan.Varied varied(Json json, Run run) {
        SweepPlan.Varied varied = SweepJson.OF_PAGE.varied(json, run);
        List<Double> numbers = varied.values().stream()
                .flatMap(value -> Numbers.parse(value).stream().boxed())
                .toList();
        if (numbers.size() < Math.max(2, varied.values().size())
                || !numbers.equals(numbers.stream().distinct().sorted().toList())) {
            throw json.get("values").fault(tr("A curve needs two or more numbers, from the lowest to the highest."));
        }
        return varied;
    }

    private static Curve.Claimed claimed(Json json) {
        return new Curve.Claimed(
                json.get("shape").items(0, ClaimReader.MAX_ITEMS).stream()
                        .map(leg -> leg.option("direction", List.of(CurveShape.Leg.values())))
                        .toList(),
                json.find("turn").map(turn -> ClaimReader.bounds(turn.only("atLeast", "atMost"))),
                json.list("through", ClaimReader.MAX_ITEMS).stream()
                        .map(gate -> new Curve.Gate(
                                gate.only("at", "atLeast", "atMost").get("at").number(), ClaimReader.bounds(gate)))
                        .toList());
    }

    /** A page that plots the metric, or reads it out, would give the curve away. */
    static Claim.Outcome isHidden(Curve curve, Page page) {
        Metric metric = curve.measure().metric();
        boolean shown = page.plots().contains(metric.key())
                || page.readouts().contains(metric)
                || page.sweep().filter(sweep -> sweep.metric().equals(metric)).isPresent();
        return new Claim.Outcome(
                !shown, (shown ? "a" : "no") + " plot, readout or sweep of the page shows " + metric.key());
    }

    static Claim.Outcome prove(Curve curve, Workers workers) {
        List<String> ends = new ArrayList<>();
        for (int set = 0; set < SETS_OF_SEEDS; set++) {
            long first = curve.run().seed() + (long) set * curve.seeds();
            CurveShape shape = CurveShape.of(Jobs.finish(curve.job(first, workers)), curve.range());
            List<String> faults = faults(curve, shape);
            if (!faults.isEmpty()) {
                return new Claim.Outcome(false, "from seed " + first + ", " + String.join("; ", faults));
            }
            ends.add(Numbers.brief(shape.end()));
        }
        return new Claim.Outcome(
                true, "on " + SETS_OF_SEEDS + " sets of seeds, where it ends at " + String.join(", ", ends));
    }

    private static List<String> faults(Curve curve, CurveShape shape) {
        List<String> faults = new ArrayList<>();
        if (!shape.legs().equals(curve.claimed().legs())) {
            faults.add("it " + CurveShape.describe(shape.legs()));
        }
        shape.points().stream()
                .filter(point -> !curve.range().hold(point.y()))
                .limit(1)
                .forEach(point -> faults.add("it leaves its range at " + Numbers.brief(point.x())));
        Optional<Double> turn = shape.turns().stream().findFirst().map(Point::x);
        curve.claimed()
                .turn()
                .filter(bounds -> turn.filter(bounds::hold).isEmpty())
                .ifPresent(bounds -> faults.add("its first turn must be " + bounds.describe() + ", but is "
                        + turn.map(Numbers::brief).orElse("missing")));
        for (Curve.Gate gate : curve.claimed().through()) {
            double height = curve.span().hold(gate.at()) ? CurveShape.heightAt(shape.points(), gate.at()) : Double.NaN;
            if (!gate.bounds().hold(height)) {
                faults.add("at " + Numbers.brief(gate.at()) + " it is " + Numbers.brief(height) + ", but it must be "
                        + gate.bounds().describe());
            }
        }
        return faults;
    }
}
