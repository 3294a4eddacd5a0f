package org.swarmschool.ui.lab;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.drawing.Chart;
import org.swarmschool.export.Caption;
import org.swarmschool.export.CsvStyle;
import org.swarmschool.export.Motif;
import org.swarmschool.export.SweepCsv;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lab.Effort;
import org.swarmschool.lab.Evidence;
import org.swarmschool.lab.Frame;
import org.swarmschool.lab.Opening;
import org.swarmschool.lab.Replay;
import org.swarmschool.lab.SpeedDensity;
import org.swarmschool.lab.Subject;
import org.swarmschool.lab.Sweep;
import org.swarmschool.lab.SweepBook;
import org.swarmschool.lab.SweepMap;
import org.swarmschool.lab.SweepPlot;
import org.swarmschool.lab.SweepResults;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Setup;
import org.swarmschool.lesson.SweepPlan;
import org.swarmschool.models.Model;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Metric;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Script;
import org.swarmschool.sim.Settings;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.Notes;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.export.ExportDialog;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.JobBar;
import org.swarmschool.ui.parts.Widgets;

/** Varies one or two parameters of the run on the workbench, and plots the results beside the scene as they come. */
public final class SweepDialog {
    private final Host host;
    private final Session session;
    private Subject base;
    private final List<Frame.Side> sides;
    private final SweepForm form;
    private final SweepView view;
    private final SweepMapView map;
    private final JobBar job;
    private final Label fixed = Widgets.text("", "muted");
    private final Label credit = Widgets.text(tr(SpeedDensity.CREDIT), "muted", "small");
    private final Button run = Widgets.named(
            Widgets.button(say("sweep.go"), Material2MZ.PLAY_ARROW, this::run, Styles.ACCENT), "sweep-run");
    private final Button forget =
            Widgets.named(Widgets.button(say("sweep.forget"), this::forget, Styles.FLAT), "sweep-forget");
    private final Button csv = Widgets.named(Widgets.button(say("sweep.csv"), this::saveCsv), "sweep-csv");
    private final ComboBox<CsvStyle> csvStyle = Widgets.named(ExportDialog.csvChoice(), "sweep-csv-style");
    private final Button export = Widgets.named(Widgets.button(say("sweep.export"), this::export), "sweep-export");

    private final Button note = Widgets.named(Widgets.button(tr("Add to the notebook"), this::note), "sweep-note");

    /** The sweep under way, or one that was cancelled. Only complete sweeps are added to the {@link SweepBook}. */
    private Optional<SweepResults> unfinished = Optional.empty();

    private SweepDialog(Host host, Session session, Subject subject, SweepPlan plan) {
        this.host = host;
        this.session = session;
        base = new Subject(subject.model(), subject.run().withSeed(1));
        sides = session.frame().map(Frame::sides).orElse(List.of());
        form = new SweepForm(host, base, plan, this::plot, run);
        view = new SweepView(host, this::openRun);
        map = new SweepMapView(host, this::openCell);
        job = new JobBar(host);
        job.busy().addListener((property, was, now) -> plot());
    }

    /** For the run that the controls work on, with the settings that it has now. */
    public static void show(Host host, Session session) {
        session.frame().ifPresent(frame -> {
            Subject subject =
                    present(session, frame, model -> !(model instanceof Replay)).orElseGet(SpeedDensity::simulation);
            new SweepDialog(host, session, subject, suggestion(subject, host.sweeps())).open();
        });
    }

    /** Filled in from a lesson's page, and running. What the student has changed on the page counts. */
    public static void run(Host host, Session session, Page page, SweepPlan plan) {
        run(host, session, page.setup().run(), plan);
    }

    /** Filled in and running, for the run on the workbench if that is of this run's model. Internal. */
    public static void run(Host host, Session session, Run base, SweepPlan plan) {
        Subject own = Subject.of(base);
        Subject subject = session.frame()
                .flatMap(frame -> present(session, frame, own.model()::equals))
                .orElse(own);
        SweepDialog dialog = new SweepDialog(host, session, subject, plan);
        dialog.open();
        dialog.run();
    }

    private static Optional<Subject> present(Session session, Frame frame, Predicate<Model<?>> wanted) {
        return Stream.concat(Stream.of(session.edited(frame)), frame.sides().stream())
                .filter(side -> wanted.test(side.model()))
                .map(side -> new Subject(side.model(), side.run().restartedFrom(side.step())))
                .findFirst();
    }

