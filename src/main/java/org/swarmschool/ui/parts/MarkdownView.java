package org.swarmschool.ui.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.Image;
import org.jspecify.annotations.Nullable;
import org.swarmschool.lesson.Illustrations;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.sim.BadInput;

/** A lesson's prose. A link to a glossary term opens a bubble; any other link or tag is shown as plain text. */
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
        private boolean numbered;

        /** Where words go on; none after a block. */
        private @Nullable TextFlow line;

        @Override
        public void part(Markup.Part part, Runnable content) {
            switch (part) {
                case PARAGRAPH -> {
                    content.run();
                    line = null;
                }
                case BULLETS, NUMBERS -> {
                    boolean outer = numbered;
                    numbered = part == Markup.Part.NUMBERS;
                    fill(addBlock(Widgets.styled(new VBox(), "items")), content);
                    numbered = outer;
                }
                case ITEM -> {
                    VBox item = Widgets.growing(new VBox());
                    item.setMinWidth(0);
                    String marker = numbered ? (into.getChildren().size() + 1) + "." : "•";
                    addBlock(Widgets.styled(new HBox(Widgets.word(marker, "marker"), item), "item"));
                    fill(item, content);
                }
                case EMPHASIS, STRONG -> {
                    styles.add(part == Markup.Part.STRONG ? "strong" : "emphasis");
                    content.run();
                    styles.remove(styles.size() - 1);
                }
            }
        }

        @Override
        public void words(String words, Markup.Type type) {
            if (type == Markup.Type.CODE_BLOCK) {
                addBlock(Widgets.text(words, "code"));
            } else if (type == Markup.Type.KEY) {
                addInline(Widgets.word(words, "keycap"));
            } else if (line != null || !words.isBlank()) {
                Text text = Widgets.styled(new Text(words), styles.toArray(String[]::new));
                addInline(type == Markup.Type.CODE ? Widgets.styled(text, "code") : text);
            }
        }

        @Override
        public void maths(Markup.Maths maths) {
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
                    .ifPresentOrElse(term -> addInline(link(words, term)), () -> words(words, Markup.Type.TEXT));
        }

        private void fill(VBox box, Runnable content) {
            VBox outer = into;
            into = box;
            content.run();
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
            flow.getChildren().add(node);
            line = flow;
        }
    }

    private Hyperlink link(String words, Lesson.Term term) {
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
