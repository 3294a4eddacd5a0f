package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.files.Json;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Option;
import org.swarmschool.sim.Script;
import org.swarmschool.sim.Settings;

/**
 * What one plot shows. In JSON it is a key, or an object such as {"lines": ["a", "b"]}. Everywhere else it is one text,
 * such as "lines:a+b", or "raster:speed:0:2" with a range. Internal.
 *
 * @param names of metrics; or one, of a panel or of a number that each agent has
 * @param range the least and the most on the axis of values, or empty
 */
public record PlotSpec(Kind kind, List<String> names, List<Double> range) {
    public static final int MOST_PLOTS = 3;
    public static final int MOST_LINES = 6;

    /** The numbers that an agent of any model has. */
    private static final List<String> OF_EVERY_AGENT = List.of("speed", "heading", "x", "z");

    public enum Kind implements Option {
        /** One metric against time, or one of the model's own panels. */
        PLAIN,
        LINES,
        PHASE,
        HISTOGRAM,
        RASTER;

        @Override
        public String label() {
            return switch (this) {
                case PLAIN, LINES -> tr("Against time");
                case PHASE -> tr("One against another");
                case HISTOGRAM -> tr("Histogram");
                case RASTER -> tr("Each agent against time");
            };
        }

        /** Whether it shows a number that each agent has, and not a metric. */
        public boolean isOfAgents() {
            return this == HISTOGRAM || this == RASTER;
        }

        /** Tells a student what to pick for it. */
        public String advice() {
            return switch (this) {
                case PLAIN, LINES -> tr("Tick up to {0} metrics. They share one axis.", MOST_LINES);
                case PHASE -> tr("Tick two metrics. The first goes across, and the second upwards.");
                case HISTOGRAM, RASTER -> tr("Tick one number that each agent has.");
            };
        }

        public boolean takes(int names) {
            return this == LINES ? names >= 1 && names <= MOST_LINES : names == (this == PHASE ? 2 : 1);
        }
    }

    /** Any text that is not of the form above is a plain key. */
    public static PlotSpec parse(String key) {
        String[] parts = key.split(":", -1);
        List<String> names = parts.length < 2 ? List.of() : List.of(parts[1].split("\\+", -1));
        List<Double> range = Stream.of(parts)
                .skip(2)
                .map(end -> Numbers.parse(end).orElse(Double.NaN))
                .toList();
        return Stream.of(Kind.values())
                .filter(kind -> kind != Kind.PLAIN && kind.key().equals(parts[0]) && kind.takes(names.size()))
                .filter(kind -> range.isEmpty() || (range.size() == 2 && range.get(0) < range.get(1)))
                .findFirst()
                .map(kind -> new PlotSpec(kind, names, range))
                .orElseGet(() -> new PlotSpec(Kind.PLAIN, List.of(key), List.of()));
    }

    public String key() {
        return kind == Kind.PLAIN
                ? names.get(0)
                : kind.key() + ":" + String.join("+", names)
                        + range.stream().map(end -> ":" + Numbers.exact(end)).collect(Collectors.joining());
    }

    /** The keys of the metrics that these plots show. */
    public static List<String> metricsIn(List<String> plots) {
        return plots.stream()
                .map(PlotSpec::parse)
                .filter(plot -> !plot.kind.isOfAgents())
                .flatMap(plot -> plot.names.stream())
                .toList();
    }

    /** The names that a histogram or a raster may have. */
    public static List<String> agentNumbers(Settings settings) {
        Set<String> names =
                new LinkedHashSet<>(settings.script().map(Script::agentNumbers).orElse(List.of()));
        names.addAll(OF_EVERY_AGENT);
        return List.copyOf(names);
    }

    /** What is wrong with its names, given those that there are. */
    public Optional<String> fault(List<String> metrics, List<String> panels, List<String> agentNumbers) {
        List<String> known = kind.isOfAgents()
                ? agentNumbers
                : kind == Kind.PLAIN
                        ? Stream.concat(panels.stream(), metrics.stream()).toList()
                        : metrics;
        return names.stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .map(name -> kind.isOfAgents()
                        ? Names.unknown("number of an agent", name, known)
                        : Names.unknown("plot", name, known));
    }

    /** The list under the key "plots", or {@code otherwise} if there is none. */
    static List<String> read(Json owner, List<String> otherwise) {
        return owner.has("plots")
                ? owner.list("plots", MOST_PLOTS).stream().map(PlotSpec::entry).toList()
                : otherwise;
    }

    static String entry(Json json) {
        if (!json.isObject()) {
            return json.text();
        }
        json.only("lines", "phase", "histogram", "raster", "range");
        List<Kind> kinds =
                Stream.of(Kind.values()).filter(kind -> json.has(kind.key())).toList();
        if (kinds.size() != 1) {
            throw json.fault(tr("A plot has exactly one of \"lines\", \"phase\", \"histogram\" and \"raster\"."));
        }
        Kind kind = kinds.get(0);
        Json given = json.get(kind.key());
        List<Json> names = kind.isOfAgents()
                ? List.of(given)
                : kind == Kind.PHASE ? given.items(2, 2) : given.items(1, MOST_LINES);
        List<Double> range = json.find("range")
                .map(ends -> ends.items(2, 2).stream().map(Json::number).toList())
                .orElse(List.of());
        PlotSpec plot = new PlotSpec(kind, names.stream().map(Json::text).toList(), range);
        if (!parse(plot.key()).names.equals(plot.names)) {
            throw json.fault(tr("A plot's names have no + or :, and its range has the smaller number first."));
        }
        return plot.key();
    }

    static JsonArray json(List<String> plots) {
        JsonArray list = new JsonArray();
        plots.stream().map(PlotSpec::parse).forEach(plot -> list.add(plot.json()));
        return list;
    }

    private JsonElement json() {
        JsonPrimitive first = new JsonPrimitive(names.get(0));
        JsonArray all = new JsonArray();
        names.forEach(all::add);
        JsonObject json = new JsonObject();
        json.add(kind.key(), kind.isOfAgents() ? first : all);
        if (!range.isEmpty()) {
            JsonArray ends = new JsonArray();
            range.forEach(ends::add);
            json.add("range", ends);
        }
        return kind == Kind.PLAIN ? first : json;
    }
}
