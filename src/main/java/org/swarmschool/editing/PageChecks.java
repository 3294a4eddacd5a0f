package org.swarmschool.editing;

import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Check;
import org.swarmschool.lesson.Claim;
import org.swarmschool.lesson.Page;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Workers;

/** Runs {@code check} on the pages that were changed. A run is not repeated when only words have changed. */
public final class PageChecks {
    private final LessonEditor.State opened;
    private final Map<List<Object>, List<String>> faults = new ConcurrentHashMap<>();
    private final Map<List<Object>, Claim.Outcome> runs = new ConcurrentHashMap<>();

    private volatile String latest = "";

    PageChecks(LessonEditor.State opened) {
        this.opened = opened;
    }

    public boolean isChanged(LessonEditor.State state, Page page) {
        return opened.page(page.id()).isEmpty() || !whole(opened, page).equals(whole(state, page));
    }

    /** What is wrong with a page as it stands, or empty if it has not been checked so. */
    public Optional<List<String>> faults(LessonEditor.State state, Page page) {
        return Optional.ofNullable(faults.get(whole(state, page)));
    }

    /** Whether the check that began last is of runs that the lesson still has. */
    public boolean isCurrent(LessonEditor.State state) {
        return state.lesson().pages().stream()
                .anyMatch(page -> numbers(state, page).equals(latest));
    }

    /** Checks a page, and gives its faults. Any thread may call this; interrupting it cancels the check. */
    public List<String> check(LessonEditor.State state, Page page, Effort effort) {
        latest = numbers(state, page);
        List<Check> checks = Check.of(state.lesson(), page);
        List<String> found = new ArrayList<>();
        for (int index = 0; index < checks.size(); index++) {
            effort.reached((index + 0.5) / checks.size());
            Check check = checks.get(index);
            boolean readsWords = index == 0 || !page.calculations().isEmpty();
            List<Object> key = List.of(index, readsWords ? whole(state, page) : numbers(state, page));
            Claim.Outcome outcome = Optional.ofNullable(runs.get(key)).orElseGet(() -> outcome(check));
            runs.put(key, outcome);
            if (!outcome.holds()) {
                found.add(tr("Not so: {0} ({1})", tr(check.statement()), outcome.measured()));
            }
        }
        faults.put(whole(state, page), found);
        return found;
    }

    private static Claim.Outcome outcome(Check check) {
        try {
            return check.test().apply(Workers.ONE);
        } catch (BadInput e) {
            return new Claim.Outcome(false, String.valueOf(e.getMessage()));
        }
    }

    private static List<Object> whole(LessonEditor.State state, Page page) {
        return List.of(
                numbers(state, page),
                state.draft().words().block(List.of(page.id())).strip());
    }

    private static String numbers(LessonEditor.State state, Page page) {
        JsonObject json = state.draft().page(page.id());
        json.remove("revision");
        return json + " " + state.draft().json().get("setup");
    }
}
