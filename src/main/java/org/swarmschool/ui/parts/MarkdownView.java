package org.swarmschool.ui.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Separator;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import org.commonmark.node.Image;
import org.jspecify.annotations.Nullable;
import org.swarmschool.lesson.Illustrations;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.sim.BadInput;

/** A lesson's prose. A link to a glossary term opens a bubble; one to the web opens the browser. */
public final class MarkdownView extends VBox {

    private final Host host;
    private final Map<String, Lesson.Term> terms;
    private final Optional<Illustrations> pictures;

    /** {@code terms} are the lesson's own, beside the course's. */
    public MarkdownView(Host host, String markdown, Map<String, Lesson.Term> terms) {
        this(host, markdown, terms, Optional.empty());
    }

    /** With the lesson's own terms and pictures. Internal. */
    public MarkdownView(Host host, String markdown, Lesson lesson) {
        this(host, markdown, lesson.glossary(), Optional.of(lesson.pictures()));
    }

    private MarkdownView(Host host, String markdown, Map<String, Lesson.Term> terms, Optional<Illustrations> pictures) {
        this.pictures = pictures;
        this.host = host;
        this.terms = terms;
        getStyleClass().add("prose");
        setMinWidth(0);
        Markup.write(markdown, new Nodes());
    }

    private final class Nodes implements Markup.Painter {
        private final List<String> styles = new ArrayList<>(List.of("words"));
        private VBox into = MarkdownView.this;

        /** The number of the list's first item, or -1 for bullets. */
        private int first = -1;

        private GridPane table = new GridPane();
        private int row;
        private int column;

        /** Counts the letters of a cell. A column's share of the width follows its longest cell. */
        private int letters;

        private TextAlignment alignment = TextAlignment.LEFT;

        /** What is done to each piece of a line. */
        private Consumer<Node> adorn = node -> {};

        /** Where words go on; none after a block. */
        private @Nullable TextFlow line;

        @Override
        public void part(Markup.Part part, Runnable content) {
            switch (part) {
                case PARAGRAPH -> {
                    content.run();
                    line = null;
                }
                case BULLETS, NUMBERS -> numbers(part == Markup.Part.NUMBERS ? 1 : -1, content);
                case ITEM -> {
                    VBox item = Widgets.growing(new VBox());
                    item.setMinWidth(0);
                    String marker = first >= 0 ? (into.getChildren().size() + first) + "." : "•";
                    addBlock(Widgets.styled(new HBox(Widgets.word(marker, "marker"), item), "item"));
                    fill(item, content);
                }
                case EMPHASIS, STRONG, STRUCK -> styled(part.name().toLowerCase(Locale.ROOT), content);
                case HEADING -> part(Markup.Part.PARAGRAPH, () -> styled("strong", content));
                case QUOTE -> fill(addBlock(Widgets.styled(new VBox(), "quote")), content);
                case TABLE -> {
                    table = addBlock(new GridPane());
                    row = 0;
                    content.run();
                }
                case ROW -> {
                    column = 0;
                    content.run();
                    row++;
                }
            }
        }

        @Override
        public void numbers(int from, Runnable content) {
            int outer = first;
            first = from;
            fill(addBlock(Widgets.styled(new VBox(), "items")), content);
            first = outer;
        }

        @Override
        public void cell(boolean heads, String side, Runnable content) {
            VBox cell = Widgets.styled(new VBox(), "table-cell-words");
            table.add(cell, column, row);
            letters = 0;
            alignment = TextAlignment.valueOf(side.toUpperCase(Locale.ROOT));
            fill(cell, heads ? () -> styled("strong", content) : content);
            alignment = TextAlignment.LEFT;
            if (row == 0) {
                table.getColumnConstraints().add(new ColumnConstraints());
            }
            // Shares that add up to more than 100 are taken as weights.
            ColumnConstraints width = table.getColumnConstraints().get(column++);
            width.setPercentWidth(Math.max(width.getPercentWidth(), 100 * (3 + Math.min(letters, 14))));
        }

