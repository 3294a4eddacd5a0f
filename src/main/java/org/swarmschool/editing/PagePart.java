package org.swarmschool.editing;

import static org.swarmschool.editing.Draft.object;
import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.sim.BadInput;

/** One thing on a page besides its text and scene, such as a question. {@code index} counts those of its kind. */
public record PagePart(String page, Kind kind, int index, JsonElement json) {
    /** In the order in which a page shows them. Each is named as its key in lesson.json. */
    public enum Kind {
        BUTTONS,
        PREDICTION,
        CURVE,
        CHALLENGE,
        CALCULATIONS,
        SWEEP,
        QUIZ,
        EXPLAIN,
        CLAIMS;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String label() {
            return switch (this) {
                case BUTTONS -> tr("Button");
                case PREDICTION -> tr("Prediction");
                case CURVE -> tr("Drawn prediction");
                case CHALLENGE -> tr("Challenge");
                case CALCULATIONS -> tr("Calculation");
                case SWEEP -> tr("Sweep");
                case QUIZ -> tr("Quiz question");
                case EXPLAIN -> tr("Answer in a sentence");
                case CLAIMS -> tr("Checked, but not shown");
            };
        }
    }

    /** A section of the part's words, with what its heading and its body are for. One that is not shown is empty. */
    public record Slot(String id, String heading, String body) {}

