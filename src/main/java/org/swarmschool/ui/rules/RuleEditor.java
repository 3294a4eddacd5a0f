package org.swarmschool.ui.rules;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.swarmschool.drawing.Note;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Plots;
import org.swarmschool.models.Model;
import org.swarmschool.rules.Dialect;
import org.swarmschool.rules.Program;
import org.swarmschool.rules.RuleFault;
import org.swarmschool.sim.Settings;
import org.swarmschool.study.RuleComments;
import org.swarmschool.study.RuleDrafts;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.RuleNoteList;
import org.swarmschool.ui.parts.Widgets;

/**
 * Edits the rules of the run that the controls work on. A correct text applies after a short pause in the typing; a
 * wrong one leaves the run alone. When the run gets other rules, by a rewind or a preset, the editor shows those.
 */
public final class RuleEditor extends VBox {
    public static final String ID = "rules";

    private static final Duration PAUSE = Duration.millis(600);

    private final Host host;
    private final Session session;
    private final Supplier<Optional<String>> page;
    /** Says whose rules they are. It shows only for twins, but is always the name for screen readers. */
    private final Label owner = Widgets.named(Widgets.text(say("rules.name"), "section"), "rule-owner");

    private final Label help = Widgets.named(Widgets.text(say("rules.keys"), "muted", "small"), "rule-help");
    private final Label status = Widgets.named(Widgets.text("", "rule-status"), "rule-status");
    private final MenuButton examples = Widgets.named(new MenuButton(say("rules.examples")), "rule-examples");
    private final Button restore = Widgets.named(
            Widgets.button(say("rules.restore"), this::restore, Styles.FLAT, Styles.ACCENT), "rule-restore");
    private final RuleNoteList notes = Widgets.named(new RuleNoteList(), "rule-notes");
    private final RuleArea text;
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private Optional<Target> target = Optional.empty();

    /** The text that the run has, as far as the editor knows. */
    private String running = "";

    private boolean loading;

    /** Whose rules these are. */
    private record Target(Model<?> model, int side, Optional<String> page, RuleDrafts drafts) {}

    /** {@code page} gives the key of the lesson's page that is open, if one is. */
    public RuleEditor(Host host, Session session, Supplier<Optional<String>> page) {
        this.host = host;
        this.session = session;
        this.page = page;
        text = new RuleArea(
                typed -> target.map(own -> own.model.dialect().words(typed)).orElse(List.of()),
                line -> help.setText(line.isEmpty() ? say("rules.keys") : line));
        owner.setLabelFor(text.area);
        text.area.accessibleTextProperty().bind(owner.textProperty());
        Widgets.show(owner, false);
        getStyleClass().addAll("stack", "tool");
        setMinSize(0, 0);
        text.setMinSize(0, 0);
        text.setPrefHeight(0);
        help.setMinHeight(USE_PREF_SIZE);
        status.setMinHeight(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        owner,
                        Widgets.growing(text),
                        status,
                        notes,
                        help,
                        Widgets.styled(new FlowPane(examples, restore), "tools"));
        examples.setOnShowing(event -> listExamples());
        pause.setOnFinished(event -> apply());
        text.area.textProperty().addListener((property, was, now) -> {
            if (!loading) {
                target.ifPresent(own -> own.drafts.keep(was, now));
                Widgets.show(restore, false);
                pause.playFromStart();
                showNotes(List.of());
            }
        });
        session.onFrame(this::follow);
    }

    /** Shows it beside the scene. Closing it applies what was typed last. */
    public void open(boolean focused) {
        host.beside(ID, say("bar.rules"), this, () -> {
            if (pause.getStatus() == PauseTransition.Status.RUNNING) {
                apply();
            }
        });
        session.frame().ifPresent(this::follow);
        if (focused) {
            text.area.requestFocus();
        }
    }

