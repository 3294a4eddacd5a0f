package org.swarmschool.ui.export;

import static org.swarmschool.sim.Words.say;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.Backdrop;
import org.swarmschool.export.CsvStyle;
import org.swarmschool.export.LivePage;
import org.swarmschool.export.Motif;
import org.swarmschool.export.PictureFormat;
import org.swarmschool.export.PictureSize;
import org.swarmschool.export.PictureStyle;
import org.swarmschool.export.Stretch;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Run;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.NumberField;
import org.swarmschool.ui.parts.Widgets;

/** The export dialog's controls. Each shows only where it applies. */
final class ExportForm extends VBox {
    private final Count stepRange = Parameter.named(say("export.step"), "").count(0, Run.MAX_STEPS, 0);
    private final Count everyRange = Parameter.named(say("export.every"), "").count(1, Run.MAX_STEPS, 1);
    private static final PictureSize SLIDE = new PictureSize(1920, 1080);
    private static final PictureSize VIDEO = new PictureSize(1280, 720);
    private static final PictureSize SMALL = new PictureSize(800, 450);
    private static final List<PictureSize> SIZES = List.of(
            SMALL,
            VIDEO,
            SLIDE,
            new PictureSize(3840, 2160),
            new PictureSize(1600, 1200),
            new PictureSize(2000, 2000),
            new PictureSize(7680, 4320));

    private final ComboBox<ExportItem> what;
    private final ComboBox<PictureFormat> format = Widgets.named(
            Widgets.dropDown(say("export.format"), List.of(), each -> say("export.format." + each.name())),
            "export-format");
    private final ComboBox<Ground> ground = Widgets.named(
            Widgets.dropDown(
                    say("export.background"),
                    List.of(Ground.values()),
                    each -> say("export.background." + each.name())),
            "export-background");
    private final CheckBox legend = Widgets.named(new CheckBox(say("export.legend")), "export-legend");
    private final CheckBox caption = Widgets.named(new CheckBox(say("export.caption")), "export-caption");
    private final NumberField size;
    private final NumberField from;
    private final NumberField to;
    private final NumberField every;
    private final VBox sizePart;
    private final VBox lookPart = Widgets.column(
            Widgets.field(say("export.background"), ground), Widgets.styled(Widgets.row(legend, caption), "wide"));
    private final VBox formatPart = Widgets.field(say("export.format"), format);
    private final ComboBox<CsvStyle> csv = Widgets.named(ExportDialog.csvChoice(), "export-csv");
    private final VBox csvPart = Widgets.field(say("export.csv"), csv);
    private final HBox stepsPart;
    private final Runnable onChange;
    private final Optional<PageForm> pagePart;
    private PictureSize pixels = SLIDE;
    private boolean sized;

    /** A theme on a backdrop. */
    private enum Ground {
        LIGHT(Theme.LIGHT, Backdrop.THEME),
        DARK(Theme.DARK, Backdrop.THEME),
        WHITE(Theme.LIGHT, Backdrop.WHITE),
        CLEAR_LIGHT(Theme.LIGHT, Backdrop.TRANSPARENT),
        CLEAR_DARK(Theme.DARK, Backdrop.TRANSPARENT);

        private final Theme theme;
        private final Backdrop backdrop;

        Ground(Theme theme, Backdrop backdrop) {
            this.theme = theme;
            this.backdrop = backdrop;
        }
    }

