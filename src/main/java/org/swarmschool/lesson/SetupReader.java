package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.files.Json;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Preset;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

/**
 * Reads runs and setups from JSON. What a setup leaves out comes from the one that it builds on, or from its preset.
 */
final class SetupReader {
    static final List<String> RUN_KEYS = List.of("model", "preset", "seed", "set", "changes");
    static final List<String> SETUP_KEYS = Stream.concat(
                    RUN_KEYS.stream(), Stream.of("twin", "step", "camera", "agent", "plots"))
            .toList();

    private static final int MAX_CHANGES = 100_000;
    private static final double MAX_PAN = 1e6;

    private SetupReader() {}

    static Setup setup(Json json, Optional<Run> base, int maxStep) {
        Run run = anyRun(json, base);
        return new Setup(
                        run,
                        json.find("twin").map(twin -> run(twin, run)),
                        json.whole("step", 0, maxStep, 0),
                        json.find("camera").map(SetupReader::camera).orElse(Camera.STANDARD),
                        json.whole("agent", 0, Integer.MAX_VALUE, Glyphs.SCENERY))
                .plotting(PlotSpec.read(json, List.of()));
    }

    static Run run(Json json, Run base) {
        return anyRun(json.only(RUN_KEYS), Optional.of(base));
    }

    private static Run anyRun(Json json, Optional<Run> base) {
        Model<?> model = base.isEmpty() || json.has("model")
                ? json.get("model").named(Catalogue::model)
                : Catalogue.model(base.get().model());
        Preset preset = json.find("preset")
                .map(name -> name.named(model::preset))
                .orElse(model.presets().get(0));
        Run origin = base.isPresent() && !json.has("model") && !json.has("preset")
                ? base.get()
                : model.run(preset.id(), base.map(Run::seed).orElse(preset.seed()));
        Settings start = origin.start()
                .with(json.find("set")
                        .map(set -> edit(set, model, origin.start()))
                        .orElse(Settings.NONE));
        return new Run(
                model.id(),
                origin.preset(),
                start,
                json.find("seed").map(Json::whole).orElse(origin.seed()),
                json.find("changes")
                        .map(changes -> changes(changes, model, start))
                        .orElse(origin.changes()));
    }

    private static List<Run.Change> changes(Json json, Model<?> model, Settings start) {
        Settings present = start;
        List<Run.Change> changes = new ArrayList<>();
        int earliest = 1;
        for (Json change : json.items(0, MAX_CHANGES)) {
            int step = change.only("step", "set").get("step").whole(earliest, Run.MAX_STEPS);
            Settings edit = edit(change.get("set"), model, present);
            present = present.with(edit);
            for (Parameter<?> parameter : edit.parameters()) {
                if (parameter.effect() != Effect.LIVE) {
                    throw change.get("set")
                            .fault(tr(
                                    "{0} cannot change during a run. Move it to the setup's own \"set\".",
                                    parameter.key()));
                }
            }
            changes.add(new Run.Change(step, edit));
            earliest = step + 1;
        }
        return changes;
    }

    /** Rules are read first, since they may declare some of the other keys. */
    static Settings edit(Json json, Model<?> model, Settings present) {
        Settings edit = json.find(RuleText.KEY)
                .map(rules -> {
                    String text = rules.lines();
                    return rules.checked(
                            () -> Settings.NONE.withText(model.dialect().parameter(), text));
                })
                .orElse(Settings.NONE);
        Settings ruled = present.with(edit);
        for (Map.Entry<String, Json> entry : json.members().entrySet()) {
            if (entry.getKey().equals(RuleText.KEY)) {
                continue;
            }
            String text = entry.getValue().literal();
            edit = edit.with(entry.getValue()
                    .checked(() -> Settings.NONE.withText(model.parameter(entry.getKey(), ruled), text)));
        }
        return edit;
    }

    private static Camera camera(Json json) {
        json.only("mode", "turn", "tilt", "zoom", "pan");
        List<Double> pan = json.find("pan")
                .map(list -> list.items(3, 3).stream().map(Json::number).toList())
                .orElse(List.of(0.0, 0.0, 0.0));
        if (pan.stream().anyMatch(shift -> Math.abs(shift) > MAX_PAN)) {
            throw json.get("pan").fault(tr("The camera is moved too far away. Remove \"pan\"."));
        }
        return new Camera(
                json.find("mode")
                        .map(mode -> mode.option("camera", List.of(Camera.Mode.values())))
                        .orElse(Camera.Mode.AUTO),
                json.number("turn", -360, 360, 0),
                json.number("tilt", -180, 180, 0),
                json.number("zoom", Camera.MIN_ZOOM, Camera.MAX_ZOOM, 1),
                new Vec3(pan.get(0), pan.get(1), pan.get(2)));
    }
}