    private void follow(Frame frame) {
        target = target.filter(own -> own.page.equals(page.get())); // the page can change while the editor is closed
        if (getParent() == null || !session.isCurrent()) {
            return;
        }
        Frame.Side side = session.edited(frame);
        int index = frame.twinned() ? session.side().get() : 0;
        owner.setText(frame.twinned() ? say("rules.ofTwin", Plots.SIDE_NAMES.get(index)) : say("rules.name"));
        Widgets.show(owner, frame.twinned());
        String place = page.get().orElse(side.model().id() + "/" + side.run().preset()) + (index == 0 ? "" : "/twin");
        Target now = new Target(
                side.model(),
                index,
                page.get(),
                new RuleDrafts(host.store(), side.model().id(), place));
        boolean arrived = !target.map(Target::page).equals(Optional.of(now.page));
        text.setDisable(session.locked().get() || side.model().ruleText().isEmpty());
        examples.setDisable(text.isDisabled());
        if (!target.equals(Optional.of(now)) || !side.settings().rules().equals(running)) {
            target = Optional.of(now);
            load(side.settings().rules(), now);
            if (arrived && now.page.isPresent() && !text.isDisabled()) {
                restore();
            }
        }
        showNotes(
                RuleComments.shown(side.settings().rules()).equals(RuleComments.shown(text.area.getText()))
                        ? side.drawing().ruleNotes()
                        : List.of());
    }

    /**
     * Shows notes on the rules that are running. Their line numbers do not match another text that the student is
     * typing.
     */
    private void showNotes(List<Note.OnRule> found) {
        notes.show(found);
        text.markLines(found.stream().map(Note.OnRule::line).collect(Collectors.toSet()));
    }

    private void load(String rules, Target now) {
        pause.stop();
        running = rules;
        loading = true;
        text.area.replaceText(RuleComments.shown(rules));
        text.area.getUndoManager().forgetHistory();
        text.mark(Optional.empty()); // replacing a text by an equal one drops its colours and tells no listener
        loading = false;
        Widgets.show(
                restore,
                now.drafts
                        .last()
                        .filter(draft -> !draft.equals(text.area.getText()))
                        .isPresent());
        listExamples();
        tell(
                say(
                        now.model.ruleText().isEmpty()
                                ? "rules.recording"
                                : rules.isBlank() ? "rules.none" : "rules.running"),
                false);
    }

    private void restore() {
        target.flatMap(own -> own.drafts.last())
                .filter(draft -> !draft.equals(text.area.getText()))
                .ifPresent(draft -> {
                    text.area.replaceText(draft);
                    apply();
                });
    }

    private void apply() {
        pause.stop();
        target.filter(own -> own.page.equals(page.get()) && !session.locked().get())
                .ifPresent(own -> {
                    String typed = text.area.getText();
                    Dialect dialect = own.model.dialect();
                    try {
                        Program program = dialect.read(typed);
                        running = typed;
                        session.change(own.side, Settings.of(dialect.parameter(), program));
                        text.mark(Optional.empty());
                        tell(say(program.isEmpty() ? "rules.none" : "rules.running"), false);
                    } catch (RuleFault fault) {
                        text.mark(Optional.of(fault));
                        tell(fault.describe(typed, 0) + (running.isBlank() ? "" : " " + say("rules.kept")), true);
                    }
                });
    }

    private void tell(String words, boolean wrong) {
        status.setText(words);
        status.pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), wrong);
        text.area.setAccessibleHelp(words + " " + say("rules.keys"));
    }

    private void listExamples() {
        examples.getItems().clear();
        target.ifPresent(own -> {
            own.model
                    .dialect()
                    .examples()
                    .forEach(example -> examples.getItems()
                            .add(Widgets.item(
                                    RuleDrafts.title(example), () -> insert(RuleComments.shown(example), own))));
            List<String> earlier = own.drafts.earlier();
            if (!earlier.isEmpty()) {
                examples.getItems().add(new SeparatorMenuItem());
            }
            earlier.forEach(draft -> examples.getItems()
                    .add(Widgets.item(say("rules.earlier", RuleDrafts.title(draft)), () -> replace(draft))));
        });
        Widgets.show(examples, !examples.getItems().isEmpty());
    }

    private void insert(String example, Target own) {
        put(own.drafts.withExample(
                text.area.getText(), example, () -> host.overlays().notice(say("rules.replaced"))));
    }

    private void replace(String rules) {
        target.ifPresent(own -> own.drafts.keep("", rules));
        put(rules);
    }

    private void put(String rules) {
        text.area.getUndoManager().preventMerge();
        text.area.replaceText(rules);
        text.area.requestFocus();
        apply();
    }
}