    /**
     * The sweep to suggest: this model's last sweep, or else density against speed, or else its first numeric parameter
     * against its first metric.
     */
    private static SweepPlan suggestion(Subject subject, SweepBook book) {
        Model<?> model = subject.model();
        Settings settings = subject.run().start();
        Optional<Parameter<?>> density = SpeedDensity.densityParameter(subject);
        Metric metric = book.plotted()
                .filter(model.metrics(settings)::contains)
                .or(() -> density.flatMap(any -> SpeedDensity.speedMetric(model)))
                .or(() -> settings.script().flatMap(Script::mainMetric))
                .orElse(model.metrics().get(0));
        Parameter<?> parameter = density.orElseGet(() -> model.parameters(settings).stream()
                .filter(each -> Sweep.canVary(each) && each.mattersUnder(settings))
                .min(Comparator.comparing(each -> !(each instanceof Quantity)))
                .orElseThrow());
        return book.last(sweep -> sweep.base().model().equals(model)
                        && sweep.varied(0).parameters().stream()
                                .allMatch(each ->
                                        model.parameters(settings).contains(each) && each.mattersUnder(settings)))
                .map(SweepResults::sweep)
                .map(last -> last.plan(metric))
                .orElseGet(() -> new SweepPlan(
                        parameter,
                        Sweep.suggestedValues(parameter, settings),
                        3,
                        model.preset(subject.run().preset()).steps(),
                        metric));
    }

    private void open() {
        view.setMinHeight(17 * host.look().get().fontSize());
        view.setPrefHeight(view.getMinHeight());
        map.setMinHeight(view.getMinHeight());
        map.setPrefHeight(view.getMinHeight());
        FlowPane buttons = Widgets.styled(new FlowPane(note, export, csv, csvStyle, forget), "tools");
        ScrollPane content = Widgets.scrolling(Widgets.styled(
                Widgets.column(fixed, form, Widgets.growing(view), Widgets.growing(map), credit, job, buttons),
                "tool"));
        content.setFitToHeight(true);
        host.beside("sweep", say("sweep.title"), content, job::abandon);
        plot();
        run.requestFocus();
    }

    private void run() {
        try {
            session.pause();
            base = session.frame()
                    .flatMap(frame -> present(session, frame, base.model()::equals))
                    .map(now -> new Subject(now.model(), now.run().withSeed(1)))
                    .orElse(base);
            Sweep sweep = form.sweep(base);
            List<String> notes = form.notes(sweep);
            unfinished = Optional.of(new SweepResults(sweep, List.of()));
            AtomicReference<@Nullable SweepResults> news = new AtomicReference<>();
            job.start(
                    effort -> sweep.perform(Workers.ALL, effort, soFar -> {
                        if (news.getAndSet(soFar) == null) {
                            Platform.runLater(() -> hear(Objects.requireNonNull(news.getAndSet(null)), effort));
                        }
                    }),
                    results -> finish(results, notes));
        } catch (BadInput e) {
            job.cancel();
            job.complain(e);
        }
    }

    private void hear(SweepResults soFar, Effort of) {
        if (!of.isCancelled()) {
            unfinished = Optional.of(soFar);
            plot();
        }
    }

    private void finish(SweepResults results, List<String> notes) {
        unfinished = Optional.empty();
        host.sweeps().keep(results);
        session.redraw();
        job.tell(notes.isEmpty() ? say("sweep.done", results.sweep().runs()) : String.join(" ", notes));
        plot();
    }

    private Optional<SweepPlot> shown() {
        return Optional.of(host.sweeps().of(form.parameter(), unfinished))
                .filter(sweeps -> !sweeps.isEmpty() && form.second().isEmpty())
                .map(sweeps -> new SweepPlot(sweeps, form.metric()));
    }

    /** The newest sweep of the two parameters that are chosen. */
    private Optional<SweepResults> mapped() {
        Predicate<Sweep> chosen = sweep -> form.second().isPresent()
                && sweep.parameter().equals(form.parameter())
                && sweep.second().map(SweepPlan.Varied::parameter).equals(form.second());
        return unfinished
                .filter(results -> chosen.test(results.sweep()))
                .or(() -> host.sweeps().last(chosen));
    }

    private Chart chart(SweepPlot plot) {
        return plot.chart(SpeedDensity.recorded(sides));
    }

