package org.swarmschool.editing;

import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;

/** The three fields of a calculation's form, as the teacher types them. */
public enum CalculationText {
    /** A line for each, as in "birds = 10, 20, 30" or "seen = 2:9:1". */
    GIVENS,
    FORMULAS,
    TOLERANCE;

    public String label() {
        return switch (this) {
            case GIVENS -> tr("Givens: a list, or FROM:TO:STEP");
            case FORMULAS -> tr("Formulas, one of which gives the answer");
            case TOLERANCE -> tr("How far off a right answer may be");
        };
    }

    public String of(PagePart calculation) {
        JsonElement value = calculation.json().getAsJsonObject().get(key());
        return value instanceof JsonObject givens
                ? givens.entrySet().stream()
                        .map(given -> given.getKey() + " = " + joined(given.getValue(), ", "))
                        .collect(Collectors.joining("\n"))
                : joined(value, "\n");
    }

    public Draft set(Draft draft, PagePart calculation, String typed) {
        JsonElement value =
                switch (this) {
                    case GIVENS -> givens(typed);
                    case FORMULAS -> Draft.array(typed.strip().lines());
                    case TOLERANCE -> Draft.element(number(typed));
                };
        return calculation.edited(draft, json -> json.add(key(), value));
    }

    private String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static String joined(JsonElement value, String gap) {
        return value instanceof JsonArray list
                ? list.asList().stream().map(JsonElement::getAsString).collect(Collectors.joining(gap))
                : value.getAsString();
    }

    private static JsonObject givens(String typed) {
        JsonObject givens = new JsonObject();
        typed.lines().filter(line -> !line.isBlank()).forEach(line -> {
            String[] sides = line.split("=", 2);
            if (sides.length < 2) {
                throw new BadInput(tr("Write each given as a name, = and its values, as in: birds = 10, 20, 30"));
            }
            givens.add(
                    sides[0].strip(),
                    sides[1].contains(":")
                            ? new JsonPrimitive(sides[1].replace(" ", ""))
                            : Draft.array(Pattern.compile("[,;]?\\s+|;|,$")
                                    .splitAsStream(sides[1].strip())
                                    .map(CalculationText::number)));
        });
        return givens;
    }

    private static double number(String typed) {
        return Numbers.parse(typed.strip())
                .orElseThrow(() -> new BadInput(tr("{0} is not a number.", Names.quote(typed))));
    }
}
