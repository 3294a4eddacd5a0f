package org.swarmschool.ui.editor;

import static org.swarmschool.sim.Words.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.swarmschool.editing.Draft;
import org.swarmschool.editing.PagePart;
import org.swarmschool.files.TextFile;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.ui.parts.Widgets;

/** The fields of one page, or of the lesson as a whole. */
final class PageWords {
    private static final int MOST_PICTURE = 5 << 20;

    private PageWords() {}

    static List<Node> ofPage(Fields fields, String page) {
        List<Node> nodes = new ArrayList<>(List.of(
                fields.heading(List.of(page), tr("The page’s title"), "title"),
                fields.body(List.of(page), tr("What should students look at? $…$ makes an equation."))));
        PagePart.of(fields.editor().draft(), page).forEach(part -> nodes.add(new PartCard(fields, part)));
        return nodes;
    }

    static List<Node> ofLesson(Fields fields) {
        Draft draft = fields.editor().draft();
        String minutes = Integer.toString(fields.editor().lesson().minutes());
        List<Node> nodes = new ArrayList<>(List.of(
                fields.heading(List.of(), tr("The lesson’s title"), "title"),
                fields.body(List.of(), tr("One sentence for its card")),
                Widgets.field(
                        tr("Minutes"),
                        fields.plain("minutes", tr("Minutes"), minutes, PageWords::withMinutes)
                                .inOneLine())));
        List.of(
                        Map.entry("goals", tr("Goals")),
                        Map.entry("source", tr("Source")),
                        Map.entry("teacher", tr("Notes for the teacher")))
                .forEach(part -> nodes.add(
                        Widgets.field(part.getValue(), fields.body(List.of(part.getKey()), part.getValue()))));
        draft.words().paths().stream()
                .filter(path ->
                        path.size() == 2 && List.of("read-more", "glossary").contains(path.get(0)))
                .forEach(path -> nodes.add(Widgets.styled(
                        new VBox(
                                Widgets.row(
                                        Widgets.growing(fields.heading(path, tr("A heading"), "asks")),
                                        fields.bin("delete-" + path.get(1), was -> was.withoutSection(path))),
                                fields.body(path, tr("Its text"))),
                        "inset",
                        "part")));
        draft.files()
                .translations()
                .forEach(file -> nodes.add(fields.button(
                        "delete-translation",
                        tr("Delete the translation {0}", file),
                        was -> new Draft(was.files().without(List.of(file))))));
        nodes.add(Widgets.text(
                tr("Each change is saved at once, in {0}", fields.editor().path()), "muted", "small"));
        return nodes;
    }

    /** Puts a picture at the end of a page's text. Its file's name stands as its description, to be reworded. */
    static Draft withPicture(Draft draft, String page, Path file) {
        byte[] bytes = TextFile.bytes(file, MOST_PICTURE);
        String name = draft.freeName(String.valueOf(file.getFileName()), bytes);
        if (!name.matches("(?i).*\\.(png|jpe?g|svg)")) {
            throw new BadInput(tr(
                    "The picture {0} must be a PNG, JPEG or SVG file that lies directly in the lesson's folder.",
                    Names.quote(name)));
        }
        String link = "![" + name.substring(0, name.lastIndexOf('.')).replaceAll("[-_]+", " ") + "](" + name + ")";
        return draft.withFile(name, bytes)
                .withBody(List.of(page), "", draft.words().body(List.of(page)) + "\n\n" + link);
    }

    private static Draft withMinutes(Draft draft, String text) {
        return draft.withJson(
                json -> json.addProperty("minutes", (int) Numbers.parse(text).orElse(0)));
    }
}
