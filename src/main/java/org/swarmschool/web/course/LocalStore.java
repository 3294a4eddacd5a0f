package org.swarmschool.web.course;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.files.JsonText;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressFile;
import org.swarmschool.sim.BadInput;
import org.teavm.jso.JSBody;

/** The browser's small store of texts. It may be full or turned off, and then nothing here fails. */
final class LocalStore {
    private LocalStore() {}

    static Optional<String> read(String key) {
        return Optional.ofNullable(item(key));
    }

    /** Empty also if the text is damaged, or from a newer release. */
    static Optional<Progress> progress(String key) {
        try {
            return read(key).map(text -> ProgressFile.read(JsonText.parse(text, key)));
        } catch (BadInput e) {
            return Optional.empty();
        }
    }

    static List<String> keys(String prefix) {
        return Stream.of(allKeys().split("\n"))
                .filter(key -> key.startsWith(prefix))
                .toList();
    }

    @JSBody(
            params = {"key", "text"},
            script = "try { localStorage.setItem(key, text); return true; } catch (e) { return false; }")
    static native boolean write(String key, String text);

    @JSBody(params = "key", script = "try { localStorage.removeItem(key); } catch (e) {}")
    static native void remove(String key);

    @JSBody(params = "key", script = "try { return localStorage.getItem(key); } catch (e) { return null; }")
    private static native @Nullable String item(String key);

    @JSBody(script = "try { return Object.keys(localStorage).join('\\n'); } catch (e) { return ''; }")
    private static native String allKeys();
}
