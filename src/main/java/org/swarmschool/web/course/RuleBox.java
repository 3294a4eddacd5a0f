package org.swarmschool.web.course;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.stream.Collectors;
import org.swarmschool.drawing.Note;
import org.swarmschool.lab.Frame;
import org.swarmschool.models.Catalogue;
import org.swarmschool.rules.Dialect;
import org.swarmschool.rules.Program;
import org.swarmschool.rules.RuleFault;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;
import org.swarmschool.study.RuleComments;
import org.swarmschool.study.RuleDrafts;
import org.swarmschool.web.Dom;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;

/**
 * The editor of typed rules. A correct text applies after a short pause in the typing; a wrong one leaves the run
 * alone.
 */
final class RuleBox implements Card {
    private static final int PAUSE_MILLIS = 600;

    private final BenchView view;
    private final Dialect dialect;
    private final RuleDrafts drafts;
    private final HTMLTextAreaElement text;
    private final HTMLElement status;
    private final HTMLElement notes;
    private final HTMLElement restore;
    /** The text that the run has, as far as the editor knows. */
    private String running = "";

    private String typed = "";
    private int pause;
    private boolean arrived;

    RuleBox(BenchView view) {
        HTMLElement parent = view.editor;
        this.view = view;
        Run run = view.setup.runs().get(view.bench.side());
        dialect = Catalogue.model(run.model()).dialect();
        drafts = new RuleDrafts(view.site.storage(), run.model(), view.key);
        text = Dom.named((HTMLTextAreaElement) Dom.add(parent, "textarea#rules"), say("rules.name"));
        List.of("spellcheck", "autocapitalize", "autocorrect")
                .forEach(aid -> text.setAttribute(aid, aid.equals("spellcheck") ? "false" : "off"));
        status = Dom.role(Dom.add(parent, "p#rule-status"), "status");
        notes = Dom.add(parent, "p.wrong");
        HTMLElement tools = Dom.add(parent, "div.row");
        Dom.button(tools, "#examples", say("rules.examples"), this::offerExamples);
        restore = Dom.button(
                tools, ".link", say("rules.restore"), () -> drafts.last().ifPresent(this::put));
        load(run.settingsAt(view.setup.step()).rules());
        Dom.onResize(status, any -> fit(text));
        Dom.on(text, "input", () -> {
            keep();
            pause = Window.setTimeout(() -> Dom.attempt(this::apply), PAUSE_MILLIS);
        });
    }

    /** When the run gets other rules, by a rewind, Reset or a solution, the editor shows those. */
    @Override
    public void show(Frame frame) {
        Frame.Side side = frame.sides().get(view.bench.side());
        text.setDisabled(view.bench.isLocked());
        if (!side.settings().rules().equals(running)) {
            load(side.settings().rules());
        }
        if (!arrived) {
            arrived = true;
            // A page brings the draft back by itself. A sandbox only offers to.
            drafts.last()
                    .filter(draft -> view instanceof LessonView && !draft.equals(typed))
                    .ifPresent(this::put);
        }
        Dom.write(
                notes,
                RuleComments.shown(running).equals(RuleComments.shown(typed))
                        ? side.drawing().ruleNotes().stream()
                                .map(Note.OnRule::describe)
                                .collect(Collectors.joining(" "))
                        : "");
    }

    @Override
    public void leave() {
        Window.clearTimeout(pause);
    }

    /** These are buttons, because a drop-down list would choose at the first arrow key. */
    private void offerExamples() {
        HTMLElement list = Site.dialog(".examples", say("rules.examples"));
        for (String example : dialect.examples()) {
            Dom.button(list, "", RuleDrafts.title(example), () -> {
                Site.closeDialogs();
                put(drafts.withExample(typed, RuleComments.shown(example), () -> Dom.notice(say("rules.replaced"))));
            });
        }
        for (String earlier : drafts.earlier()) {
            Dom.button(list, "", say("rules.earlier", RuleDrafts.title(earlier)), () -> {
                Site.closeDialogs();
                drafts.keep("", earlier);
                put(earlier);
            });
        }
    }

    private void load(String rules) {
        leave();
        running = rules;
        typed = RuleComments.shown(rules);
        text.setValue(typed);
        fit(text);
        restore.setHidden(drafts.last().filter(draft -> !draft.equals(typed)).isEmpty());
        tell(say(rules.isBlank() ? "rules.none" : "rules.running"), "muted");
    }

    private void put(String rules) {
        text.setValue(rules);
        keep();
        apply();
    }

    private void keep() {
        leave();
        drafts.keep(typed, text.getValue());
        typed = text.getValue();
        fit(text);
        restore.setHidden(true);
    }

    private void apply() {
        if (view.bench.isLocked()) {
            return;
        }
        try {
            Program program = dialect.read(typed);
            running = typed;
            view.bench.change(view.bench.side(), Settings.of(dialect.parameter(), program));
            tell(say(program.isEmpty() ? "rules.none" : "rules.running"), "muted");
        } catch (RuleFault fault) {
            tell(fault.describe(typed, 0) + (running.isBlank() ? "" : " " + say("rules.kept")), "wrong");
        }
    }

    private void tell(String words, String style) {
        Dom.write(status, words);
        status.setClassName(style);
    }

    /** Makes the box tall enough for all its lines. The style sheet may set a limit. */
    @JSBody(
            params = "box",
            script = "if (box.scrollHeight > box.clientHeight) box.style.height = box.scrollHeight + 2 + 'px';")
    private static native void fit(HTMLElement box);
}
