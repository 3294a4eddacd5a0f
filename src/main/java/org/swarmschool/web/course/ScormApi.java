package org.swarmschool.web.course;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The object through which a learning platform speaks SCORM 1.2. */
final class ScormApi {
    private final JSObject api;

    private ScormApi(JSObject api) {
        this.api = api;
    }

    static Optional<ScormApi> find() {
        return Optional.ofNullable(search()).map(ScormApi::new);
    }

    /** Calls a function that takes no value, and gives whether it worked. */
    boolean succeeds(String method) {
        return call(api, method, "").equals("true");
    }

    String get(String name) {
        return call(api, "LMSGetValue", name);
    }

    /** Gives whether the platform took the value. */
    boolean set(String name, String value) {
        return set(api, name, value);
    }

    /** Looks in the frames round this one, and then round the window that opened it. Some may be of another site. */
    @JSBody(
            script = "function round(start) { for (var at = start; at; at = at.parent == at ? null : at.parent)"
                    + " try { if (at.API) return at.API; } catch (otherSite) {} return null; }"
                    + " return round(window) || round(window.opener) || round(window.top.opener);")
    private static native @Nullable JSObject search();

    @JSBody(
            params = {"api", "method", "argument"},
            script = "try { var answer = api[method](argument); return answer == null ? '' : String(answer); }"
                    + " catch (e) { return ''; }")
    private static native String call(JSObject api, String method, String argument);

    @JSBody(
            params = {"api", "name", "value"},
            script = "try { return String(api.LMSSetValue(name, value)) != 'false'; } catch (e) { return false; }")
    private static native boolean set(JSObject api, String name, String value);
}
