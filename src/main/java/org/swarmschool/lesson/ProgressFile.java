package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.swarmschool.files.Json;
import org.swarmschool.files.JsonText;

/** Progress as JSON text. docs/self-study.md has the format. Internal. */
public final class ProgressFile {
    /**
     * Version 3 adds "time" and "facts" to an answer, and "facts" to a note. An older release would drop them, so it
     * must not save.
     */
    static final int VERSION = 3;

    private static final int MAX_ITEMS = 100_000;

    private ProgressFile() {}

    public static Progress read(Json json) {
        json.requireVersion(VERSION);
        json.only("version", "last", "seen", "answers", "notebook", "preferences");
        return new Progress(
                json.get("last").text(),
                json.list("seen", MAX_ITEMS).stream().map(Json::text).collect(Collectors.toUnmodifiableSet()),
                each(json.get("answers"), ProgressFile::attempt),
                json.list("notebook", MAX_ITEMS).stream()
                        .map(ProgressFile::entry)
                        .toList(),
                each(json.get("preferences"), Json::text));
    }

    public static String text(Progress progress) {
        return JsonText.write(json(progress));
    }

    public static JsonObject json(Progress progress) {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.addProperty("last", progress.last());
        JsonArray seen = new JsonArray();
        new TreeSet<>(progress.seen()).forEach(seen::add);
        json.add("seen", seen);
        JsonObject answers = new JsonObject();
        new TreeMap<>(progress.answers()).forEach((key, attempt) -> {
            JsonObject answer = new JsonObject();
            answer.addProperty("given", attempt.given());
            answer.addProperty("measured", attempt.measured());
            answer.addProperty("right", attempt.right());
            attempt.run().ifPresent(run -> answer.addProperty("run", run));
            attempt.rewritten().ifPresent(text -> answer.addProperty("rewritten", text));
            answer.addProperty("time", attempt.time());
            if (!attempt.facts().isEmpty()) {
                answer.add("facts", texts(attempt.facts()));
            }
            answers.add(key, answer);
        });
        json.add("answers", answers);
        JsonArray notebook = new JsonArray();
        for (Progress.Entry entry : progress.notebook()) {
            JsonObject note = new JsonObject();
            note.addProperty("id", entry.id());
            note.addProperty("title", entry.title());
            note.addProperty("text", entry.text());
            note.addProperty("pictured", entry.pictured());
            if (!entry.facts().isEmpty()) {
                note.add("facts", texts(entry.facts()));
            }
            notebook.add(note);
        }
        json.add("notebook", notebook);
        json.add("preferences", texts(progress.preferences()));
        return json;
    }

    private static JsonObject texts(Map<String, String> byKey) {
        JsonObject json = new JsonObject();
        new TreeMap<>(byKey).forEach(json::addProperty);
        return json;
    }

    private static Progress.Attempt attempt(Json json) {
        return new Progress.Attempt(
                json.get("given").text(),
                json.get("measured").text(),
                json.get("right").truth(),
                json.find("run").map(Json::text),
                json.find("rewritten").map(Json::text),
                Math.max(0, json.find("time").map(Json::whole).orElse(0L)),
                facts(json));
    }

    private static Progress.Entry entry(Json json) {
        if (!json.get("id").text().matches("[\\w-]{1,64}")) { // it becomes a file's name
            throw json.get("id").fault(tr("An id holds only letters, digits and hyphens."));
        }
        return new Progress.Entry(
                json.get("id").text(),
                json.get("title").text(),
                json.get("text").text(),
                json.get("pictured").truth(),
                facts(json));
    }

    private static Map<String, String> facts(Json json) {
        return json.find("facts").map(facts -> each(facts, Json::text)).orElse(Map.of());
    }

    private static <T> Map<String, T> each(Json json, Function<Json, T> read) {
        return json.members().entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> read.apply(entry.getValue())));
    }
}
