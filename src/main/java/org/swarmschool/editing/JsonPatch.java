package org.swarmschool.editing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a changed JSON tree over its old text. What has not changed keeps its text, and the rest is tidy. */
final class JsonPatch {
    private static final int MOST_IN_LINE = 110;

    private JsonPatch() {}

    /** {@code old} is valid JSON, or empty. */
    static String rewrite(String old, JsonElement tree) {
        String written = write(tree, old.strip(), "");
        return written.equals(old.strip()) ? old : written + "\n";
    }

    private static String write(JsonElement value, String old, String indent) {
        if (!old.isEmpty() && JsonParser.parseString(old).equals(value)) {
            return old;
        } else if (!value.isJsonObject() && !value.isJsonArray()) {
            return value.toString();
        }
        String brackets = value.isJsonObject() ? "{}" : "[]";
        String inner = indent + "  ";
        Map<String, String> earlier = old.startsWith(brackets.substring(0, 1)) ? children(old) : Map.of();
        List<String> lines = new ArrayList<>();
        if (value instanceof JsonObject object) {
            object.asMap()
                    .forEach((key, member) -> lines.add(
                            new JsonPrimitive(key) + ": " + write(member, earlier.getOrDefault(key, ""), inner)));
        } else {
            Map<JsonElement, String> items = new HashMap<>();
            earlier.values().forEach(text -> items.put(identity(JsonParser.parseString(text)), text));
            value.getAsJsonArray()
                    .forEach(item -> lines.add(write(item, items.getOrDefault(identity(item), ""), inner)));
        }
        String inLine = String.join(", ", lines);
        boolean fits =
                !old.contains("\n") && !inLine.contains("\n") && indent.length() + inLine.length() < MOST_IN_LINE;
        return lines.isEmpty() || (fits && indent.length() > 4)
                ? brackets.charAt(0) + inLine + brackets.charAt(1)
                : brackets.charAt(0) + "\n" + inner + String.join(",\n" + inner, lines) + "\n" + indent
                        + brackets.charAt(1);
    }

    /** An item of a list is known by its id, if it has one. */
    private static JsonElement identity(JsonElement item) {
        return new JsonPrimitive(
                (item instanceof JsonObject object && object.has("id") ? object.get("id") : item).toString());
    }

    /** The text of each member by its key, or of each item by its place. Gson does not tell where a value stands. */
    private static Map<String, String> children(String text) {
        Map<String, String> children = new LinkedHashMap<>();
        String key = "0";
        int start = 1;
        int depth = 0;
        boolean quoted = false;
        for (int at = 1; at < text.length(); at++) {
            char sign = text.charAt(at);
            if (quoted || sign == '"') {
                quoted ^= sign == '"';
                at += sign == '\\' ? 1 : 0;
            } else if (depth == 0 && sign == ':') {
                key = JsonParser.parseString(text.substring(start, at)).getAsString();
                start = at + 1;
            } else if (depth == 0 && (sign == ',' || at == text.length() - 1)) {
                children.put(key, text.substring(start, at).strip());
                key = Integer.toString(children.size());
                start = at + 1;
            } else {
                depth += sign == '{' || sign == '[' ? 1 : sign == '}' || sign == ']' ? -1 : 0;
            }
        }
        return children;
    }
}
