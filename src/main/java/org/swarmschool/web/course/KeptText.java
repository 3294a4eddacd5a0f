package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.swarmschool.study.TextEdit;
import org.swarmschool.web.Dom;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;

/** Text areas whose words are kept as they are typed, and which show what another tab adds. */
final class KeptText {
    private static final Map<HTMLTextAreaElement, Runnable> AREAS = new HashMap<>();

    private KeptText() {}

    static HTMLTextAreaElement add(
            HTMLElement parent, int maxLength, Supplier<String> stored, Consumer<TextEdit> store) {
        HTMLTextAreaElement area = (HTMLTextAreaElement) Dom.add(parent, "textarea");
        StringBuilder shown = new StringBuilder();
        Runnable follow = () -> {
            String text = stored.get();
            if (!text.equals(area.getValue())) {
                int caret = new TextEdit(area.getValue(), text).moved(area.getSelectionStart());
                area.setValue(text);
                area.setSelectionRange(caret, caret);
            }
            shown.replace(0, shown.length(), text);
        };
        Dom.on(area, "input", () -> {
            TextEdit edit = new TextEdit(shown.toString(), area.getValue());
            if (edit.passes(maxLength)) {
                Dom.notice(say("text.full", maxLength));
            } else {
                store.accept(edit);
            }
            follow.run();
        });
        follow.run();
        AREAS.keySet().removeIf(old -> !isOnPage(old));
        AREAS.put(area, follow);
        return area;
    }

    /** Shows in each area what is stored now. */
    static void follow() {
        AREAS.values().forEach(Runnable::run);
    }

    @JSBody(params = "element", script = "return element.isConnected;")
    private static native boolean isOnPage(HTMLElement element);
}
