package org.swarmschool.export;

import java.util.Base64;

/** Writes HTML in which users' text can only ever be text. */
final class Html {
    private final StringBuilder out = new StringBuilder();

    /** Markup of our own. */
    Html markup(String html) {
        out.append(html);
        return this;
    }

    Html text(String words) {
        out.append(escaped(words));
        return this;
    }

    Html element(String tag, String style, String words) {
        return markup("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">")
                .text(words)
                .markup("</" + tag + ">\n");
    }

    /** The picture itself goes into the page, so that the page needs no other file. */
    Html picture(byte[] png, String description) {
        return markup("<img alt=\"")
                .text(description)
                .markup("\" src=\"data:image/png;base64," + Base64.getEncoder().encodeToString(png) + "\">\n");
    }

    private static String escaped(String words) {
        return words.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
