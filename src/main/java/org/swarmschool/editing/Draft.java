package org.swarmschool.editing;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.swarmschool.lesson.LessonFiles;
import org.swarmschool.sim.Numbers;

/** A lesson's files, seen as a JSON tree and as sections of words. It is never changed: each edit gives a new one. */
public record Draft(LessonFiles files) {
    public JsonObject json() {
        return JsonParser.parseString(files.text(LessonFiles.JSON)).getAsJsonObject();
    }

    public Sections words() {
        return new Sections(files.text(files.words()));
    }

    public List<String> pageIds() {
        return pages(json()).stream().map(Draft::idOf).toList();
    }

    public JsonObject page(String id) {
        return page(json(), id);
    }

    public Draft withJson(Consumer<JsonObject> edit) {
        JsonObject json = json();
        edit.accept(json);
        return new Draft(files.with(LessonFiles.JSON, JsonPatch.rewrite(files.text(LessonFiles.JSON), json)));
    }

    public Draft withPage(String id, Consumer<JsonObject> edit) {
        return withJson(json -> edit.accept(page(json, id)));
    }

    public Draft withHeading(List<String> path, String heading) {
        return withWords(words -> words.withHeading(path, heading));
    }

    /** A section that is missing is added, under {@code heading}. */
    public Draft withBody(List<String> path, String heading, String body) {
        return withWords(words -> words.has(path) ? words.withBody(path, body) : words.adding(path, heading, body));
    }

    /** Gives the name under which {@link #withFile} can add a picture without replacing another. */
    public String freeName(String wanted, byte[] bytes) {
        String name = wanted.replaceAll("[^\\w.-]+", "-");
        String free = name;
        for (int copy = 2;
                files.bytes(free).filter(old -> !Arrays.equals(old, bytes)).isPresent();
                copy++) {
            free = copy + "-" + name;
        }
        return free;
    }

    public Draft withFile(String name, byte[] bytes) {
        return new Draft(files.with(name, bytes));
    }

    Draft withWords(UnaryOperator<Sections> edit) {
        return withWords(files.words(), edit);
    }

    Draft withWords(String file, UnaryOperator<Sections> edit) {
        return new Draft(
                files.with(file, edit.apply(new Sections(files.text(file))).text()));
    }

    /** Takes a section out of the words, and out of their translations. */
    public Draft withoutSection(List<String> path) {
        Draft next = withWords(words -> words.without(path));
        for (String translation : files.translations()) {
            next = next.withWords(translation, words -> words.without(path));
        }
        return next;
    }

    static List<JsonElement> pages(JsonObject json) {
        return json.getAsJsonArray("pages").asList();
    }

    static String idOf(JsonElement entry) {
        return (entry instanceof JsonObject object ? object.get("id") : entry).getAsString();
    }

    static JsonArray array(Stream<?> values) {
        JsonArray array = new JsonArray();
        values.map(Draft::element).forEach(array::add);
        return array;
    }

    /** An object from keys and values in turn. */
    static JsonObject object(Object... keysAndValues) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.add(keysAndValues[i].toString(), element(keysAndValues[i + 1]));
        }
        return object;
    }

    static JsonElement element(Object value) {
        return value instanceof JsonElement element
                ? element
                : value instanceof Number number
                        ? new JsonPrimitive(new BigDecimal(Numbers.exact(number.doubleValue())))
                        : new JsonPrimitive(value.toString());
    }

    /** Writes a key, or leaves it out if it has its usual value. */
    static void put(JsonObject json, String key, JsonElement value, JsonElement usual) {
        if (!value.equals(usual)) {
            json.add(key, value);
        } else if (!value.equals(json.get(key))) {
            json.remove(key);
        }
    }

    private static JsonObject page(JsonObject json, String id) {
        return pages(json).stream()
                .filter(page -> idOf(page).equals(id))
                .findFirst()
                .orElseThrow()
                .getAsJsonObject();
    }
}