    public static List<PagePart> of(Draft draft, String page) {
        JsonObject json = draft.page(page);
        List<PagePart> parts = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            JsonElement value = json.get(kind.key());
            List<JsonElement> all =
                    value == null ? List.of() : value instanceof JsonArray list ? list.asList() : List.of(value);
            for (int index = 0; index < all.size(); index++) {
                parts.add(new PagePart(page, kind, index, all.get(index)));
            }
        }
        return parts;
    }

    public static Draft addQuiz(Draft draft, String page, String id) {
        JsonObject json = object("id", id, "options", Draft.array(Stream.of("a", "b", "c")), "answer", "a");
        json.addProperty("shuffle", true);
        return add(draft, page, Kind.QUIZ, json);
    }

    public static Draft addSentence(Draft draft, String page, String id) {
        return add(draft, page, Kind.EXPLAIN, new JsonPrimitive(id));
    }

    /** Begins as a small example, which shows how the form is filled in. */
    public static Draft addCalculation(Draft draft, String page, String id) {
        JsonObject givens = object("v", Draft.array(Stream.of(2, 3, 5)), "time", "4:20:2");
        JsonObject json = object(
                "id", id, "givens", givens, "formulas", Draft.array(Stream.of("answer = v * time")), "tolerance", 0.5);
        return add(draft, page, Kind.CALCULATIONS, json)
                .withHeading(List.of(page, id), tr("How far does it get?"))
                .withBody(List.of(page, id), "", tr("An agent moves at a speed of [[v]] for [[time]] seconds."))
                .withBody(List.of(page, id + "-solution"), "", "$[[v]] \\times [[time]] = [[answer]]$");
    }

    /** Adds a part with empty sections. A page has one prediction and one challenge, so a new one replaces the old. */
    static Draft add(Draft draft, String page, Kind kind, JsonElement json) {
        boolean single = kind == Kind.PREDICTION || kind == Kind.CHALLENGE;
        Draft next = of(draft, page).stream()
                .filter(old -> single && old.kind == kind)
                .findFirst()
                .map(old -> old.remove(draft))
                .orElse(draft)
                .withPage(page, entry -> {
                    if (single) {
                        entry.add(kind.key(), json);
                    } else {
                        entry.asMap()
                                .computeIfAbsent(kind.key(), any -> new JsonArray())
                                .getAsJsonArray()
                                .add(json);
                    }
                });
        for (Slot slot : new PagePart(page, kind, 0, json).slots(next)) {
            next = next.withBody(List.of(page, slot.id), slot.heading.isEmpty() ? slot.body : "", "");
        }
        return next;
    }

    public List<Slot> slots(Draft draft) {
        String question = tr("The question");
        Function<String, Slot> answer = id -> new Slot(id, tr("An answer"), tr("Feedback, if you like"));
        Stream<Slot> slots =
                switch (kind) {
                    case BUTTONS -> Stream.of(new Slot(id(), tr("Its label"), tr("Its tooltip")));
                    case PREDICTION ->
                        Stream.concat(
                                Stream.of(new Slot("question", question, tr("More about it, if you like"))),
                                options().isEmpty()
                                        ? Stream.of(
                                                new Slot("low", "", tr("Feedback on a guess that is too low")),
                                                new Slot("right", "", tr("Feedback on a right guess")),
                                                new Slot("high", "", tr("Feedback on a guess that is too high")))
                                        : options().stream().map(answer));
                    case CURVE ->
                        Stream.of(
                                        new Slot("curve", question, ""),
                                        new Slot("curve-why", "", tr("Why the curve has its shape")),
                                        new Slot("curve-axis", tr("The name of the axis"), ""))
                                .filter(slot -> draft.words().has(List.of(page, slot.id)));
                    case CHALLENGE ->
                        Stream.concat(
                                Stream.of(new Slot("goal", tr("The task"), tr("What success teaches, if you like"))),
                                hints(draft).stream().map(id -> new Slot(id, "", tr("Hint"))));
                    case CALCULATIONS ->
                        Stream.of(
                                new Slot(id(), question, tr("What is given, as [[name]]")),
                                new Slot(id() + "-solution", "", tr("Solution")));
                    case QUIZ ->
                        Stream.concat(
                                Stream.of(new Slot(id(), question, "")),
                                options().stream().map(option -> answer.apply(id() + "-" + option)));
                    case EXPLAIN -> Stream.of(new Slot(id(), question, tr("A model answer")));
                    case SWEEP, CLAIMS -> Stream.empty();
                };
        return slots.toList();
    }

    public Draft remove(Draft draft) {
        Draft next = draft.withPage(page, entry -> {
            if (entry.get(kind.key()) instanceof JsonArray list && list.size() > 1) {
                list.remove(index);
            } else {
                entry.remove(kind.key());
            }
        });
        for (Slot slot : slots(draft)) {
            next = next.withoutSection(List.of(page, slot.id));
        }
        return next;
    }

    /** The ids of a question's answers. */
    public List<String> options() {
        return json instanceof JsonObject object && object.get("options") instanceof JsonArray options
                ? options.asList().stream().map(Draft::idOf).toList()
                : List.of();
    }

    /** The text of one of its keys. */
    public String value(String key) {
        return json.getAsJsonObject().get(key).getAsString();
    }

    public Draft withAnswer(Draft draft, String option) {
        return edited(draft, entry -> entry.addProperty("answer", option));
    }

    public Draft addOption(Draft draft, String option) {
        return edited(draft, entry -> entry.getAsJsonArray("options").add(option))
                .withBody(List.of(page, id() + "-" + option), "", "");
    }

    public Draft removeOption(Draft draft, String option) {
        if (option.equals(value("answer")) || options().size() == 2) {
            throw new BadInput(tr("A question needs its right answer, and at least one other."));
        }
        return edited(
                        draft,
                        entry ->
                                entry.getAsJsonArray("options").remove(options().indexOf(option)))
                .withoutSection(List.of(page, id() + "-" + option));
    }

    public Draft addHint(Draft draft) {
        return draft.withBody(List.of(page, "hint-" + (hints(draft).size() + 1)), tr("Hint"), "");
    }

    public Draft removeLastHint(Draft draft) {
        return draft.withoutSection(List.of(page, "hint-" + hints(draft).size()));
    }

    Draft edited(Draft draft, Consumer<JsonObject> edit) {
        return draft.withPage(
                page,
                entry -> edit.accept(entry.getAsJsonArray(kind.key()).get(index).getAsJsonObject()));
    }

    String id() {
        return Draft.idOf(json);
    }

    private List<String> hints(Draft draft) {
        return IntStream.iterate(1, hint -> hint + 1)
                .mapToObj(hint -> "hint-" + hint)
                .takeWhile(id -> draft.words().has(List.of(page, id)))
                .toList();
    }
}
