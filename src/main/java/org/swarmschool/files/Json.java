package org.swarmschool.files;

import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Option;

/** A value in a JSON file, with its location, so that every error message names the file and the path. */
public final class Json {
    private final JsonElement element;
    private final String source;
    private final String path;

    Json(JsonElement element, String source, String path) {
        this.element = element;
        this.source = source;
        this.path = path;
    }

    public BadInput fault(String problem) {
        return new BadInput(tr("{0}, at {1}: {2}", source, path, problem));
    }

    /** Runs a check, and adds this value's file and path to any error message. */
    public <T> T checked(Supplier<T> check) {
        try {
            return check.get();
        } catch (BadInput e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    /** Returns this object, after checking that it has no other keys. */
    public Json only(Collection<String> keys) {
        for (String key : object().keySet()) {
            if (!keys.contains(key)) {
                throw fault(Names.unknown("key", key, keys));
            }
        }
        return this;
    }

    public Json only(String... keys) {
        return only(List.of(keys));
    }

    /** Refuses a file of a later format than this program knows. */
    public void requireVersion(int newest) {
        int version = get("version").whole(1, Integer.MAX_VALUE);
        if (version > newest) {
            throw get("version")
                    .fault(tr("This is version {0} of the format. Open it with a newer Swarm School.", version));
        }
    }

    public Json get(String key) {
        return find(key).orElseThrow(() -> fault(tr("The key '{0}' is missing. Add it.", key)));
    }

    public Optional<Json> find(String key) {
        return Optional.ofNullable(object().get(key)).map(child -> new Json(child, source, path + "." + key));
    }

    public boolean has(String key) {
        return object().has(key);
    }

    public Map<String, Json> members() {
        Map<String, Json> members = new LinkedHashMap<>();
        object().keySet().forEach(key -> members.put(key, get(key)));
        return members;
    }

    public List<Json> items(int least, int most) {
        if (!element.isJsonArray()) {
            throw fault(tr("Expected a list in [ ]."));
        }
        JsonArray array = element.getAsJsonArray();
        if (array.size() < least || array.size() > most) {
            throw fault(tr("Expected from {0} to {1} items, not {2}.", least, most, array.size()));
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> new Json(array.get(i), source, path + "[" + i + "]"))
                .toList();
    }

    /** The items of a list that may be left out. */
    public List<Json> list(String key, int most) {
        return find(key).map(list -> list.items(0, most)).orElse(List.of());
    }

    public String text() {
        return primitive(JsonPrimitive::isString, tr("text in quotes")).getAsString();
    }

    /** Text, a number or a truth value, as it was written. */
    public String literal() {
        return primitive(any -> true, tr("a number, true, false or text in quotes"))
                .getAsString();
    }

    /** Internal. */
    public boolean isList() {
        return element.isJsonArray();
    }

    /** Internal. */
    public boolean isObject() {
        return element.isJsonObject();
    }

    /** A text, which may be written as a list of its lines. Internal. */
    public String lines() {
        return isList()
                ? items(0, Integer.MAX_VALUE).stream().map(Json::literal).collect(Collectors.joining("\n"))
                : literal();
    }

    /** Looks up the thing that this text names; {@code lookUp} refuses a wrong name with {@link BadInput}. */
    public <T> T named(Function<String, T> lookUp) {
        String name = text();
        return checked(() -> lookUp.apply(name));
    }

    public <T extends Option> T option(String kind, List<T> options) {
        return named(name -> Names.find(kind, name, options, Option::key));
    }

    public boolean truth() {
        return primitive(JsonPrimitive::isBoolean, tr("true or false")).getAsBoolean();
    }

    public boolean truth(String key, boolean standard) {
        return find(key).map(Json::truth).orElse(standard);
    }

    public double number() {
        return Numbers.parse(primitive(JsonPrimitive::isNumber, tr("a number")).getAsString())
                .orElseThrow(() -> fault(tr("The number is too large.")));
    }

    public double number(String key, double min, double max, double standard) {
        double value = find(key).map(Json::number).orElse(standard);
        if (value < min || value > max) {
            throw get(key).fault(tr("Expected a number from {0} to {1}.", Numbers.exact(min), Numbers.exact(max)));
        }
        return value;
    }

    public long whole() {
        try {
            return Long.parseLong(primitive(JsonPrimitive::isNumber, tr("a whole number"))
                    .getAsString()
                    .replaceFirst("\\.0+$", ""));
        } catch (NumberFormatException e) {
            throw fault(tr("Expected a whole number."));
        }
    }

    public int whole(int min, int max) {
        long value = whole();
        if (value < min || value > max) {
            throw fault(tr("Expected a whole number from {0} to {1}, not {2}.", min, max, value));
        }
        return (int) value;
    }

    public int whole(String key, int min, int max, int standard) {
        return find(key).map(value -> value.whole(min, max)).orElse(standard);
    }

    private JsonObject object() {
        if (!element.isJsonObject()) {
            throw fault(tr("Expected an object in { }."));
        }
        return element.getAsJsonObject();
    }

    private JsonPrimitive primitive(Predicate<JsonPrimitive> fits, String expected) {
        if (!element.isJsonPrimitive() || !fits.test(element.getAsJsonPrimitive())) {
            throw fault(tr("Expected {0}.", expected));
        }
        return element.getAsJsonPrimitive();
    }
}
