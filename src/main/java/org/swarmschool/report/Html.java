package org.swarmschool.report;

import static org.swarmschool.sim.Words.say;

import java.util.Base64;
import org.swarmschool.drawing.Sketch;

/** Writes HTML in which users' text can only ever be text. */
public final class Html {
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #1b2433; overflow-wrap: break-word; }
            body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; }
            h2 { border-bottom: 1px solid #cbd4e0; margin-top: 2rem; }
            table { border-collapse: collapse; width: 100%; }
            th, td { text-align: left; vertical-align: top; padding: .4rem .6rem; border-bottom: 1px solid #e3e9f1; }
            img { max-width: 100%; border: 1px solid #cbd4e0; border-radius: 6px; }
            li p { margin: .2rem 0; } pre { background: #f4f7fb; padding: .6rem; white-space: pre-wrap; }
            .maths { display: inline-block; } .display { display: block; margin: .6rem auto; max-width: 100%; }
            span img { display: block; width: 100%; border: 0; border-radius: 0; }
            h2, h3 { break-after: avoid; } pre, section, tr { break-inside: avoid; }
            .tasks p, .tasks ol { margin: 0 0 .3rem; } .tasks ol { padding-left: 1.3em; } .tasks td { width: 40%; }
            .tasks td:nth-child(2) { width: 20%; } .maths { max-width: 100%; }
            blockquote { margin: .6rem 0; padding-left: .8rem; border-left: 3px solid #cbd4e0; }
            h4 { margin: .8rem 0 .3rem; break-after: avoid; } table.cells, .cells td { width: auto; }
            @media print { a[rel]::after { content: " <" attr(href) ">"; font-size: .85em; } }
            .muted { color: #566274; } .note { white-space: pre-wrap; } .right { color: #00744f; }
            """;

    private final StringBuilder out = new StringBuilder();

    /** Begins a page to read or print, which runs nothing and needs no other file. {@code head} is our own markup. */
    public static Html page(String title, String head) {
        return new Html()
                .markup("<!DOCTYPE html>\n<html lang=\"")
                .text(say("language.code"))
                .markup("\"><head><meta charset=\"utf-8\">\n")
                .markup("<meta name=\"viewport\" content=\"width=device-width\">\n<meta"
                        + " http-equiv=\"Content-Security-Policy\"")
                .markup(" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n")
                .markup("<style>\n" + STYLE + "</style>\n" + head)
                .element("title", "", title)
                .markup("</head><body>\n")
                .element("h1", "", title);
    }

    /** Ends a {@link #page}, and gives its text. */
    public String end() {
        return markup("</body></html>\n").toString();
    }

    /** Markup of our own. */
    public Html markup(String html) {
        out.append(html);
        return this;
    }

    public Html text(String words) {
        return markup(words.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;"));
    }

    public Html element(String tag, String style, String words) {
        return markup("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">")
                .text(words)
                .markup("</" + tag + ">\n");
    }

    /** A table's row of plain cells, which are "th" or "td". */
    public Html row(String cell, String... words) {
        markup("<tr>");
        for (String each : words) {
            element(cell, "", each);
        }
        return markup("</tr>\n");
    }

    /** The picture itself goes into the page, so that the page needs no other file. */
    public Html picture(byte[] png, String description) {
        return markup("<img alt=\"").text(description).markup("\" src=\"" + address(png) + "\">");
    }

    /** A chart or other flat picture, as SVG. Internal. */
    public Html sketch(Sketch sketch, String description) {
        SketchHtml.write(this, sketch, description);
        return this;
    }

    /** A PNG or JPEG as an address that holds it. */
    public static String address(byte[] picture) {
        return "data:image/" + (picture.length > 0 && picture[0] == (byte) 0xFF ? "jpeg" : "png") + ";base64,"
                + Base64.getEncoder().encodeToString(picture);
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
