package org.swarmschool.ui.export;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.export.Backdrop;
import org.swarmschool.export.CsvStyle;
import org.swarmschool.export.Film;
import org.swarmschool.export.LivePage;
import org.swarmschool.export.Motif;
import org.swarmschool.export.PictureFormat;
import org.swarmschool.export.PictureSize;
import org.swarmschool.export.PictureStyle;
import org.swarmschool.export.Png;
import org.swarmschool.export.RunCsv;
import org.swarmschool.export.Stretch;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lab.Effort;
import org.swarmschool.lab.Frame;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Workers;
import org.swarmschool.ui.bench.Session;
import org.swarmschool.ui.bench.Workbench;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.JobBar;
import org.swarmschool.ui.parts.Pictures;
import org.swarmschool.ui.parts.Widgets;

/** Saves or copies a picture, a film or a table of what is on the workbench, with a preview. */
public final class ExportDialog {
    /**
     * The longest side, in pixels, of a picture that can be copied. It is limited because the clipboard keeps several
     * copies.
     */
    private static final int LARGEST_COPY = 4096;

    private static final PictureSize NOTE = new PictureSize(960, 540);

    private final Host host;
    private final Still still;
    private final ExportForm form;
    private final Preview preview;
    private final JobBar job;
    private final Button copy =
            Widgets.named(Widgets.button(say("export.copy"), Material2AL.CONTENT_COPY, this::copy), "export-copy");
    private final Button save = Widgets.named(
            Widgets.button(say("export.save"), Material2MZ.SAVE_ALT, this::save, Styles.ACCENT), "export-save");

    private ExportDialog(Host host, Still still, List<ExportItem> items, int lastStep) {
        this.host = host;
        this.still = still;
        form = new ExportForm(host, items, lastStep, this::refresh);
        double width = Math.max(
                160,
                Math.min(
                        760, host.overlays().getWidth() - 30 * host.look().get().fontSize()));
        preview = new Preview(
                host, width, Math.min(0.62 * width, 0.6 * host.overlays().getHeight()));
        job = new JobBar(host);
        form.disableProperty().bind(job.busy());
        job.busy().addListener((property, was, now) -> Stream.of(copy, save).forEach(button -> button.setDisable(now)));
    }

    /** For the workbench as it stands. Playback pauses first, so that the screen and the picture agree. */
    @Deprecated
    public static void show(Host host, Session session) {
        show(host, session, (setup, frame) -> Sequence.Slide.of(setup));
    }

    /** The same, where a live page begins with the workbench's own controls and plots. */
    public static void show(Host host, Workbench bench) {
        show(
                host,
                bench.session(),
                (setup, frame) -> bench.slide(frame.first().model().title(), setup, frame));
    }

    private static void show(Host host, Session session, BiFunction<Setup, Frame, Sequence.Slide> slide) {
        session.pause();
        session.whenCurrent(frame -> {
            Frame.Side first = frame.first();
            int lastStep = first.step() > 0
                    ? first.step()
                    : first.model().preset(first.run().preset()).steps();
            Still still = Still.of(session, frame);
            List<ExportItem> items = new ArrayList<>(
                    ExportItem.of(frame.sides(), session.camera().get(), session.plots()));
            still.setup()
                    .ifPresent(setup -> items.add(
                            session.plots().isEmpty() ? 2 : 3,
                            new ExportItem.Page(say("export.page"), "live", slide.apply(setup, frame), frame.sides())));
            new ExportDialog(host, still, items, lastStep).open(List.of());
        });
    }

    /** For one plot, from a dialog to which {@code back} returns. */
    public static void show(Host host, Motif.Fixed plot, Setup setup, Runnable back) {
        ExportItem only = new ExportItem.Picture(
                say("export.plot", plot.panel().title()), plot.panel().key(), plot);
        new ExportDialog(host, Still.of(setup), List.of(only), 0)
                .open(List.of(Widgets.named(Widgets.button(say("export.back"), back, Styles.FLAT), "export-back")));
    }

    /** A PNG of the scene for the notebook, with its caption and its setup. */
    public static byte[] note(Session session, Frame frame) {
        Still still = Still.of(session, frame);
        PictureStyle style = PictureStyle.of(NOTE, frame.first().drawing().theme(), Backdrop.THEME, true, true);
        return Png.bytes(
                still.compose(
                                session.plots().isEmpty()
                                        ? new Motif.Scene(session.camera().get())
                                        : new Motif.Figure(session.camera().get(), session.plots()),
                                style,
                                new Effort())
                        .image(),
                still.setup());
    }

    /** The choice of punctuation, for every dialog that saves CSV. */
    public static ComboBox<CsvStyle> csvChoice() {
        ComboBox<CsvStyle> choice = Widgets.dropDown(
                say("export.csv"), List.of(CsvStyle.values()), each -> say("export.csv." + each.name()));
        choice.setValue(CsvStyle.STANDARD);
        return choice;
    }

