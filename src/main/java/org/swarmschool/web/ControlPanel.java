package org.swarmschool.web;

import static org.swarmschool.sim.Words.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.PageControls;
import org.swarmschool.lab.Plots;
import org.swarmschool.lesson.PageTools;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Table;
import org.teavm.jso.dom.html.HTMLElement;

/** The controls of a bench, which work on one twin at a time. */
final class ControlPanel {
    private final Bench bench;
    private final Offer offer;
    private final HTMLElement root;
    private final HTMLElement picker;
    private final List<HTMLElement> sideButtons = new ArrayList<>();
    private final List<HTMLElement> buttons = new ArrayList<>();
    private final HTMLElement list;
    private final List<Control> controls = new ArrayList<>();
    private List<Object> builtFor = List.of();
    private boolean all;
    private int side;

    ControlPanel(Bench bench, HTMLElement parent, Offer offer) {
        this.bench = bench;
        this.offer = offer;
        root = Dom.add(parent, "fieldset#controls");
        picker = Dom.add(root, "div.segments");
        picker.setHidden(true);
        for (String name : Plots.SIDE_NAMES) {
            sideButtons.add(Dom.button(picker, "#side-" + name, say("picker.side", name), () -> {
                edit(Plots.SIDE_NAMES.indexOf(name));
                bench.redraw();
            }));
        }
        HTMLElement named = Dom.add(root, "div#named-settings.segments");
        named.setHidden(offer.buttons().isEmpty());
        for (PageTools.NamedSettings each : offer.buttons()) {
            buttons.add(Dom.button(named, "", each.label(), () -> bench.change(side, each.edit())));
            buttons.get(buttons.size() - 1).setTitle(each.help());
        }
        list = Dom.add(root, "div.controls");
        HTMLElement foot = Dom.add(root, "div.row");
        HTMLElement more = Dom.add(foot, "button#more.link", say("controls.more"));
        more.setHidden(!offer.more());
        more.setAttribute("aria-expanded", "false");
        Dom.on(more, "click", () -> {
            all = !all;
            more.setAttribute("aria-expanded", String.valueOf(all));
            builtFor = List.of();
            bench.redraw();
        });
        Dom.button(foot, "#seed.link", say("picker.seed.next"), () -> bench.restart(seed -> seed + 1))
                .setTitle(say("picker.seed.help"));
        Dom.button(foot, "#reset.link", say("controls.reset"), bench::reset).setTitle(say("controls.reset.help"));
    }

    int side() {
        return side;
    }

    void edit(int otherSide) {
        side = otherSide;
    }

    void lock(boolean locked) {
        Dom.toggle(root, "disabled", locked);
    }

    void show(Frame frame) {
        Frame.Side edited = frame.sides().get(side);
        picker.setHidden(!frame.twinned());
        IntStream.range(0, 2)
                .forEach(index -> sideButtons.get(index).setAttribute("aria-pressed", String.valueOf(index == side)));
        if (!builtFor.equals(PageControls.layout(edited))) {
            builtFor = PageControls.layout(edited);
            controls.clear();
            list.clear();
            Stream<Parameter<?>> others = all ? edited.model().parameters(edited.settings()).stream() : Stream.empty();
            PageControls.withoutGates(Stream.concat(PageControls.of(offer.controls(), edited).stream(), others)
                            .distinct()
                            .toList())
                    .stream()
                    .filter(each -> !(each instanceof Table || each instanceof RuleText))
                    .forEach(each -> controls.add(new Control(list, each, edit -> bench.change(side, edit))));
        }
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i)
                    .setAttribute(
                            "aria-pressed",
                            String.valueOf(offer.buttons().get(i).isInForce(edited.settings())));
        }
        controls.forEach(control -> control.show(edited.settings()));
    }
}
