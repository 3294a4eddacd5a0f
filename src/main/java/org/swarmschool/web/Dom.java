package org.swarmschool.web;

import static org.swarmschool.sim.Words.tr;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.swarmschool.drawing.Sketch;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Hue;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import org.teavm.jso.dom.html.TextRectangle;

/** What the shell asks of the browser's document. Words go in as text, except through {@link #markup}. */
public final class Dom {
    private Dom() {}

    /** Hears a text from the browser. */
    @JSFunctor
    public interface Heard extends JSObject {
        void heard(String text);
    }

    public static HTMLElement find(String id) {
        return HTMLDocument.current().getElementById(id);
    }

    /** Adds an element that is written as in a style sheet, such as "button#play.round". */
    public static HTMLElement add(HTMLElement parent, String selector, String words) {
        HTMLElement child = create(selector);
        child.setTextContent(words);
        parent.appendChild(child);
        return child;
    }

    public static HTMLElement add(HTMLElement parent, String selector) {
        return add(parent, selector, "");
    }

    public static HTMLInputElement input(HTMLElement parent, String selector, String type) {
        HTMLInputElement input = (HTMLInputElement) add(parent, "input" + selector);
        input.setType(type);
        if (type.equals("range")) {
            TouchSlider.guard(input);
        }
        return input;
    }

    /** A drop-down list under its label. The options are labels, by their values. */
    public static HTMLSelectElement select(
            HTMLElement parent, String selector, String label, Map<String, String> options) {
        HTMLSelectElement list = (HTMLSelectElement) add(add(parent, "label.field", label), "select" + selector);
        fill(list, options);
        return list;
    }

    /** Gives a list other options. The chosen one stays, if it is among them. */
    public static void fill(HTMLSelectElement list, Map<String, String> options) {
        String chosen = list.getValue();
        list.clear();
        options.forEach((value, words) -> add(list, "option", words).setAttribute("value", value));
        if (options.containsKey(chosen)) {
            list.setValue(chosen);
        }
    }

    public static HTMLElement button(HTMLElement parent, String selector, String words, Runnable action) {
        HTMLElement button = add(parent, "button" + selector, words);
        on(button, "click", action);
        return button;
    }

    /** A button that shows one of the pictures in icons.svg. */
    public static HTMLElement iconButton(
            HTMLElement parent, String selector, String icon, String name, Runnable action) {
        HTMLElement button = named(button(parent, selector + ".icon", "", action), name);
        button.setTitle(name);
        showIcon(button, icon);
        return button;
    }

    public static void showIcon(HTMLElement element, String icon) {
        if (!icon.equals(element.getAttribute("data-icon"))) {
            element.setAttribute("data-icon", icon);
            markup(element, "<svg viewBox='0 0 20 20' aria-hidden='true'><use href='#icon-" + icon + "'/></svg>");
        }
    }

    /** Gives it a name for screen readers. */
    public static <T extends HTMLElement> T named(T element, String name) {
        element.setAttribute("aria-label", name);
        return element;
    }

    public static <T extends HTMLElement> T role(T element, String role) {
        element.setAttribute("role", role);
        return element;
    }

    /** Only for HTML that our own code has escaped. */
    public static HTMLElement markup(HTMLElement element, String html) {
        element.setInnerHTML(html);
        return element;
    }

    /**
     * Leaves the element alone if nothing has changed, so that there is no new layout and a screen reader stays quiet.
     */
    public static void write(HTMLElement element, String words) {
        if (!words.equals(element.getTextContent())) {
            element.setTextContent(words);
        }
    }

    public static void on(EventTarget target, String event, Runnable action) {
        Dom.<Event>hear(target, event, happened -> action.run());
    }

    public static <E extends Event> void hear(EventTarget target, String event, Consumer<E> action) {
        target.addEventListener(event, (EventListener<E>) happened -> attempt(() -> action.accept(happened)));
    }

