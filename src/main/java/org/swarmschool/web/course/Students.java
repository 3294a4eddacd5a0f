package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Roster;
import org.swarmschool.web.Dom;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** The students of one browser. A tab stays with its student, and a new tab opens the one who was opened last. */
final class Students implements Roster {
    private static final String KEYS = Storage.KEYS + "student/";
    private static final String LAST = "swarmschool-student";

    /** Stores stay open, since one may hold work that could not be saved. */
    private final Map<String, Storage> opened = new HashMap<>();

    private final Runnable onChange;
    private String open;

    Students(Runnable onChange) {
        this.onChange = onChange;
        open = Optional.ofNullable(ofThisTab(LAST))
                .or(() -> LocalStore.read(LAST))
                .orElse(FIRST);
        rememberForThisTab(LAST, open);
    }

    @Override
    public Storage keeper() {
        return opened.computeIfAbsent(
                open,
                id -> new Storage(
                        Optional.of(KEYS + id),
                        LocalStore.progress(Storage.RELEASED)
                                .filter(any -> id.equals(FIRST))
                                .orElse(Progress.NONE),
                        onChange));
    }

    boolean hasUnsaved() {
        return opened.values().stream().anyMatch(Storage::hasUnsaved);
    }

    @Override
    public Map<String, Progress> others() {
        Map<String, Progress> others = new TreeMap<>();
        opened.forEach((id, storage) -> others.put(id, storage.progress()));
        LocalStore.keys(KEYS)
                .forEach(key ->
                        LocalStore.progress(key).ifPresent(read -> others.put(key.substring(KEYS.length()), read)));
        others.remove(open);
        return others;
    }

    @Override
    public void open(String id) {
        open = id;
        LocalStore.write(LAST, id);
        rememberForThisTab(LAST, id);
        keeper().update(same -> same);
    }

    /** Says whose work is open, and lets another student start or come back. A platform has its own way to do that. */
    static void showDialog(Site site) {
        HTMLElement content = Site.dialog(".term", say("who.title"));
        String name = site.storage().progress().student();
        Dom.add(content, "p", name.isEmpty() ? say("who.ask") : say("who.open", name));
        HTMLElement own = Dom.add(content, "div");
        Runnable askName = () -> {
            own.clear();
            HTMLInputElement field = Notebook.addNameField(own, site.storage());
            Dom.<KeyboardEvent>hear(field, "keydown", event -> {
                if (event.getKey().equals("Enter")) {
                    event.preventDefault();
                    Site.closeDialogs();
                }
            });
            field.focus();
        };
        if (name.isEmpty()) {
            askName.run();
        } else {
            Dom.button(own, "#correct-name.link", say("who.correct"), askName);
        }
        Dom.add(content, "h3", say("who.else"));
        if (site.platform.isPresent()) {
            Dom.add(content, "p", tr("Sign out of the learning platform, and sign in as yourself."));
            return;
        }
        HTMLElement others = Dom.add(content, "div#others.row");
        site.students
                .choices()
                .forEach(other -> Dom.button(
                        others, "", other.getValue(), () -> site.changeStudent(all -> all.open(other.getKey()))));
        Dom.button(others, "#new-student", say("who.new"), () -> {
            site.changeStudent(Roster::startAnother);
            showDialog(site);
        });
        Dom.add(content, "p.muted", say("who.kept"));
    }

    @JSBody(params = "key", script = "try { return sessionStorage.getItem(key); } catch (e) { return null; }")
    private static native @Nullable String ofThisTab(String key);

    @JSBody(
            params = {"key", "text"},
            script = "try { sessionStorage.setItem(key, text); } catch (e) {}")
    private static native void rememberForThisTab(String key, String text);
}
