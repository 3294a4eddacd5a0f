package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.Twins;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.SequenceFile;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Workers;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.SlideForm;
import org.swarmschool.ui.parts.Widgets;

/** The sequence that a teacher is putting together. It is kept with their progress until they save it as a file. */
public final class OwnSequence {
    private static final String KEY = "sequence";

    private OwnSequence() {}

    /** Asks for a question and sliders to go with the scene, and then adds it. */
    public static void offerToAdd(Host host, Workbench bench, Setup setup) {
        Frame frame = bench.session().frame().orElseThrow();
        SlideForm form = Widgets.styled(new SlideForm(bench.slide("", setup, frame), frame.sides()), "reading");
        ask(
                host,
                say("menu.addScene"),
                Widgets.scrolling(form),
                form.heading(),
                say("table.confirm"),
                () -> add(host, form.slide()));
    }

    /** Opens at once. The lists of sliders and plots follow when the run has been started, which may be slow. */
    static void offerToEdit(Host host, Sequence.Slide slide, Runnable after) {
        SlideForm form = Widgets.styled(new SlideForm(slide), "reading");
        List<Subject> runs = slide.setup().runs().stream()
                .map(run -> Subject.of(run.restartedFrom(slide.setup().step())))
                .toList();
        ask(host, say("sequence.edit"), Widgets.scrolling(form), form.heading(), say("export.save"), () -> {
            Sequence.Slide edited = form.slide();
            edit(host, slides -> {
                if (slides.contains(slide)) {
                    slides.set(slides.indexOf(slide), edited);
                }
            });
            after.run();
        });
        Background.run("scene", () -> new Twins(runs, Workers.ONE).seek(1).sides(Theme.LIGHT), form::offer, host);
    }

    static List<Sequence.Slide> slides(Host host) {
        return slides(host.store().progress());
    }

    static void moveEarlier(Host host, int index) {
        edit(host, slides -> {
            if (index < slides.size()) {
                Collections.swap(slides, index - 1, index);
            }
        });
    }

    /** Removes a slide, and returns an action that undoes the removal. */
    static Runnable remove(Host host, Sequence.Slide slide) {
        int index = Math.max(0, slides(host).indexOf(slide));
        edit(host, slides -> slides.remove(slide));
        return () -> edit(host, slides -> slides.add(Math.min(index, slides.size()), slide));
    }

    private static void ask(
            Host host, String title, Node form, TextField heading, String confirmation, Runnable action) {
        Button confirm = Widgets.named(
                Widgets.button(
                        confirmation,
                        () -> {
                            host.overlays().closeDialog();
                            action.run();
                        },
                        Styles.ACCENT),
                "confirm");
        heading.setOnAction(event -> confirm.fire());
        host.overlays().dialog(title, form, confirm);
        host.overlays().applyCss(); // a scroll pane holds its content only once it has a skin
        heading.requestFocus();
    }

    private static List<Sequence.Slide> slides(Progress progress) {
        String text = progress.preferences().getOrDefault(KEY, "");
        return text.isEmpty()
                ? List.of()
                : SequenceFile.parse(text, say("sequence.own")).slides();
    }

    /** Edits the saved slides. The edit may be applied again, to slides that another window has saved. */
    private static void edit(Host host, Consumer<List<Sequence.Slide>> edit) {
        host.store().update(progress -> {
            List<Sequence.Slide> slides = new ArrayList<>(slides(progress));
            edit.accept(slides);
            return slides.size() > SequenceFile.MAX_SLIDES
                    ? progress
                    : progress.preferring(KEY, slides.isEmpty() ? "" : SequenceFile.text(new Sequence(slides)));
        });
    }

    static void save(Host host) {
        Choosers.save(host, say("sequence.save"), "sequence.json").ifPresent(path -> {
            try {
                SequenceFile.save(new Sequence(slides(host)), path);
                host.overlays().notice(say("saved", path));
            } catch (BadInput e) {
                host.report(e);
            }
        });
    }

    private static void add(Host host, Sequence.Slide slide) {
        int count = slides(host).size();
        edit(host, slides -> slides.add(slide));
        host.overlays()
                .notice(
                        count < SequenceFile.MAX_SLIDES
                                ? say("sequence.added", count + 1)
                                : say("sequence.full", count));
    }
}