    ExportForm(Host host, List<ExportItem> items, int lastStep, Runnable onChange) {
        this.onChange = onChange;
        getStyleClass().addAll("stack", "export-form");
        what = Widgets.named(Widgets.dropDown(say("export.what"), items, ExportItem::label), "export-what");
        size = Widgets.named(
                new NumberField(host, say("export.size"), text -> resize(PictureSize.parse(say("export.size"), text))),
                "export-size");
        from = stepField(host, "from", stepRange, 0);
        to = stepField(host, "to", stepRange, lastStep);
        every = stepField(host, "every", everyRange, 1);
        MenuButton usual = Widgets.unclipped(new MenuButton(say("export.sizes")));
        SIZES.forEach(each -> usual.getItems().add(Widgets.item(each.toString(), () -> resize(each))));
        size.setMaxWidth(Double.MAX_VALUE);
        sizePart = Widgets.field(say("export.size"), Widgets.row(Widgets.growing(size), usual));
        stepsPart = Widgets.row(
                Widgets.field(say("export.from"), from),
                Widgets.field(say("export.to"), to),
                Widgets.field(say("export.every"), every));
        getChildren()
                .addAll(Widgets.field(say("export.what"), what), formatPart, csvPart, sizePart, lookPart, stepsPart);
        pagePart = items.stream()
                .filter(ExportItem.Page.class::isInstance)
                .findFirst()
                .map(item -> new PageForm(host, (ExportItem.Page) item));
        pagePart.ifPresent(getChildren()::add);
        what.setValue(items.get(0));
        ground.setValue(host.look().get().theme() == Theme.DARK ? Ground.DARK : Ground.LIGHT);
        legend.setSelected(true);
        offerFormats();
        arrange();
        what.valueProperty().addListener((property, was, now) -> offerFormats());
        Stream.of(
                        what.valueProperty(),
                        format.valueProperty(),
                        csv.valueProperty(),
                        ground.valueProperty(),
                        legend.selectedProperty(),
                        caption.selectedProperty())
                .forEach(value -> value.addListener((property, was, now) -> {
                    arrange();
                    onChange.run();
                }));
    }

    private NumberField stepField(Host host, String key, Count range, int value) {
        NumberField field = new NumberField(host, say("export." + key), text -> {
            range.parse(text);
            Platform.runLater(onChange);
        });
        field.showValue(range.format(value));
        return Widgets.named(field, "export-" + key);
    }

    private void resize(PictureSize next) {
        pixels = next;
        sized = true;
        size.showValue(next.toString());
        onChange.run();
    }

    private void offerFormats() {
        PictureFormat before = format();
        List<PictureFormat> formats = Stream.of(PictureFormat.values())
                .filter(each -> each == PictureFormat.PNG
                        || (item() instanceof ExportItem.Picture picture
                                && !(each.moves() && picture.motif() instanceof Motif.Fixed)))
                .toList();
        format.getItems().setAll(formats);
        format.setValue(formats.contains(before) ? before : PictureFormat.PNG);
    }

    /** Until the user gives a size, it is one that suits the format. */
    private void arrange() {
        boolean table = item() instanceof ExportItem.Numbers;
        boolean page = item() instanceof ExportItem.Page;
        pagePart.ifPresent(part -> Widgets.show(part, page));
        Widgets.show(formatPart, !table && !page);
        Widgets.show(csvPart, table);
        Widgets.show(sizePart, !table && !page);
        Widgets.show(lookPart, item() instanceof ExportItem.Picture);
        Widgets.show(stepsPart, table || format().moves());
        if (!sized) {
            pixels = format() == PictureFormat.GIF ? SMALL : format() == PictureFormat.MP4 ? VIDEO : SLIDE;
        }
        size.showValue(pixels.toString());
    }

    ExportItem item() {
        return what.getValue();
    }

    PictureFormat format() {
        return Objects.requireNonNullElse(format.getValue(), PictureFormat.PNG);
    }

    LivePage page() {
        return pagePart.orElseThrow().page();
    }

    CsvStyle csvStyle() {
        return csv.getValue();
    }

    /** The look for the clipboard. On Windows that drops transparency, and the picture would paste on black. */
    PictureStyle styleToCopy() {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        return style(
                switch (ground.getValue()) {
                    case CLEAR_LIGHT -> windows ? Ground.WHITE : Ground.CLEAR_LIGHT;
                    case CLEAR_DARK -> windows ? Ground.DARK : Ground.CLEAR_DARK;
                    default -> ground.getValue();
                });
    }

    PictureStyle style() {
        return style(ground.getValue());
    }

    private PictureStyle style(Ground on) {
        return PictureStyle.of(pixels, on.theme, on.backdrop, legend.isSelected(), caption.isSelected());
    }

    Stretch stretch() {
        return new Stretch(
                stepRange.parse(from.getText()), stepRange.parse(to.getText()), everyRange.parse(every.getText()));
    }
}