        /** The link's words wrap like any others, which those of a {@link Hyperlink} cannot. */
        @Override
        public void link(String address, Runnable content) {
            Consumer<Node> outer = adorn;
            adorn = node -> {
                node.setAccessibleRole(AccessibleRole.HYPERLINK);
                node.setFocusTraversable(true);
                Tooltip.install(node, Widgets.tooltip(address));
                node.setOnMouseClicked(event -> host.browse(address));
                node.setOnKeyPressed(event -> {
                    if (event.getCode() == KeyCode.ENTER) {
                        host.browse(address);
                        event.consume();
                    }
                });
            };
            styled("web-link", content);
            adorn = outer;
        }

        private void styled(String style, Runnable content) {
            styles.add(style);
            content.run();
            styles.remove(styles.size() - 1);
        }

        @Override
        public void words(String words, Markup.Type type) {
            letters += words.length();
            if (type == Markup.Type.CODE_BLOCK) {
                addBlock(Widgets.text(words, "code"));
            } else if (type == Markup.Type.RULE) {
                addBlock(new Separator());
            } else if (type == Markup.Type.BREAK) {
                addInline(new Text("\n"));
            } else if (type == Markup.Type.KEY) {
                addInline(Widgets.word(words, "keycap"));
            } else if (line != null || !words.isBlank()) {
                Text text = Widgets.styled(new Text(words), styles.toArray(String[]::new));
                addInline(type == Markup.Type.CODE ? Widgets.styled(text, "code") : text);
            }
        }

        @Override
        public void maths(Markup.Maths maths) {
            letters += maths.plain().length();
            if (maths.display()) {
                addBlock(equation(maths));
            } else {
                addInline(equation(maths));
            }
        }

        @Override
        public void picture(Image image) {
            pictures.ifPresentOrElse(
                    from -> addBlock(illustration(from, image)),
                    () -> words(Illustrations.description(image), Markup.Type.TEXT));
        }

        @Override
        public void term(String id, String words) {
            Optional.ofNullable(terms.getOrDefault(id, host.course().glossary().get(id)))
                    .ifPresentOrElse(term -> addInline(termLink(words, term)), () -> words(words, Markup.Type.TEXT));
        }

        private void fill(VBox box, Runnable content) {
            VBox outer = into;
            into = box;
            content.run();
            line = null;
            into = outer;
        }

        private <T extends Node> T addBlock(T block) {
            into.getChildren().add(block);
            line = null;
            return block;
        }

        private void addInline(Node node) {
            TextFlow flow = line != null ? line : addBlock(new TextFlow());
            flow.setMinWidth(0);
            flow.setTextAlignment(alignment);
            adorn.accept(node);
            flow.getChildren().add(node);
            line = flow;
        }
    }

    private Hyperlink termLink(String words, Lesson.Term term) {
        Hyperlink link = Widgets.styled(new Hyperlink(words), "term");
        link.setAccessibleHelp(Markup.plain(term.meaning()));
        link.setOnAction(event -> Widgets.popUp(
                link,
                Widgets.column(
                        Widgets.text(term.name(), "strong"), new MarkdownView(host, term.meaning(), terms, pictures))));
        return link;
    }

    private Node equation(Markup.Maths maths) {
        try {
            return new EquationView(host, maths.latex(), maths.display());
        } catch (BadInput e) {
            return Widgets.styled(new Text(e.getMessage()), "fault");
        }
    }

    private Node illustration(Illustrations from, Image image) {
        String description = Illustrations.description(image);
        try {
            return IllustrationView.inText(host, from.open(image), description);
        } catch (BadInput e) {
            return new TextFlow(
                    Widgets.styled(new Text(description + " "), "words"),
                    Widgets.styled(new Text(e.getMessage()), "fault"));
        }
    }
}
