package org.swarmschool.editing;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.swarmschool.lesson.Curve;
import org.swarmschool.lesson.Page;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

/**
 * Keeps earned marks honest. A page whose tasks ask something other than students last saw gets the next
 * {@code revision}, and a page that they have not seen gets the next {@code added}.
 */
final class Revisions {
    /** Keys that may change without changing what is asked. */
    private static final List<String> HARMLESS =
            List.of("solution", "seeds", "passing", "onAverage", "shuffle", "dependsOn", "scene", "earlier");

    private static final Set<PagePart.Kind> OF_THE_RUN =
            Set.of(PagePart.Kind.PREDICTION, PagePart.Kind.CURVE, PagePart.Kind.CHALLENGE);

    private final LessonEditor.State released;
    private final boolean begun;
    /** By page: what it asks after a change that the teacher has called a correction. */
    private final Map<String, Map<String, Object>> corrected = new HashMap<>();

    /** {@code begun} says whether students may already have the lesson. */
    Revisions(LessonEditor.State released, boolean begun) {
        this.released = released;
        this.begun = begun;
    }

    /** Numbers the pages of {@code next} that differ from those of {@code last}. */
    Draft applied(LessonEditor.State last, LessonEditor.State next) {
        Draft draft = next.draft();
        for (Page page : next.lesson().pages()) {
            if (begun
                    && last.page(page.id()).isEmpty()
                    && released.page(page.id()).isEmpty()) {
                int added = 1
                        + released.lesson().pages().stream()
                                .mapToInt(each -> Math.max(
                                        each.added(),
                                        each.curve().map(Curve::added).orElse(1)))
                                .max()
                                .orElseThrow();
                draft = draft.withPage(page.id(), json -> json.addProperty("added", added));
            } else if (released.page(page.id()).isPresent()
                    && !last.page(page.id()).equals(Optional.of(page))) {
                draft = numbered(draft, page.id(), asks(next, page.id()));
            }
        }
        return draft;
    }

    boolean isRaised(Page page) {
        return released.page(page.id())
                .filter(was -> was.revision() < page.revision())
                .isPresent();
    }

    /** Takes the page's changes so far as corrections, after which earlier answers still count. */
    Draft corrected(LessonEditor.State now, String page) {
        corrected.put(page, asks(now, page));
        return numbered(now.draft(), page, asks(now, page));
    }

    private Draft numbered(Draft draft, String page, Map<String, Object> now) {
        Map<String, Object> before = asks(released, page);
        boolean other = differs(before, now) && differs(corrected.getOrDefault(page, before), now);
        int revision = released.page(page).orElseThrow().revision() + (other ? 1 : 0);
        return draft.withPage(page, json -> Draft.put(json, "revision", Draft.element(revision), Draft.element(1)));
    }

    /** A prediction that is taken away counts as changed, or a later one would inherit its answers. */
    private static boolean differs(Map<String, Object> before, Map<String, Object> now) {
        return before.entrySet().stream()
                .anyMatch(task -> now.containsKey(task.getKey())
                        ? !task.getValue().equals(now.get(task.getKey()))
                        : !task.getKey().contains("/"));
    }

    /** What each task asks: its JSON, the words of its question and answers, and the run that it is about. */
    private static Map<String, Object> asks(LessonEditor.State state, String page) {
        Map<String, Object> tasks = new HashMap<>();
        Run run = state.page(page).orElseThrow().setup().run();
        Sections words = state.draft().words();
        for (PagePart part : PagePart.of(state.draft(), page)) {
            List<PagePart.Slot> slots = part.slots(state.draft());
            if (slots.isEmpty() || part.kind() == PagePart.Kind.BUTTONS) {
                continue;
            }
            if (part.json() instanceof JsonObject json) {
                HARMLESS.forEach(json::remove);
            }
            String asked = slots.stream()
                    .filter(slot -> !slot.heading().isEmpty())
                    .map(slot -> words.heading(List.of(page, slot.id())))
                    .collect(Collectors.joining(
                            "|",
                            part.kind() == PagePart.Kind.CALCULATIONS ? words.body(List.of(page, part.id())) : "",
                            ""))
                    .replaceAll("\\s", "");
            if (OF_THE_RUN.contains(part.kind())) {
                Settings acting = run.start().only(each -> each.effect() != Effect.VIEW);
                tasks.put(
                        part.kind().key(), List.of(part.json(), asked, run.model(), run.seed(), acting, run.changes()));
            } else {
                tasks.put(part.kind().key() + "/" + part.id(), List.of(part.json(), asked));
            }
        }
        return tasks;
    }
}
