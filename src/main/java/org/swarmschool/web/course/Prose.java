package org.swarmschool.web.course;

import java.util.List;
import java.util.Optional;
import org.commonmark.node.Image;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Illustrations;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.report.Html;
import org.swarmschool.report.MarkdownHtml;
import org.swarmschool.sim.Words;
import org.swarmschool.web.Dom;
import org.teavm.jso.dom.html.HTMLElement;

/** A lesson's Markdown on the screen: equations as MathML, terms as buttons, and the diagrams that the page carries. */
final class Prose extends MarkdownHtml {
    private final Lesson lesson;
    private final boolean onScreen;

    Prose(Lesson lesson) {
        this(lesson, true);
    }

    private Prose(Lesson lesson, boolean onScreen) {
        this.lesson = lesson;
        this.onScreen = onScreen;
    }

    /** A report has one theme, and no buttons. */
    static Prose ofReport(Lesson lesson) {
        return new Prose(lesson, false);
    }

    HTMLElement add(HTMLElement parent, String markdown) {
        return Dom.markup(Dom.add(parent, "div.prose"), of(markdown));
    }

    @Override
    protected void maths(Html html, Markup.Maths maths) {
        Dom.maths(maths.latex(), maths.display()).ifPresentOrElse(html::markup, () -> html.text(maths.plain()));
    }

    /** The style sheet shows the one for the theme. */
    @Override
    protected void picture(Html html, Image image) {
        String file = "/picture/" + lesson.id() + "/" + image.getDestination();
        String own = Words.language().code() + file;
        String key = Dom.carried(own + "/" + Theme.LIGHT).isPresent() ? own : "en" + file;
        for (Theme theme : onScreen ? List.of(Theme.values()) : List.of(Theme.LIGHT)) {
            Dom.carried(key + "/" + theme)
                    .or(() -> Dom.carried(key + "/" + Theme.LIGHT))
                    .ifPresent(address -> html.markup("<img class=\"" + theme + "\" alt=\"")
                            .text(Illustrations.description(image))
                            .markup("\" src=\"")
                            .text(address)
                            .markup("\">"));
        }
    }

    @Override
    protected Optional<String> term(String id) {
        return Optional.of(new Html()
                        .markup(" type=\"button\" data-term=\"")
                        .text(id)
                        .markup("\"")
                        .toString())
                .filter(any -> onScreen);
    }
}
