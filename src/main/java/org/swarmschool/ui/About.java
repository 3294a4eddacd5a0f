package org.swarmschool.ui;

import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import org.swarmschool.files.TextFile;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.ui.parts.MarkdownView;
import org.swarmschool.ui.parts.Widgets;

/** The About box: the version, the documents that the models come from, and the libraries' licences. */
final class About {
    private About() {}

    static Image icon() {
        return new Image(
                Objects.requireNonNull(About.class.getResource("icon.png")).toExternalForm());
    }

    static void show(Shell shell) {
        ImageView icon = new ImageView(icon());
        icon.setFitWidth(64);
        icon.setPreserveRatio(true);
        String sources = Catalogue.MODELS.stream()
                .collect(Collectors.groupingBy(
                        Model::source,
                        LinkedHashMap::new,
                        Collectors.mapping(model -> model.title(), Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(source -> "- *" + source.getValue() + ".* " + source.getKey() + "\n")
                .collect(Collectors.joining("", "**" + say("about.sources") + "**\n\n", "\n"));
        VBox content = Widgets.column(
                Widgets.row(
                        icon,
                        new VBox(
                                Widgets.text(say("name") + " " + Launch.version(), "strong"),
                                Widgets.text(say("about.licence"), "muted"),
                                Widgets.text(say("language.note"), "muted"))),
                new MarkdownView(shell, sources + tr(credits()), Map.of()));
        shell.overlays().dialog(say("menu.about"), Widgets.scrolling(Widgets.styled(content, "reading")));
    }

    static String credits() {
        try (InputStream in = Objects.requireNonNull(About.class.getResourceAsStream("credits.md"))) {
            return TextFile.decode(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
