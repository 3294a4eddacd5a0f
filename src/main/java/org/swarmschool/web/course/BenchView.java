package org.swarmschool.web.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.PageTools;
import org.swarmschool.lesson.Setup;
import org.swarmschool.web.Bench;
import org.swarmschool.web.Dom;
import org.swarmschool.web.Offer;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** Text and controls in a column, beside a bench: a lesson's page, or a sandbox. */
abstract class BenchView {
    final Site site;
    final HTMLElement column;
    final HTMLElement reader;
    final HTMLElement panel;
    final HTMLElement editor;

    /** The place for a challenge's goal, which stays in sight while the text scrolls. */
    final HTMLElement goal;

    final Bench bench;
    final Setup setup;

    /** What drafts of rules and sweeps are kept under. */
    final String key;

    final List<Card> cards = new ArrayList<>();

    BenchView(Site site, HTMLElement screen, String key, Setup setup, UnaryOperator<Opening> pace, Offer offer) {
        this.site = site;
        this.key = key;
        this.setup = setup;
        HTMLElement root = Dom.add(screen, "div#lesson");
        column = Dom.add(root, "div#column");
        reader = Dom.add(column, "article#reader");
        reader.setTabIndex(0);
        panel = Dom.add(column, "div#panel");
        HTMLElement beside = Dom.add(root, "div#beside");
        goal = Dom.add(beside, "div#goal");
        editor = Dom.add(panel, "div");
        bench = new Bench(Dom.add(beside, "div#bench"), panel, site.theme(), pace.apply(Opening.of(setup)), offer);
        bench.onFrame(frame -> cards.forEach(card -> card.show(frame)));
    }

    abstract String title();

    Set<PageTools.Tool> tools() {
        return PageTools.Tool.ALL;
    }

    /** Heads the text, and puts the keyboard's focus there. */
    final void addTitle(String words) {
        HTMLElement title = Dom.add(reader, "h1", words);
        title.setTabIndex(-1);
        focus(title);
    }

    void leave() {
        bench.close();
        cards.forEach(Card::leave);
    }

    /** The keys of the application, where they would not disturb a control. */
    void press(KeyboardEvent event) {
        String busy = "textarea, select, dialog, [type=text]" + (event.getKey().equals(" ") ? ", button, input" : "");
        if (event.isCtrlKey() || event.isMetaKey() || event.isAltKey() || Dom.closest(event, busy) != null) {
            return;
        }
        switch (event.getKey()) {
            case " " -> bench.playOrPause();
            case "." -> bench.seek(step -> step + 1);
            case "," -> bench.seek(step -> step - 1);
            case "r", "R" -> bench.restart(seed -> seed);
            default -> {
                return;
            }
        }
        event.preventDefault();
    }

    /** Adds a card with a heading below the text. */
    HTMLElement card(String heading) {
        HTMLElement card = Dom.add(reader, "section.card");
        Dom.add(card, "h2", heading);
        return card;
    }

    @JSBody(params = "element", script = "element.focus({preventScroll: true});")
    private static native void focus(HTMLElement element);
}