    private void plot() {
        Optional<SweepPlot> plot = shown();
        host.sweeps().plot(form.metric());
        fixed.setText(unvaried(base));
        view.show(plot, plot.map(this::chart));
        mapped().ifPresent(results -> map.show(results, form.metric()));
        Widgets.show(map, mapped().isPresent());
        Widgets.show(view, !map.isVisible());
        Widgets.show(credit, plot.filter(SweepPlot::isSpeedAgainstDensity).isPresent());
        Widgets.show(
                forget,
                !job.busy().get()
                        && plot.filter(each -> each.sweeps().size() > 1).isPresent());
        Widgets.show(note, host.keepsProgress());
        note.setDisable(whole().isEmpty());
        Stream.of(csvStyle, csv, export)
                .forEach(button -> button.setDisable(job.busy().get() || (plot.isEmpty() && !map.isVisible())));
    }

    private String unvaried(Subject subject) {
        return Caption.settings(
                subject,
                each -> !each.equals(form.parameter()) && !form.second().equals(Optional.of(each)));
    }

    private void forget() {
        host.sweeps().forgetEarlier(form.parameter());
        unfinished = Optional.empty();
        run.requestFocus();
        plot();
    }

    private void openCell(int cell) {
        mapped().map(SweepResults::sweep)
                .ifPresent(sweep -> openRun(sweep, cell, sweep.base().run().seed()));
    }

    private void openRun(SweepPlot.Dot dot) {
        openRun(dot.of().sweep(), dot.row().value(), dot.row().seed());
    }

    /** Opens one run of the sweep. A recording that is open stays beside it. */
    private void openRun(Sweep sweep, int value, long seed) {
        Stream<Subject> recordings = sides.stream()
                .map(Frame.Side::subject)
                .filter(each -> each.model() instanceof Replay)
                .limit(1);
        session.visit(Opening.of(
                Stream.concat(recordings, Stream.of(sweep.subject(value, seed))).toArray(Subject[]::new)));

        host.overlays().notice(say("sweep.opened", sweep.describe(value), seed));
    }

    /** The sweep that is shown, if all its runs have been made. */
    private Optional<SweepResults> whole() {
        return shown().map(SweepPlot::newest)
                .or(this::mapped)
                .filter(results -> results.finished().size() == results.sweep().runs());
    }

    private void note() {
        whole().ifPresent(results -> {
            String title = tr(
                    "{0} against {1}", form.metric().label(), form.parameter().label());
            host.store()
                    .insertNote(
                            Integer.MAX_VALUE,
                            Notes.fresh(title, false, Evidence.ofSweep(results, form.metric())),
                            Optional.empty());
            job.tell(tr("The sweep is in your notebook."));
        });
    }

    private void saveCsv() {
        shown().map(SweepPlot::newest)
                .or(this::mapped)
                .ifPresent(results -> Choosers.save(
                                host,
                                say("sweep.csv"),
                                base.model().id() + "-" + form.parameter().key() + ".csv")
                        .ifPresent(path -> {
                            try {
                                OutputFile.write(path, out -> SweepCsv.write(results, csvStyle.getValue(), out));
                                job.tell(say("saved", path));
                            } catch (BadInput e) {
                                job.complain(e);
                            }
                        }));
    }

    /** What a picture of the sweep carries. */
    private Setup remembered(Sweep sweep) {
        return Setup.of(sweep.base().run()).swept(sweep.plan(form.metric()));
    }

    private void export() {
        mapped().ifPresent(results -> {
            Sweep sweep = results.sweep();
            String caption = say("sweep.caption", unvaried(sweep.base()), sweep.seeds(), sweep.steps());
            ExportDialog.show(
                    host,
                    new Motif.Fixed(SweepMap.of(results, form.metric()), List.of(caption)),
                    remembered(sweep),
                    host.overlays()::closeDialog);
        });
        shown().ifPresent(plot -> {
            List<String> caption = new ArrayList<>();
            plot.sweeps().stream()
                    .map(SweepResults::sweep)
                    .forEach(sweep ->
                            caption.add(say("sweep.caption", unvaried(sweep.base()), sweep.seeds(), sweep.steps())));
            if (plot.isSpeedAgainstDensity()) {
                caption.add(SpeedDensity.CREDIT);
            }
            ExportDialog.show(
                    host,
                    new Motif.Fixed(chart(plot), caption),
                    remembered(plot.newest().sweep()),
                    host.overlays()::closeDialog);
        });
    }
}
