package org.swarmschool.report;

import java.util.Optional;
import org.commonmark.node.Image;
import org.swarmschool.lesson.Illustrations;
import org.swarmschool.lesson.Markup;

/**
 * Turns a lesson's Markdown into HTML. Paper and the web course each have their own way with equations and pictures.
 */
public abstract class MarkdownHtml {
    protected abstract void maths(Html html, Markup.Maths maths);

    protected abstract void picture(Html html, Image image);

    /** The attributes of a button that explains a term of the glossary; empty to leave it as plain words. */
    protected Optional<String> term(String id) {
        return Optional.empty();
    }

    /** Writes equations as plain text, and pictures as their descriptions. */
    static MarkdownHtml plain() {
        return new MarkdownHtml() {
            @Override
            protected void maths(Html html, Markup.Maths maths) {
                html.text(maths.plain());
            }

            @Override
            protected void picture(Html html, Image image) {
                html.text(Illustrations.description(image));
            }
        };
    }

    public final String of(String markdown) {
        Html html = new Html();
        Markup.write(markdown, new Tags(html));
        return html.toString();
    }

    private final class Tags implements Markup.Painter {
        private final Html html;

        Tags(Html html) {
            this.html = html;
        }

        @Override
        public void part(Markup.Part part, Runnable content) {
            String tag =
                    switch (part) {
                        case PARAGRAPH -> "p";
                        case BULLETS -> "ul";
                        case NUMBERS -> "ol";
                        case ITEM -> "li";
                        case EMPHASIS -> "em";
                        case STRONG -> "strong";
                        case STRUCK -> "s";
                        case QUOTE -> "blockquote";
                        case HEADING -> "h4";
                        case TABLE -> "table";
                        case ROW -> "tr";
                    };
            element(tag, part == Markup.Part.TABLE ? " class=\"cells\"" : "", content);
        }

        @Override
        public void numbers(int first, Runnable content) {
            element("ol", first == 1 ? "" : " start=\"" + first + "\"", content);
        }

        @Override
        public void cell(boolean heads, String side, Runnable content) {
            element(heads ? "th" : "td", " style=\"text-align:" + side + "\"", content);
        }

        @Override
        public void link(String address, Runnable content) {
            String href = new Html().text(address).toString();
            element("a", " target=\"_blank\" rel=\"noopener noreferrer\" href=\"" + href + "\"", content);
        }

        private void element(String tag, String attributes, Runnable content) {
            html.markup("<" + tag + attributes + ">");
            content.run();
            html.markup("</" + tag + ">");
        }

        @Override
        public void words(String words, Markup.Type type) {
            switch (type) {
                case TEXT -> html.text(words);
                case CODE -> html.markup("<code>").text(words).markup("</code>");
                case KEY -> html.markup("<kbd>").text(words).markup("</kbd>");
                case CODE_BLOCK -> html.element("pre", "", words);
                case BREAK -> html.markup("<br>");
                case RULE -> html.markup("<hr>");
            }
        }

        @Override
        public void maths(Markup.Maths maths) {
            MarkdownHtml.this.maths(html, maths);
        }

        @Override
        public void picture(Image image) {
            MarkdownHtml.this.picture(html, image);
        }

        @Override
        public void term(String id, String words) {
            MarkdownHtml.this
                    .term(id)
                    .ifPresentOrElse(
                            attributes -> html.markup("<button" + attributes + ">")
                                    .text(words)
                                    .markup("</button>"),
                            () -> html.text(words));
        }
    }
}