    /** Tells the user of a failure, which would otherwise show only in the browser's console. */
    public static void attempt(Runnable work) {
        try {
            work.run();
        } catch (BadInput e) {
            notice(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            notice(tr("This page met an error that it did not expect: {0}", e));
            throw e;
        }
    }

    /** Shows a message until the next click or key. */
    public static void notice(String words) {
        write(find("notice"), words);
        raise(find("notice"), !words.isEmpty());
    }

    /** Puts it above any dialog, which no z-index can do. */
    @JSBody(
            params = {"element", "shown"},
            script = "if (element.showPopover) { element.popover = 'manual'; element.togglePopover(false);"
                    + " element.togglePopover(!!shown); }")
    private static native void raise(HTMLElement element, boolean shown);

    public static void tint(HTMLElement element, Hue hue) {
        element.getStyle().setProperty("--hue", "var(--" + hue.name().toLowerCase(Locale.ROOT) + ")");
    }

    public static Sketch.Point place(MouseEvent event, HTMLElement within) {
        TextRectangle bounds = within.getBoundingClientRect();
        return new Sketch.Point(event.getClientX() - bounds.getLeft(), event.getClientY() - bounds.getTop());
    }

    /** One of the texts that the page carries. */
    public static Optional<String> carried(String key) {
        return Optional.ofNullable(lookUp(key));
    }

    /** LaTeX as MathML; empty if the page has no typesetter. */
    public static Optional<String> maths(String latex, boolean display) {
        return Optional.ofNullable(typeset(latex.replace("\\hue{", "\\textcolor{"), display))
                // Without a font for mathematics, a browser puts the combining arrow beside its letter.
                .map(maths -> maths.replace("<mo>\u20D7</mo>", "<mo class='arrow' stretchy='false'>→</mo>"));
    }

    @JSBody(
            params = "selector",
            script = "var element = document.createElement(selector.split(/[#.]/)[0]);"
                    + " (selector.match(/[#.][^#.]+/g) || []).forEach(function (part) {"
                    + " if (part[0] == '#') element.id = part.slice(1); else element.classList.add(part.slice(1)); });"
                    + " return element;")
    private static native HTMLElement create(String selector);

    @JSBody(
            params = "key",
            script = "window.carried = window.carried || new Map(Object.entries("
                    + "JSON.parse(document.getElementById('swarmschool-texts').textContent)));"
                    + " return window.carried.has(key) ? window.carried.get(key) : null;")
    private static native @Nullable String lookUp(String key);

    @JSBody(
            params = {"latex", "display"},
            script = "try { return katex.renderToString(latex,"
                    + " {output: 'mathml', displayMode: display, strict: false})"
                    // Chromium knows these styles only as characters of their own, some of which lie outside their
                    // alphabet.
                    + ".replace(/<mi mathvariant=.(double-struck|script).>([A-Z])/g, function (all, style, letter) {"
                    + " var script = style == 'script'; return '<mi>' + ((script ? 'ℬℰℱℋℐℒℳℛ' : 'ℂℍℕℙℚℝℤ').split('')"
                    + ".find(function (sign) { return sign.normalize('NFKC') == letter; })"
                    + " || String.fromCodePoint((script ? 0x1D49C : 0x1D538) + letter.charCodeAt(0) - 65)); });"
                    + " } catch (e) { return null; }")
    private static native @Nullable String typeset(String latex, boolean display);

    @JSBody(
            params = {"element", "name", "on"},
            script = "element.toggleAttribute(name, on);")
    public static native void toggle(HTMLElement element, String name, boolean on);

    /**
     * Scrolls no further than is needed to show it. If that hides the keyboard's focus in its card, it takes the focus.
     */
    @JSBody(
            params = "element",
            script = "element.scrollIntoView({block: 'nearest'});"
                    + " var card = element.closest('.card'), focus = card && card.querySelector(':focus-visible');"
                    + " if (!focus || focus == element) return; var at = focus.getBoundingClientRect();"
                    + " if (!focus.contains(document.elementFromPoint(at.left + at.width / 2,"
                    + " at.top + at.height / 2))) {"
                    + " if (element.tabIndex < 0) element.tabIndex = -1; element.focus({preventScroll: true}); }")
    public static native void reveal(HTMLElement element);

    /** The nearest element round an event's target that fits a selector. */
    @JSBody(
            params = {"event", "selector"},
            script = "return event.target.closest ? event.target.closest(selector) : null;")
    public static native @Nullable HTMLElement closest(Event event, String selector);

    /** Says "seen" or "hidden" whenever an element comes into view or leaves it, until {@link #stopWatching}. */
    @JSBody(
            params = {"element", "listener"},
            script = "var watcher = new IntersectionObserver(function (all) {"
                    + " listener(all[all.length - 1].isIntersecting ? 'seen' : 'hidden'); });"
                    + " watcher.observe(element); window.watchers = [watcher].concat(window.watchers || []);")
    static native void watch(HTMLElement element, Heard listener);

    @JSBody(
            params = {"element", "listener"},
            script = "var watcher = new ResizeObserver(function () { listener(''); });"
                    + " watcher.observe(element); window.watchers = [watcher].concat(window.watchers || []);")
    public static native void onResize(HTMLElement element, Heard listener);

    /** A browser keeps a watcher, and all that it refers to, even after its element has left the page. */
    @JSBody(script = "window.watchers.splice(0).forEach(function (each) { each.disconnect(); });")
    static native void stopWatching();

    @JSBody(params = "query", script = "return matchMedia(query).matches;")
    public static native boolean prefers(String query);

    /** Whether the page is in a frame whose outer page is of another site, and so out of reach. */
    @JSBody(script = "try { return !window.top.document; } catch (otherSite) { return true; }")
    public static native boolean mayForbidDownloads();

    /** Starts from the outermost page that it can reach, since a frame may not be allowed to download. */
    @JSBody(
            params = {"name", "type", "text"},
            script = "var page = document; try { page = window.top.document; } catch (otherSite) {}"
                    + " var link = page.createElement('a'); link.download = name;"
                    + " link.href = URL.createObjectURL(new Blob([text], {type: type})); link.click();")
    public static native void download(String name, String type, String text);

    @JSBody(params = "event", script = "event.target.setPointerCapture(event.pointerId); return event.pointerId;")
    public static native int capture(MouseEvent event);

    @JSBody(params = "event", script = "return event.pointerId;")
    static native int pointer(MouseEvent event);
}
