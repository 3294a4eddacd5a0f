package org.swarmschool.web;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Action;
import org.swarmschool.drawing.Drawing;
import org.swarmschool.drawing.Glyphs;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.lab.Wording;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** The scenes, the buttons that lie over them, and the inspector beside them. */
final class Stage {
    final HTMLElement scenes;
    private final Bench bench;
    private final HTMLElement status;
    private final HTMLElement tools;
    private final Inspector inspector;
    private final List<SceneCanvas> canvases = new ArrayList<>();
    private final Map<String, HTMLElement> placements = new LinkedHashMap<>();
    private Optional<String> placing = Optional.empty();

    Stage(Bench bench, HTMLElement parent) {
        this.bench = bench;
        HTMLElement stage = Dom.add(parent, "div#stage");
        scenes = Dom.add(stage, "div#scenes");
        status = Dom.role(Dom.add(scenes, "p#status"), "status");
        tools = Dom.add(scenes, "div#tools");
        Dom.button(
                        tools,
                        "#why",
                        say("scene.inspect"),
                        () -> canvases.stream()
                                .skip(bench.side())
                                .findFirst()
                                .ifPresent(scene -> scene.keys.press("N", false)))
                .setTitle(say("scene.inspect.help"));
        Dom.add(
                scenes,
                "p#keys",
                tr("Arrow keys turn the camera, plus and minus zoom, N chooses an agent, and H takes"
                        + " hold of a thing to move."));
        inspector = new Inspector(stage, () -> {
            bench.command(
                    twins -> IntStream.range(0, canvases.size()).forEach(side -> twins.select(side, Glyphs.SCENERY)));
            canvases.get(0).box.focus();
        });
    }

    void tell(String words) {
        Dom.write(status, words);
    }

    /** A twin's label stands above its scene, where it covers nothing. */
    HTMLElement addBadge() {
        HTMLElement badge = Dom.add(scenes, "span.badge");
        scenes.insertBefore(badge, status);
        return badge;
    }

    void choose(int side, int agent) {
        if (agent != Glyphs.SCENERY) {
            bench.turnTo(side);
            inspector.revealNext();
        }
        bench.command(twins -> twins.select(side, agent));
    }

    Optional<String> placing() {
        return placing;
    }

    /** Arms a placement, or none. */
    void place(Optional<String> label) {
        placing = label;
        placements.forEach(
                (each, button) -> button.setAttribute("aria-pressed", String.valueOf(label.equals(Optional.of(each)))));
        Dom.notice(label.isPresent() ? say("scene.place") : "");
    }

    void show(Frame frame) {
        while (canvases.size() < frame.sides().size()) {
            canvases.add(new SceneCanvas(bench, this, canvases.size()));
        }
        while (canvases.size() > frame.sides().size()) {
            SceneCanvas gone = canvases.remove(canvases.size() - 1);
            gone.box.delete();
            gone.badge.delete();
        }
        for (int side = 0; side < canvases.size(); side++) {
            canvases.get(side)
                    .describe(
                            frame.sides().get(side).summary(),
                            frame.twinned() ? Wording.twin(frame.sides(), side) : "");
        }
        Drawing drawing = frame.sides().get(bench.side()).drawing();
        Dom.find("why").setHidden(drawing.agents().findAny().isEmpty());
        List<String> offered = drawing.actions(Action.Placement.class).stream()
                .map(Action.Placement::label)
                .toList();
        offered.forEach(label -> placements.computeIfAbsent(label, this::placementButton));
        placements.forEach((label, button) -> button.setHidden(!offered.contains(label) || bench.isLocked()));
        int explained = drawing.explanation().isPresent() ? bench.side() : 0;
        inspector.show(frame.sides().get(explained).drawing(), frame.twinned() ? Plots.SIDE_NAMES.get(explained) : "");
    }

    void paint(Frame frame, boolean moving) {
        for (int side = 0; side < canvases.size(); side++) {
            canvases.get(side).paint(frame.pictures().get(side), moving, canvases.size());
        }
    }

    String picture() {
        return joined(scenes);
    }

    private HTMLElement placementButton(String label) {
        HTMLElement button = Dom.button(
                tools,
                ".place",
                label,
                () -> place(placing.equals(Optional.of(label)) ? Optional.empty() : Optional.of(label)));
        button.setAttribute("aria-pressed", "false");
        return button;
    }

    /**
     * Copies the scenes' canvases, and each letter of their labels, to where it stands on the screen. The plots go
     * beside them.
     */
    @JSBody(
            params = "scenes",
            script = "var all = scenes.getBoundingClientRect(), out = document.createElement('canvas');"
                    + " var plots = Array.from(document.querySelectorAll('#plots canvas')), side = 0, top = 0;"
                    + " plots.forEach(function (plot) { side = Math.max(side, plot.width / plot.height); });"
                    + " var each = all.height / Math.max(1, plots.length); side = Math.min(all.width, side * each);"
                    + " out.width = 1.5 * (all.width + side); out.height = 1.5 * all.height;"
                    + " var pen = out.getContext('2d'); pen.scale(1.5, 1.5);"
                    + " var page = getComputedStyle(document.body); pen.fillStyle = page.backgroundColor;"
                    + " pen.fillRect(0, 0, all.width + side, all.height);"
                    + " plots.forEach(function (plot) { var fit = Math.min(side / plot.width, each / plot.height);"
                    + " pen.drawImage(plot, all.width, top, fit * plot.width, fit * plot.height); top += each; });"
                    + " pen.fillStyle = page.color; pen.textBaseline = 'bottom';"
                    + " scenes.querySelectorAll('canvas').forEach(function (layer) { var at ="
                    + " layer.getBoundingClientRect();"
                    + " pen.drawImage(layer, at.left - all.left, at.top - all.top, at.width, at.height); });"
                    + " scenes.querySelectorAll('.badge:not(:empty)').forEach(function (badge) {"
                    + " var style = getComputedStyle(badge), letter = document.createRange();"
                    + " var words = badge.textContent;"
                    + " pen.font = 'bold ' + style.fontSize + ' ' + style.fontFamily;"
                    + " for (var i = 0; i < words.length; i++) {"
                    + " letter.setStart(badge.firstChild, i); letter.setEnd(badge.firstChild, i + 1);"
                    + " var at = letter.getBoundingClientRect();"
                    + " pen.fillText(words[i], at.left - all.left, at.bottom - all.top); } });"
                    + " return out.toDataURL().split(',')[1];")
    private static native String joined(HTMLElement scenes);
}
