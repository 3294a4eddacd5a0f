package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarmschool.files.Json;
import org.swarmschool.files.JsonText;
import org.swarmschool.files.OutputFile;
import org.swarmschool.files.TextFile;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Run;

/** A {@link Sequence} as JSON text. docs/teaching.md has the format. */
public final class SequenceFile {
    public static final int MAX_SLIDES = 100;
    public static final int MAX_QUESTION = 200;

    public static final int MAX_PLOTS = PlotSpec.MOST_PLOTS;

    private static final String FORMAT = "swarmschool-sequence";
    private static final int VERSION = 1;
    private static final Pattern MARK = Pattern.compile("\"format\"\\s*:\\s*\"" + FORMAT + "\"");

    private SequenceFile() {}

    /** Whether a file declares itself to be a sequence file. */
    public static boolean isOne(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                && MARK.matcher(TextFile.read(path, SetupFile.MAX_BYTES)).find();
    }

    public static Sequence open(Path path) {
        return parse(TextFile.read(path, SetupFile.MAX_BYTES), path.toString());
    }

    public static void save(Sequence sequence, Path path) {
        OutputFile.write(path, out -> out.write(text(sequence).getBytes(StandardCharsets.UTF_8)));
    }

    /** Parses a sequence. {@code source} names the text in error messages. */
    public static Sequence parse(String text, String source) {
        return read(JsonText.parse(text, source));
    }

    public static String text(Sequence sequence) {
        JsonArray scenes = new JsonArray();
        for (Sequence.Slide slide : sequence.slides()) {
            JsonObject scene = new JsonObject();
            scene.addProperty("question", slide.question());
            scene.add("setup", SetupFile.setup(new JsonObject(), slide.setup(), Run::start));
            scene.add("controls", list(slide.controls().stream().map(Parameter::key)));
            scene.add("plots", PlotSpec.json(slide.plots()));
            scene.addProperty("speed", slide.speed());
            scenes.add(scene);
        }
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        json.add("scenes", scenes);
        return JsonText.write(json);
    }

    static Sequence read(Json json) {
        json.requireVersion(VERSION);
        return new Sequence(json.only("format", "version", "scenes").get("scenes").items(1, MAX_SLIDES).stream()
                .map(SequenceFile::slide)
                .toList());
    }

    private static Sequence.Slide slide(Json json) {
        json.only("question", "setup", "controls", "plots", "speed");
        String question = json.find("question").map(Json::text).orElse("");
        if (question.length() > MAX_QUESTION) {
            throw json.get("question").fault(tr("A question has at most {0} characters.", MAX_QUESTION));
        }
        Setup setup =
                SetupReader.setup(json.get("setup").only(SetupReader.SETUP_KEYS), Optional.empty(), Run.MAX_STEPS);
        return new Sequence.Slide(
                question,
                setup,
                LessonReader.controls(json, setup),
                PlotSpec.read(json, setup.plots()),
                json.number("speed", 0.1, 64, 1));
    }

    private static JsonArray list(Stream<String> keys) {
        JsonArray array = new JsonArray();
        keys.forEach(array::add);
        return array;
    }
}
