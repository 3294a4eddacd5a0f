package org.swarmschool.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swarmschool.drawing.Theme;
import org.swarmschool.export.LivePage;
import org.swarmschool.export.WebCourse;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.Setup;
import org.swarmschool.models.Catalogue;
import org.swarmschool.report.Html;

/** A page is passed on without the jar, so it must carry the licences of what it holds. */
class PageLicencesTest {
    private static final String KATEX = "Khan Academy and other contributors";

    @TempDir
    Path folder;

    @Test
    void aLivePageHasTheLicencesOfItsScript() throws IOException {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        Setup setup = Setup.of(Catalogue.model("bees").run("swarm", 1));
        new LivePage(Sequence.Slide.of(setup), "", Theme.LIGHT, false).write(page);
        assertThat(licencesIn(page.toString(UTF_8))).doesNotContain(KATEX);
    }

    @Test
    void aCourseAlsoHasThatOfKatex() throws IOException {
        Course course = Course.bundled();
        Path zip = folder.resolve("course.zip");
        WebCourse.write(course, course.loadWhole(Examples.lessonIn(folder)), zip, new Effort());
        try (ZipFile files = new ZipFile(zip.toFile())) {
            String page = new String(
                    files.getInputStream(files.getEntry("index.html")).readAllBytes(), UTF_8);
            assertThat(licencesIn(page)).containsOnlyOnce(KATEX);
        }
    }

    /** Checks that each licence of the script is there once and whole, and returns the element that holds them. */
    private static String licencesIn(String page) throws IOException {
        int start = page.indexOf("<details id=\"licences\">");
        String licences = page.substring(start, page.indexOf("</details>", start));
        for (String file : List.of(
                "swarmschool/LICENSE",
                "teavm.txt",
                "gson.txt",
                "Apache-2.0.txt",
                "commonmark-jar/META-INF/LICENSE.txt",
                "autolink.txt",
                "unicode.txt")) {
            try (InputStream in = PageLicencesTest.class.getResourceAsStream("/META-INF/licences/" + file)) {
                assertThat(licences)
                        .as(file)
                        .containsOnlyOnce(new Html()
                                .text(new String(in.readAllBytes(), UTF_8))
                                .toString());
            }
        }
        return licences;
    }
}
