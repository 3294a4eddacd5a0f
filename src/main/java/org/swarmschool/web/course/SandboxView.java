package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Plots;
import org.swarmschool.lab.Sweep;
import org.swarmschool.lesson.PlotSpec;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SweepPlan;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.Ranges;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Script;
import org.swarmschool.sim.Settings;
import org.swarmschool.web.Dom;
import org.swarmschool.web.Offer;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** A run with its rules, every control, plots of the student's choice, and a sweep. */
final class SandboxView extends BenchView {
    private final Model<?> model;
    private final HTMLSelectElement varied;
    private final HTMLSelectElement metric;
    private final HTMLInputElement values;
    private final HTMLInputElement seeds;
    private final HTMLInputElement steps;
    private Settings settings;

    SandboxView(Site site, HTMLElement screen, Setup setup, UnaryOperator<Opening> pace) {
        super(
                site,
                screen,
                setup.run().model() + "/" + setup.run().preset(),
                setup,
                pace,
                new Offer(
                        List.of(Catalogue.model(setup.run().model()).dialect().parameter()),
                        true,
                        setup.plots(),
                        List.of()));
        model = Catalogue.model(setup.run().model());
        settings = setup.run().settingsAt(setup.step());
        column.setClassName("sandbox");
        addTitle(title());
        Dom.add(reader, "p.muted", preset().help());
        Dom.button(reader, "#new-plot", tr("New plot"), this::offerPlot);
        cards.add(new RuleBox(this));
        HTMLElement sweep = Dom.add(panel, "details.card");
        Dom.add(sweep, "summary", say("sweep.title"));
        HTMLElement form = Dom.add(sweep, "div.form");
        varied = Dom.select(form, "#sweep-parameter", say("sweep.vary"), Map.of());
        metric = Dom.select(form, "#sweep-metric", say("sweep.metric"), Map.of());
        seeds = field(form, "#sweep-seeds", say("sweep.seeds"), "3");
        steps = field(form, "#sweep-steps", say("sweep.steps"), Integer.toString(preset().steps()));
        values = field(sweep, "#sweep-values", say("sweep.values"), "");
        listChoices();
        Dom.on(varied, "change", this::suggestValues);
        cards.add(new SweepCard(this, sweep, say("sweep.values.help"), this::plan));
        cards.add(new Card() {
            @Override
            public void show(Frame frame) {
                boolean otherRules = !frame.first().settings().rules().equals(settings.rules());
                settings = frame.first().settings();
                if (otherRules) {
                    listChoices();
                }
            }
        });
    }

    @Override
    String title() {
        return preset().label();
    }

    private Preset preset() {
        return Catalogue.model(setup.run().model()).preset(setup.run().preset());
    }

    private static HTMLInputElement field(HTMLElement parent, String id, String label, String value) {
        HTMLInputElement field = Dom.input(Dom.add(parent, "label.field", label), id, "text");
        field.setValue(value);
        return field;
    }

    private void listChoices() {
        String before = varied.getValue();
        Map<String, String> labels = new LinkedHashMap<>();
        model.parameters(settings).stream()
                .filter(each -> Sweep.canVary(each) && each.mattersUnder(settings))
                .forEach(each -> labels.put(each.key(), each.label()));
        Dom.fill(varied, labels);
        labels.clear();
        settings.script().flatMap(Script::mainMetric).ifPresent(each -> labels.put(each.key(), each.label()));
        model.metrics(settings).forEach(each -> labels.put(each.key(), each.label()));
        Dom.fill(metric, labels);
        if (!varied.getValue().equals(before)) {
            suggestValues();
        }
    }

    private void suggestValues() {
        values.setValue(
                String.join("  ", Sweep.suggestedValues(model.parameter(varied.getValue(), settings), settings)));
    }

    private SweepPlan plan() {
        return new SweepPlan(
                model.parameter(varied.getValue(), settings),
                Ranges.typed(values.getValue()),
                whole("sweep.seeds", 1, Sweep.MAX_SEEDS, seeds),
                whole("sweep.steps", 0, Run.MAX_STEPS, steps),
                Names.find("metric", metric.getValue(), model.metrics(settings), Metric::key));
    }

    private static int whole(String name, int least, int most, HTMLInputElement field) {
        return Parameter.named(say(name), "").count(least, most, least).parse(field.getValue());
    }

    private void offerPlot() {
        HTMLElement content = Site.dialog(".term", tr("New plot"));
        Map<String, String> kinds = new LinkedHashMap<>();
        Stream.of(PlotSpec.Kind.values()).skip(1).forEach(each -> kinds.put(each.name(), each.label()));
        HTMLSelectElement kind = Dom.select(content, "#plot-kind", tr("Kind of plot"), kinds);
        HTMLElement ticks = Dom.add(content, "div");
        List<String> picked = new ArrayList<>();
        HTMLElement add = Dom.button(content, "#plot-add.accent", tr("Add the plot"), () -> {
            String key = new PlotSpec(PlotSpec.Kind.valueOf(kind.getValue()), List.copyOf(picked), List.of()).key();
            // The new plot comes first, and the oldest makes room.
            bench.plot(Stream.concat(Stream.of(key), bench.plotted().stream())
                    .distinct()
                    .limit(PlotSpec.MOST_PLOTS)
                    .toList());
            Site.closeDialogs();
        });
        Runnable list = () -> {
            PlotSpec.Kind chosen = PlotSpec.Kind.valueOf(kind.getValue());
            picked.clear();
            ticks.clear();
            Dom.toggle(add, "disabled", true);
            Dom.add(ticks, "p.muted", chosen.advice());
            Plots.choices(chosen, bench.frame().map(Frame::sides).orElse(List.of()))
                    .forEach((name, label) -> {
                        HTMLElement row = Dom.add(ticks, "label.answer");
                        Dom.on(Dom.input(row, "", "checkbox"), "change", () -> {
                            if (!picked.remove(name)) {
                                picked.add(name);
                            }
                            Dom.toggle(add, "disabled", !chosen.takes(picked.size()));
                        });
                        Dom.add(row, "span", label);
                    });
        };
        Dom.on(kind, "change", list);
        list.run();
    }
}
