package org.swarmschool.lesson;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.swarmschool.files.Json;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Ranges;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

/** Reads and writes a {@link SweepPlan}, within limits on its list of values, its seeds and its steps. */
record SweepJson(int leastValues, int mostValues, int mostSeeds, int mostSteps) {
    static final SweepJson OF_PAGE =
            new SweepJson(2, ClaimReader.MAX_ITEMS, ClaimReader.MAX_SEEDS, ClaimReader.MAX_STEPS);

    /** Takes any sweep that the window can make. */
    static final SweepJson SAVED = new SweepJson(1, Ranges.MAX_VALUES, 1000, Run.MAX_STEPS);

    SweepPlan read(Json json, Run run) {
        json.only("vary", "values", "and", "seeds", "steps", "meanFrom", "metric");
        SweepPlan.Varied first = varied(json, run);
        int steps = json.get("steps").whole(0, mostSteps);
        return new SweepPlan(
                first.parameter(),
                first.values(),
                json.whole("seeds", 1, mostSeeds, 3),
                steps,
                json.get("metric").named(key -> Catalogue.model(run.model()).metric(key, run)),
                json.find("and").map(second -> varied(second.only("vary", "values"), run)),
                json.has("meanFrom") ? OptionalInt.of(json.get("meanFrom").whole(0, steps)) : OptionalInt.empty());
    }

    static JsonObject write(SweepPlan plan) {
        JsonObject json = write(plan.parameter(), plan.values());
        plan.second().ifPresent(second -> json.add("and", write(second.parameter(), second.values())));
        json.addProperty("seeds", plan.seeds());
        json.addProperty("steps", plan.steps());
        plan.meanFrom().ifPresent(step -> json.addProperty("meanFrom", step));
        json.addProperty("metric", plan.metric().key());
        return json;
    }

    /** The values are a list, or one range. */
    SweepPlan.Varied varied(Json json, Run run) {
        Parameter<?> parameter =
                json.get("vary").named(key -> Catalogue.model(run.model()).parameter(key, run.start()));
        Json given = json.get("values");
        List<String> values = new ArrayList<>();
        for (Json value : given.isList() ? given.items(leastValues, mostValues) : List.of(given)) {
            List<String> text = List.of(value.literal());
            values.addAll(value.checked(() -> Ranges.expanded(text).stream()
                    .map(each -> Settings.NONE.withText(parameter, each).text(parameter))
                    .toList()));
        }
        return new SweepPlan.Varied(parameter, List.copyOf(values));
    }

    private static JsonObject write(Parameter<?> parameter, List<String> values) {
        JsonArray list = new JsonArray();
        values.forEach(list::add);
        JsonObject json = new JsonObject();
        json.addProperty("vary", parameter.key());
        json.add("values", list);
        return json;
    }
}
