package org.swarmschool.web;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLInputElement;

/** Lets a finger scroll the page from a slider. A browser would move the slider as soon as the finger lands on it. */
final class TouchSlider {
    private TouchSlider() {}

    /**
     * Holds a touch's change back until the finger lifts or moves sideways, and drops it if the page scrolls. Call this
     * before adding other listeners.
     */
    @JSBody(
            params = "slider",
            script = "var held = null;"
                    + " function on(name, action) { slider.addEventListener(name, action, {passive: true}); }"
                    + " function apply() { var to = held && held.to; held = null;"
                    + " if (to) { slider.value = to; slider.dispatchEvent(new Event('input')); } }"
                    + " on('pointerdown', function (e) {"
                    + " held = e.pointerType == 'touch' ? {x: e.clientX, y: e.clientY, from: slider.value} : null; });"
                    + " on('input', function (e) {"
                    + " if (held) { held.to = slider.value; slider.value = held.from;"
                    + " e.stopImmediatePropagation(); } });"
                    + " on('pointermove', function (e) {"
                    + " if (held && Math.abs(e.clientX - held.x) > Math.max(8, Math.abs(e.clientY - held.y)))"
                    + " apply(); });"
                    + " on('pointerup', apply);"
                    + " on('touchend', function () { held = null; }); on('touchcancel', function () { held = null; });")
    static native void guard(HTMLInputElement slider);
}
