package org.swarmschool.ui.editor;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import org.swarmschool.lab.Opening;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Run;
import org.swarmschool.ui.bench.Offer;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.SlideForm;
import org.swarmschool.ui.parts.Widgets;

/** Keeps the workbench and a page's scene alike: shows the page, and reads off what the teacher has on the screen. */
final class PageScene {
    private final Host host;
    private final Workbench bench;
    /** What was put on the screen, which a change of words does not disturb. */
    private List<Object> shown = List.of();

    PageScene(Host host, Workbench bench) {
        this.host = host;
        this.bench = bench;
    }

    void show(Page page) {
        List<Object> wanted =
                List.of(page.id(), page.setup(), page.controls(), page.plots(), page.speed(), page.tools());
        if (!wanted.equals(shown)) {
            shown = wanted;
            bench.openToEdit(
                    Opening.of(page.setup()).playing(page.plays(), page.speed()),
                    new Offer(
                            false,
                            page.controls(),
                            true,
                            page.plots(),
                            List.of(),
                            page.large(),
                            page.tools().buttons()));
        }
    }

    /** The next {@link #show} starts the page afresh. */
    void forget() {
        shown = List.of();
    }

    /** The runs on the screen, each with its present settings from the start. */
    List<Run> runs(Page page) {
        return read(page, false)
                .map(scene -> scene.setup().runs())
                .orElse(page.setup().runs());
    }

    int step() {
        return bench.session().frame().map(frame -> frame.first().step()).orElse(0);
    }

    /** What is on the screen, if the page shows something else. */
    Optional<Sequence.Slide> changed(Page page) {
        return read(page, false)
                .filter(scene -> !scene.equals(
                        new Sequence.Slide("", page.setup(), page.controls(), page.plots(), page.speed())));
    }

    /** With {@code atStep}, the page will open where the run stands now. Otherwise it opens where it did. */
    Optional<Sequence.Slide> read(Page page, boolean atStep) {
        return bench.session().savedSetup().map(now -> {
            Setup was = page.setup();
            Setup setup = atStep
                    ? now
                    : now.showing(fromStart(now.run(), was, now), now.twin().map(twin -> fromStart(twin, was, now)))
                            .at(was.step());
            List<Parameter<?>> controls = !now.run().model().equals(was.run().model())
                    ? Sequence.Slide.of(setup).controls()
                    : page.controls().stream()
                            .filter(each -> each instanceof RuleText
                                    || setup.runs().stream()
                                            .anyMatch(run ->
                                                    run.start().parameters().contains(each)))
                            .toList();
            Sequence.Slide seen = bench.slide("", setup, bench.session().frame().orElseThrow());
            return new Sequence.Slide("", setup, controls, bench.session().plots(), seen.speed());
        });
    }

    /** A slider that was moved in mid-run counts from the start. The page's own changes in mid-run stay. */
    private static Run fromStart(Run run, Setup page, Setup now) {
        return page.runs().stream().anyMatch(own -> own.changes().equals(run.changes()))
                ? run
                : run.restartedFrom(now.step());
    }

    /** Asks which sliders and plots the page has, and where it opens. */
    void choose(Page page, Consumer<Sequence.Slide> chosen) {
        Sequence.Slide fromStart = read(page, false).orElseThrow();
        Sequence.Slide here = read(page, true).orElseThrow();
        SlideForm form =
                new SlideForm(fromStart, bench.session().frame().orElseThrow().sides());
        Widgets.show(form.getChildren().get(0), false); // the page's title is edited in its place
        CheckBox later = Widgets.named(
                new CheckBox(tr("Open the page at step {0}", here.setup().step())), "open-at-step");
        Widgets.show(later, here.setup().step() != page.setup().step());
        Runnable keep = () -> {
            Sequence.Slide ticked = form.slide();
            host.overlays().closeDialog();
            chosen.accept(new Sequence.Slide(
                    "",
                    (later.isSelected() ? here : fromStart).setup(),
                    ticked.controls(),
                    ticked.plots(),
                    ticked.speed()));
        };
        host.overlays()
                .dialog(
                        tr("Sliders and plots"),
                        Widgets.scrolling(Widgets.styled(Widgets.column(form, later), "scene-form")),
                        Widgets.button(say("cancel"), host.overlays()::closeDialog),
                        Widgets.named(Widgets.button(tr("Keep this scene"), keep, Styles.ACCENT), "confirm"));
    }
}
