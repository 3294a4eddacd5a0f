package org.swarmschool.web.course;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.swarmschool.lesson.Progress;
import org.swarmschool.web.Dom;
import org.teavm.jso.JSBody;

/** The notes' pictures. They lie in another store than the answers, so that they cannot use up the room for those. */
final class NotePictures {
    private static final String WAITING = Storage.RELEASED + "#";

    /** PNGs in Base64, by the ids of their notes. */
    private final Map<String, String> pictures = new HashMap<>();

    private final Runnable onRefusal;

    NotePictures(Runnable onRefusal) {
        this.onRefusal = onRefusal;
        inPictures("get", "", "", any -> {});
        LocalStore.keys(Storage.RELEASED).stream()
                .filter(key -> key.contains("#"))
                .forEach(key ->
                        LocalStore.read(key).ifPresent(png -> put(key.substring(key.lastIndexOf('#') + 1), png, key)));
    }

    Optional<String> of(Progress.Entry note) {
        return Optional.ofNullable(pictures.get(note.id())).filter(png -> !png.isEmpty());
    }

    /**
     * The other store writes later, and not at all if the page closes first. Until it has, the picture lies beside the
     * answers.
     */
    void keep(String id, String png) {
        LocalStore.write(WAITING + id, png);
        put(id, png, WAITING + id);
    }

    /** Another student, or another attempt, may have the same note. Then its picture stays. */
    void forget(String id) {
        if (LocalStore.keys(Storage.KEYS).stream()
                .noneMatch(key -> LocalStore.read(key).orElse("").contains(id))) {
            inPictures("delete", id, "", any -> {});
        }
    }

    /** Fetches the pictures that this tab does not have yet. */
    void load(List<Progress.Entry> notes, Runnable then) {
        notes.stream()
                .filter(note -> note.pictured() && !pictures.containsKey(note.id()))
                .findFirst()
                .ifPresentOrElse(
                        note -> inPictures("get", note.id(), "", png -> {
                            pictures.put(note.id(), png.equals("refused") ? "" : png);
                            Dom.attempt(() -> load(notes, then));
                        }),
                        then);
    }

    private void put(String id, String png, String waitingAt) {
        pictures.put(id, png);
        inPictures("put", id, png, answer -> {
            LocalStore.remove(waitingAt);
            if (answer.equals("refused")) {
                onRefusal.run();
            }
        });
    }

    /**
     * The answer is what "get" found, or "refused". The store stays open, so that a picture is written at once, even if
     * the page is then closed. A reading is not committed: Chromium would end it before a large picture has arrived.
     */
    @JSBody(
            params = {"action", "id", "png", "then"},
            script = "window.pictureStore = window.pictureStore || new Promise(function (opened, failed) {"
                    + " var opening = indexedDB.open('swarmschool'); opening.onerror = failed;"
                    + " opening.onupgradeneeded = function () { opening.result.createObjectStore('pictures'); };"
                    + " opening.onsuccess = function () { opened(opening.result); }; });"
                    + " function refuse() { then('refused'); }"
                    + " window.pictureStore.then(function (base) {"
                    + " var work = base.transaction('pictures', 'readwrite'), store = work.objectStore('pictures');"
                    + " var found = '', asked = action == 'put' ? store.put(png, id) : store[action](id);"
                    + " asked.onsuccess = function () { found = asked.result || ''; };"
                    + " work.onabort = refuse; work.oncomplete = function () { then(found); };"
                    + " if (action != 'get') { work.commit(); }"
                    + " }).then(null, refuse);")
    private static native void inPictures(String action, String id, String png, Dom.Heard then);
}
