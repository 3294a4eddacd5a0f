package org.swarmschool.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commonmark.node.Image;
import org.swarmschool.drawing.Theme;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.CourseTexts;
import org.swarmschool.lesson.Gallery;
import org.swarmschool.lesson.Illustration;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.SequenceFile;
import org.swarmschool.report.Html;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Language;
import org.swarmschool.translation.Translation;

/**
 * Lessons as one HTML file that needs no server and no network, or as a SCORM 1.2 package that contains that file.
 * Internal.
 */
public final class WebCourse {
    private static final String KATEX = "/META-INF/resources/webjars/katex/0.16.47";
    private static final int PICTURE_WIDTH = 900;
    private static final String BODY =
            "<header id=\"bar\"></header><div id=\"warning\" role=\"alert\"></div><main id=\"screen\"></main>";

    private WebCourse() {}

    /** The file's ending, .html or .zip, chooses between the two. */
    public static void write(Course course, List<Lesson> lessons, Path file, Effort effort) {
        write(course, new Course.Chapter("", lessons), file, effort);
    }

    /** As a teacher's own course, if the choice has a title. Internal. */
    public static void write(Course course, Course.Chapter chosen, Path file, Effort effort) {
        List<Lesson> lessons = chosen.lessons();
        boolean scorm = file.toString().matches("(?is).*\\.zip");
        if (!scorm && !LivePage.isOne(file)) {
            throw new BadInput(tr("The file's name must end in .html, or in .zip for a SCORM package."));
        }
        String title = !chosen.title().isEmpty()
                ? chosen.title()
                : lessons.size() == 1 ? lessons.get(0).title() : say("name");
        OutputFile.write(file, out -> {
            WebPage page = new WebPage(title, Theme.LIGHT)
                    .with("course.css")
                    .with(KATEX + "/dist/katex.min.js")
                    .withLicence("KaTeX", "katex-jar" + KATEX + "/LICENSE");
            List<Language> languages = Translation.offered();
            languages.forEach(page::carry);
            page.texts.put(
                    "languages",
                    languages.stream()
                            .map(each -> each.code() + "="
                                    + Translation.nameOf(each.code().replace('_', '-')))
                            .collect(Collectors.joining(",")));
            page.texts.putAll(CourseTexts.of(course, chosen, languages));
            for (int i = 0; i < lessons.size(); i++) {
                effort.reached((double) i / lessons.size());
                page.texts.put(
                        "cover/" + lessons.get(i).id(),
                        Html.address(StillScene.cover(lessons.get(i).cover(), Theme.LIGHT)));
                for (Language language : languages) {
                    addPictures(lessons.get(i), language, page.texts);
                }
            }
            Sequence gallery = Gallery.all();
            page.texts.put("gallery", SequenceFile.text(gallery));
            gallery.slides()
                    .forEach(slide ->
                            page.texts.put("cover/~" + slide.question(), Html.address(galleryCover(slide.question()))));
            if (scorm) {
                page.texts.put("scorm", "1.2");
            }
            byte[] html = page.html(
                            BODY, StillScene.of(lessons.get(0).cover(), WebPage.STILL, Theme.LIGHT, Backdrop.THEME))
                    .getBytes(UTF_8);
            if (scorm) {
                writePackage(title, html, out);
            } else {
                out.write(html);
            }
        });
    }

    /** These runs take half a minute in all, so their pictures are kept. {@code bin/pictures} renews them. */
    static byte[] galleryCover(String preset) {
        return WebPage.bytes("gallery/" + preset + ".jpg");
    }

    /** Only the course's own diagrams differ by language. */
    private static void addPictures(Lesson lesson, Language language, Map<String, String> texts) {
        String lead = (lesson.pictures().areBundled() ? language.code() : "en") + "/picture/" + lesson.id() + "/";
        for (Image image : lesson.pictures().all(language)) {
            Illustration picture = lesson.pictures().open(image, language);
            for (Theme theme : picture.followsTheme() ? List.of(Theme.values()) : List.of(Theme.LIGHT)) {
                // A teacher's SVG is embedded as pixels, so that nothing in it can run in a browser.
                texts.put(
                        lead + image.getDestination() + "/" + theme,
                        picture.svg(theme)
                                .filter(any -> lesson.pictures().areBundled())
                                .map(svg -> "data:image/svg+xml;base64,"
                                        + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8)))
                                .orElseGet(() -> Html.address(pixels(picture, theme))));
            }
        }
    }

    /** A photograph is much smaller as a JPEG. */
    private static byte[] pixels(Illustration picture, Theme theme) {
        BufferedImage drawn =
                picture.draw((int) (PICTURE_WIDTH * Math.min(1, picture.width() / picture.height())), theme);
        byte[] png = Png.bytes(drawn, Optional.empty());
        return picture.followsTheme() || png.length < 100_000 ? png : StillScene.jpeg(drawn);
    }

    private static void writePackage(String title, byte[] html, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry("imsmanifest.xml"));
        zip.write(WebPage.resource("imsmanifest.xml")
                .replace(
                        "{{title}}",
                        new Html().text(title.replaceAll("\\p{Cntrl}", " ")).toString())
                .getBytes(UTF_8));
        zip.putNextEntry(new ZipEntry("index.html"));
        zip.write(html);
        zip.finish();
    }
}
