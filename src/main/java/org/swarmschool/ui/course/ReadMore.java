package org.swarmschool.ui.course;

import static org.swarmschool.sim.Words.say;

import atlantafx.base.theme.Styles;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2MZ;
import org.swarmschool.export.Handout;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.ui.parts.Background;
import org.swarmschool.ui.parts.Choosers;
import org.swarmschool.ui.parts.Host;
import org.swarmschool.ui.parts.MarkdownView;
import org.swarmschool.ui.parts.Widgets;

/** A lesson's "Read more" page, beside the scene. */
final class ReadMore {
    private ReadMore() {}

    static void show(Host host, Lesson lesson) {
        VBox page = Widgets.styled(Widgets.column(), "tool", "read-more");
        for (Lesson.Part part : lesson.more()) {
            page.getChildren()
                    .addAll(Widgets.text(part.heading(), "chapter"), new MarkdownView(host, part.text(), lesson));
        }
        page.getChildren()
                .add(
                        0,
                        Widgets.named(
                                Widgets.button(
                                        say("more.print"), Material2MZ.PRINT, () -> save(host, lesson), Styles.SMALL),
                                "print-more"));
        ScrollPane scroller = Widgets.scrolling(page);
        scroller.setFocusTraversable(true);
        scroller.setAccessibleText(say("lesson.more"));
        host.beside("read-more", say("lesson.more"), scroller, () -> {});
    }

    private static void save(Host host, Lesson lesson) {
        Choosers.save(host, say("more.print"), lesson.id() + ".html")
                .ifPresent(path -> Background.run(
                        "read-more",
                        () -> {
                            OutputFile.writeText(path, Handout.html(lesson));
                            return path;
                        },
                        saved -> host.overlays().notice(say("more.saved", saved)),
                        host));
    }
}