    private void open(List<Button> more) {
        ScrollPane controls = Widgets.unclipped(Widgets.scrolling(form));
        controls.setPrefViewportHeight(preview.getPrefHeight());
        HBox halves = Widgets.styled(new HBox(preview, controls), "export-halves");
        Runnable stop = () -> {
            job.abandon();
            preview.cancel();
        };
        host.overlays()
                .dialog(
                        say("export.title"),
                        Widgets.column(Widgets.growing(halves), job),
                        stop,
                        Stream.concat(more.stream(), Stream.of(copy, save)).toArray(Node[]::new));
        host.overlays().guardDialog(() -> !job.busy().get());
        refresh();
    }

    private void refresh() {
        ExportItem item = form.item();
        PictureStyle small = form.style().shrunk(preview.fit(form.style().size()));
        if (item instanceof ExportItem.Numbers table) {
            CsvStyle csv = form.csvStyle();
            preview.showText(() -> RunCsv.excerpt(table.subject(), table.tracks(), csv));
        } else {
            preview.showPicture(small.theme(), painter(small));
        }
        Widgets.show(
                copy,
                !(item instanceof ExportItem.Numbers || item instanceof ExportItem.Page)
                        && form.format() == PictureFormat.PNG);
        attempt(() -> job.tell(summary()));
        if (item instanceof ExportItem.Page) {
            LivePage page = form.page();
            Background.run(
                    "cautions",
                    page::cautions,
                    cautions -> {
                        if (form.item() instanceof ExportItem.Page
                                && !job.busy().get()) {
                            job.tell(summary() + " " + String.join(" ", cautions));
                        }
                    },
                    host);
        }
    }

    private String summary() {
        if (form.item() instanceof ExportItem.Page) {
            return say("export.about.page");
        }
        if (form.item() instanceof ExportItem.Numbers) {
            return say("export.about.table", form.stretch().count());
        }
        if (form.item() instanceof ExportItem.Picture picture && form.format().moves()) {
            Film film = still.film(picture.motif(), form.stretch(), form.style(), form.format());
            return say("export.about.film", film.frames(), Numbers.fixed(film.seconds(), 1));
        }
        return say(
                form.format() == PictureFormat.SVG
                        ? "export.about.svg"
                        : still.setup().isPresent() ? "export.about.png" : "export.about.recording");
    }

    /** Does the part that needs the window's thread now, and returns a function that does the rest. */
    private Function<Effort, BufferedImage> painter(PictureStyle style) {
        if (form.item() instanceof ExportItem.Picture picture) {
            return effort -> still.compose(picture.motif(), style, effort).image();
        }
        if (form.item() instanceof ExportItem.Page) {
            return effort -> still.compose(new Motif.Scene(still.opening().camera()), style, effort)
                    .image();
        }
        ScreenPicture screen = ScreenPicture.take(
                host,
                style.size(),
                new Dimension2D(host.overlays().getWidth(), host.overlays().getHeight()),
                false);
        return effort -> screen.finish();
    }

    private void copy() {
        attempt(() -> {
            if (form.style().size().longest() > LARGEST_COPY) {
                throw new BadInput(say("export.copy.large", LARGEST_COPY));
            }
            PictureStyle style = form.styleToCopy();
            boolean filled = form.item() instanceof ExportItem.Picture
                    && style.backdrop() != form.style().backdrop();
            job.start(painter(style), image -> {
                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, Pictures.of(image)));
                job.tell(say(filled ? "export.copied.filled" : "export.copied"));
            });
        });
    }

    private void save() {
        attempt(() -> {
            job.tell(summary()); // refuses an impossible export before asking for a file name
            String ending = form.item() instanceof ExportItem.Numbers
                    ? ".csv"
                    : form.item() instanceof ExportItem.Page
                            ? LivePage.ENDING
                            : form.format().ending();
            String name = still.opening().subjects().get(0).model().id() + "-"
                    + form.item().key() + ending;
            Choosers.save(host, say("export.title"), name).ifPresent(this::saveAs);
        });
    }

    private void saveAs(Path path) {
        BiConsumer<OutputFile, Effort> writer = writer();
        job.start(
                effort -> {
                    try (OutputFile file = OutputFile.open(path)) {
                        writer.accept(file, effort);
                        effort.check();
                        file.commit();
                    }
                    return path;
                },
                saved -> job.tell(say("saved", saved)));
    }

    private BiConsumer<OutputFile, Effort> writer() {
        PictureStyle style = form.style();
        PictureFormat format = form.format();
        if (form.item() instanceof ExportItem.Page) {
            LivePage page = form.page();
            return (file, effort) -> file.append(page::write);
        }
        if (form.item() instanceof ExportItem.Numbers table) {
            Stretch stretch = form.stretch();
            CsvStyle csv = form.csvStyle();
            return (file, effort) -> RunCsv.write(table.subject(), table.tracks(), stretch, csv, file, effort);
        }
        if (form.item() instanceof ExportItem.Picture picture && format.moves()) {
            Film film = still.film(picture.motif(), form.stretch(), style, format);
            return (file, effort) -> file.append(out -> film.write(out, Workers.ALL, effort));
        }
        if (form.item() instanceof ExportItem.Picture picture) {
            return (file, effort) -> file.append(
                    out -> still.compose(picture.motif(), style, effort).write(format, still.setup(), out));
        }
        Function<Effort, BufferedImage> screen = painter(style);
        return (file, effort) -> file.append(out -> Png.write(screen.apply(effort), still.setup(), out));
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (BadInput e) {
            job.complain(e);
        }
    }
}
