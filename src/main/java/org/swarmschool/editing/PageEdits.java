package org.swarmschool.editing;

import static org.swarmschool.editing.Draft.object;
import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.LessonFiles;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.SetupFile;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Parameter;

/** The edits of whole pages. */
public final class PageEdits {
    private static final Pattern TERM = Pattern.compile("]\\(#([^)]*)\\)");

    private PageEdits() {}

    /** A lesson of one page, which shows a scene. */
    public static Draft newLesson(String page, Sequence.Slide scene) {
        JsonObject json = object("version", 1, "minutes", 10, "pages", new JsonArray());
        Draft empty = new Draft(LessonFiles.NONE
                .with(LessonFiles.JSON, JsonPatch.rewrite("", json))
                .with(LessonFiles.ENGLISH, "# " + tr("My lesson") + "\n"));
        return add(empty, page, 0, scene);
    }

    public static Draft add(Draft draft, String id, int place, Sequence.Slide scene) {
        Draft added = insert(draft, place, object("id", id), "## {#" + id + "}");
        return added.withPage(id, page -> page.add("setup", SetupFile.ofPage(scene.setup())))
                .withPage(id, page -> showAround(page, scene));
    }

    /** Copies a page of any lesson, with its pictures, its own glossary's terms and its translations. */
    public static Draft copy(Draft draft, String id, int place, Lesson from, Page page) {
        Draft source = new Draft(LessonFiles.of(from).inLanguageOf(from));
        JsonObject json = object("id", id, "setup", SetupFile.ofPage(page.setup()));
        source.page(page.id()).asMap().forEach(json.asMap()::putIfAbsent);
        List.of("revision", "added", "further").forEach(json::remove);
        if (json.get("curve") instanceof JsonObject curve) {
            curve.remove("added");
        }
        Draft.put(json, "plots", SetupFile.plots(page.plots()), new JsonArray());
        List<String> path = List.of(page.id());
        UnaryOperator<String> renamed = text -> text.replaceFirst("\\{#" + page.id() + "(?=[ }])", "{#" + id);
        String block = renamed.apply(source.words().block(path));
        Draft next = draft;
        for (String name : source.files().names()) {
            String link = block.contains("(" + name) ? name : name.replace(" ", "%20");
            if (block.contains("(" + link)) {
                byte[] bytes = source.files().bytes(name).orElseThrow();
                String free = next.freeName(name, bytes);
                next = next.withFile(free, bytes);
                block = block.replace("(" + link, "(" + free);
            }
        }
        next = insert(next, place, json, block);
        for (String file : draft.files().translations()) {
            String translated = renamed.apply(new Sections(source.files().text(file)).block(path));
            next = translated.isEmpty()
                    ? next
                    : next.withWords(
                            file,
                            words -> words.placing(translated, words.text().length()));
        }
        return withTerms(next, block, source.words());
    }

    private static Draft withTerms(Draft draft, String text, Sections source) {
        Draft next = draft;
        for (MatchResult link : TERM.matcher(text).results().toList()) {
            List<String> term = List.of("glossary", link.group(1));
            if (source.has(term) && !next.words().has(term)) {
                next = next.words().has(List.of("glossary"))
                        ? next
                        : next.withBody(List.of("glossary"), tr("Glossary"), "");
                next = withTerms(
                        next.withBody(term, source.heading(term), source.body(term)), source.body(term), source);
            }
        }
        return next;
    }

    public static Draft remove(Draft draft, String id) {
        if (draft.pageIds().size() == 1) {
            throw new BadInput(tr("A lesson needs at least one page."));
        }
        return draft.withJson(json -> {
                    List<JsonElement> pages = Draft.pages(json);
                    pages.remove(draft.pageIds().indexOf(id));
                    pages.get(0).getAsJsonObject().remove("further");
                })
                .withoutSection(List.of(id));
    }

    public static Draft move(Draft draft, String id, int place) {
        if (place == draft.pageIds().indexOf(id)) {
            return draft;
        }
        Draft without = new Draft(
                draft.withJson(json -> Draft.pages(json).remove(draft.pageIds().indexOf(id)))
                        .withWords(words -> words.without(List.of(id)))
                        .files());
        Draft moved = insert(without, place, draft.page(id), draft.words().block(List.of(id)));
        // The page gets its own text back.
        return draft.withJson(json -> json.add("pages", moved.json().get("pages")))
                .withWords(old -> moved.words());
    }

    /** Pages of "Going further" come last, so a page's neighbours decide whether it is one. */
    private static Draft insert(Draft draft, int place, JsonObject page, String block) {
        List<String> ids = draft.pageIds();
        Draft next = draft.withJson(json -> {
            List<JsonElement> pages = Draft.pages(json);
            boolean further = place > 0
                    && (isFurther(pages.get(place - 1))
                            || (isFurther(page) && (place == pages.size() || isFurther(pages.get(place)))));
            Draft.put(page, "further", new JsonPrimitive(further), new JsonPrimitive(false));
            pages.add(place, page);
            pages.get(0).getAsJsonObject().asMap().remove("further", new JsonPrimitive(true));
        });
        return next.withWords(words -> words.placing(
                block,
                place > 0
                        ? words.endOf(List.of(ids.get(place - 1)))
                        : ids.isEmpty() ? words.text().length() : words.startOf(List.of(ids.get(0)))));
    }

    private static boolean isFurther(JsonElement page) {
        return new JsonPrimitive(true).equals(page.getAsJsonObject().get("further"));
    }

    /** Makes a page show a scene. Its "setup" is written anew only as far as it must be. */
    public static Draft show(Draft draft, Page page, Sequence.Slide scene) {
        return draft.withPage(page.id(), json -> {
            JsonObject setup = SetupFile.ofPage(scene.setup());
            if (scene.setup().runs().equals(page.setup().runs())) {
                JsonObject kept = json.get("setup") instanceof JsonObject old ? old : new JsonObject();
                for (String key : List.of("step", "camera", "agent", "plots")) {
                    kept.asMap().compute(key, (any, was) -> setup.get(key));
                }
                Draft.put(json, "setup", kept, new JsonObject());
            } else {
                json.add("setup", setup);
            }
            if (!scene.setup().run().model().equals(page.setup().run().model())) {
                List.of("readouts", "claims", "sweep").forEach(json::remove);
            }
            showAround(json, scene);
            if (!scene.plots().contains(page.large())) {
                json.remove("large");
            }
        });
    }

    private static void showAround(JsonObject page, Sequence.Slide scene) {
        Draft.put(page, "controls", Draft.array(scene.controls().stream().map(Parameter::key)), new JsonArray());
        Draft.put(page, "plots", SetupFile.plots(scene.plots()), new JsonArray());
        Draft.put(page, "speed", Draft.element(Math.max(0.1, Math.min(64, scene.speed()))), Draft.element(1));
    }
}
