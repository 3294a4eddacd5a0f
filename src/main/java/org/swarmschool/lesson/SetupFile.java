package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.swarmschool.drawing.Camera;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.files.Json;
import org.swarmschool.files.JsonText;
import org.swarmschool.files.OutputFile;
import org.swarmschool.files.TextFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Switch;

/**
 * A setup as a JSON text: saved in a file, carried by a picture, or pasted into a lesson. docs/setups.md has the
 * format.
 */
public final class SetupFile {
    public static final int MAX_BYTES = 16 << 20;

    private static final String FORMAT = "swarmschool-setup";
    private static final int VERSION = 1;

    private SetupFile() {}

    public static Setup open(Path path) {
        return parse(TextFile.read(path, MAX_BYTES), path.toString());
    }

    public static void save(Setup setup, Path path) {
        OutputFile.writeText(path, text(setup));
    }

    /** Parses a setup. {@code source} names the text in error messages. */
    public static Setup parse(String text, String source) {
        Json json = JsonText.parse(text, source);
        if (!json.find("format").map(Json::literal).orElse("").equals(FORMAT)) {
            throw new BadInput(
                    tr("{0}: this is not a saved setup, because it lacks \"format\": \"{1}\".", source, FORMAT));
        }
        json.requireVersion(VERSION);
        json.only(Stream.concat(Stream.of("format", "version", "sweep"), SetupReader.SETUP_KEYS.stream())
                .toList());
        Setup setup = SetupReader.setup(json, Optional.empty(), Run.MAX_STEPS);
        return json.find("sweep")
                .map(sweep -> setup.swept(SweepJson.SAVED.read(sweep, setup.run())))
                .orElse(setup);
    }

    /** The setup as JSON. It lists every setting, so that it opens the same if a later release changes a preset. */
    public static String text(Setup setup) {
        return text(setup, Run::start);
    }

    /** The setup in few characters: on one line, and with only what differs from the preset. Internal. */
    public static String brief(Setup setup) {
        return text(setup, SetupFile::beyondPreset).replaceAll("\\n *", "");
    }

    private static String text(Setup setup, Function<Run, Settings> written) {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        setup(json, setup, written);
        if (!setup.plots().isEmpty()) {
            json.add("plots", PlotSpec.json(setup.plots()));
        }
        setup.sweep().ifPresent(plan -> json.add("sweep", SweepJson.write(plan)));
        return JsonText.write(json);
    }

    /** A page for lesson.json, with only what differs from the preset. */
    public static String lessonPage(Setup setup) {
        Model<?> model = Catalogue.model(setup.run().model());
        JsonArray controls = new JsonArray();
        Stream.concat(
                        beyondPreset(setup.run()).parameters().stream(),
                        model.parameters().stream()
                                .filter(Quantity.class::isInstance)
                                .limit(2))
                .distinct()
                .forEach(parameter -> controls.add(parameter.key()));

        JsonObject page = new JsonObject();
        page.addProperty("id", "new-page");
        page.add("setup", setup(new JsonObject(), setup, SetupFile::beyondPreset));
        page.add("controls", controls);
        page.add("plots", PlotSpec.json(Sequence.Slide.of(setup).plots()));
        return JsonText.write(page);
    }

    /** A page's "setup", which builds on no other. Internal. */
    public static JsonObject ofPage(Setup setup) {
        JsonObject json = setup(new JsonObject(), setup, SetupFile::beyondPreset);
        Map.of("set", new JsonObject(), "step", new JsonPrimitive(0), "camera", camera(Camera.STANDARD))
                .forEach((key, usual) -> json.asMap().remove(key, usual));
        return json;
    }

    /** The keys that make {@code run} from {@code base}, as in a "versus" or a "solution". Internal. */
    public static JsonObject difference(Run run, Run base) {
        if (!run.model().equals(base.model()) || !run.preset().equals(base.preset())) {
            return run(new JsonObject(), run, SetupFile::beyondPreset);
        }
        JsonObject json = run(new JsonObject(), run, any -> run.start().differingFrom(base.start()));
        List.of("model", "preset", run.seed() == base.seed() ? "seed" : "").forEach(json::remove);
        if (run.changes().isEmpty() && !base.changes().isEmpty()) {
            json.add("changes", new JsonArray());
        }
        return json;
    }

    /** The value of a page's "plots". Internal. */
    public static JsonElement plots(List<String> keys) {
        return PlotSpec.json(keys);
    }

    /** The starting settings of a run that differ from its preset. */
    public static Settings beyondPreset(Run run) {
        return run.start()
                .differingFrom(Catalogue.model(run.model())
                        .run(run.preset(), run.seed())
                        .start());
    }

    static JsonObject setup(JsonObject json, Setup setup, Function<Run, Settings> written) {
        run(json, setup.run(), written);
        setup.twin().ifPresent(twin -> json.add("twin", run(new JsonObject(), twin, written)));
        json.addProperty("step", setup.step());
        json.add("camera", camera(setup.camera()));
        if (setup.agent() != Glyphs.SCENERY) {
            json.addProperty("agent", setup.agent());
        }
        return json;
    }

    private static JsonObject run(JsonObject json, Run run, Function<Run, Settings> written) {
        json.addProperty("model", run.model());
        json.addProperty("preset", run.preset());
        json.addProperty("seed", run.seed());
        json.add("set", settings(written.apply(run)));
        JsonArray changes = new JsonArray();
        Settings present = run.start();
        for (Run.Change change : run.changes()) {
            present = present.with(change.edit());
            JsonObject entry = new JsonObject();
            entry.addProperty("step", change.step());
            entry.add("set", settings(change.edit().only(present.parameters()::contains)));
            changes.add(entry);
        }
        if (!changes.isEmpty()) {
            json.add("changes", changes);
        }
        return json;
    }

    private static JsonObject settings(Settings settings) {
        JsonObject json = new JsonObject();
        for (Parameter<?> parameter : settings.parameters()) {
            if (parameter instanceof Switch on) {
                json.addProperty(on.key(), settings.get(on));
            } else if (parameter instanceof Quantity || parameter instanceof Count) {
                json.addProperty(parameter.key(), new BigDecimal(settings.text(parameter)));
            } else {
                json.addProperty(parameter.key(), settings.text(parameter));
            }
        }
        return json;
    }

    private static JsonObject camera(Camera camera) {
        JsonObject json = new JsonObject();
        json.addProperty("mode", camera.mode().key());
        json.addProperty("turn", camera.turn());
        json.addProperty("tilt", camera.tilt());
        json.addProperty("zoom", camera.zoom());
        if (!camera.pan().equals(Vec3.ZERO)) {
            JsonArray pan = new JsonArray();
            DoubleStream.of(camera.pan().x(), camera.pan().y(), camera.pan().z())
                    .forEach(pan::add);
            json.add("pan", pan);
        }
        return json;
    }
}
