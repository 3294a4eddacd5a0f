package org.swarmschool.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.swarmschool.export.StudyReport;
import org.swarmschool.export.WebCourse;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.report.Report;
import org.swarmschool.report.Work;
import org.swarmschool.tools.Chromium;
import org.swarmschool.tools.Installed;

/** A published package in a real browser, inside a page that stands in for a learning platform. */
@EnabledOnOs(OS.LINUX)
class ScormTest {
    private static final String SCORE = "cmi.core.score.raw";
    private static final Path RELEASE = Path.of("src/test/resources/release-3");

    @TempDir
    static Path folder;

    private static Chromium browser;

    @BeforeAll
    static void publish() throws IOException {
        Path library = Path.of("target/scorm-again/dist/scorm12.min.js");
        if (!Files.exists(library)) {
            throw Installed.missing("This test needs scorm-again, which bin/test fetches with npm.");
        }
        Course course = Course.bundled();
        Files.copy(library, folder.resolve("scorm.js"));
        Files.copy(Path.of("src/test/resources/platform.html"), folder.resolve("platform.html"));
        unpack(course, course.loadWhole(Examples.lessonWithEveryTaskIn(folder)), "sco.html");
        unpack(course, List.of(course.lesson("seven-rules"), course.lesson("write-your-own-rule")), "released.html");
        browser = new Chromium(folder);
        browser.command(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-reduced-motion", "value", "reduce"))));
    }

    private static void unpack(Course course, List<Lesson> lessons, String name) throws IOException {
        Path zip = folder.resolve("course.zip");
        WebCourse.write(course, lessons, zip, new Effort());
        try (java.util.zip.ZipFile files = new java.util.zip.ZipFile(zip.toFile())) {
            assertThat(files.getInputStream(files.getEntry("imsmanifest.xml")))
                    .asString(UTF_8)
                    .contains("href=\"index.html\"");
            Files.copy(files.getInputStream(files.getEntry("index.html")), folder.resolve(name));
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void beANewStudent() {
        useComputer("{}");
    }

    @Test
    void workGoesOnAtASecondComputerAndBackAtTheFirstAndANewAttemptStartsClean() {
        launch(Map.of(), "");
        browser.click("#resume");
        browser.click("[value=same]");
        browser.click("#predict");
        browser.find(".number").sendKeys("99" + Keys.ENTER);
        browser.find("textarea").sendKeys("Ça | va.");
        browser.click("#next");
        browser.click("[value=under]");
        browser.click(".check");
        awaitScore("50");
        assertThat(server()).containsEntry("cmi.core.lesson_status", "incomplete");
        Map<String, Object> saved = server();
        Object first = useComputer("{}");

        launch(saved, "");
        assertThat(browser.has("[value=under]:checked")).isTrue();
        browser.click("#hint");
        browser.run("hint.click()");
        browser.click("#speed [value='8']");
        awaitScore("62.5");
        assertThat(server()).containsEntry("cmi.core.lesson_status", "completed");
        browser.click("#previous");
        assertThat(sentence()).isEqualTo("Ça | va.");
        browser.find("textarea").sendKeys(Keys.chord(Keys.CONTROL, "a") + "Changed.");
        browser.await(() -> server().get("cmi.suspend_data").toString().contains("Changed."));
        assertThat(browser.run("return parent.refused")).isEqualTo(List.of());
        saved = server();

        useComputer(first);
        launch(saved, "");
        assertThat(sentence()).isEqualTo("Changed.");
        assertThat(server()).containsEntry(SCORE, "62.5");

        launch(Map.of(), "");
        awaitScore("0");
        browser.click("#resume");
        assertThat(sentence()).isEmpty();
    }

    @Test
    void aScoreThatCouldNotBeSentArrivesLaterAlsoAfterAReload() {
        launch(Map.of(), "");
        awaitScore("0");
        browser.run("parent.online = false; location.hash = 'sight/see'");
        browser.click("[value=under]");
        browser.click(".check");
        browser.await(() -> browser.text("#warning").contains("has not got your latest score"));
        browser.run("parent.online = true; dispatchEvent(new Event('online'))");
        assertThat(server()).containsEntry(SCORE, "25").containsEntry("cmi.core.lesson_location", "sight/see");
        assertThat(browser.text("#warning")).isEmpty();

        Map<String, Object> saved = server();
        browser.run("parent.online = false; location.hash = 'sight/blind'");
        browser.click("[value=same]");
        browser.click("#predict");
        launch(saved, "");
        awaitScore("50");
    }

    @Test
    void withoutCreditNothingIsKeptAndWithNoPlatformThePageSaysSo() {
        launch(Map.of(), "");
        awaitScore("0");
        Map<String, Object> saved = server();
        for (Map.Entry<String, String> mode : Map.of("cmi.core.lesson_mode", "review", "cmi.core.credit", "no-credit")
                .entrySet()) {
            Map<String, Object> given = new HashMap<>(saved);
            given.put(mode.getKey(), mode.getValue());
            launch(given, "");
            assertThat(browser.text("#warning")).contains("without credit");
            browser.run("location.hash = 'sight/see'");
            browser.click("[value=under]");
            browser.click(".check");
            browser.run("document.dispatchEvent(new Event('visibilitychange'))");
            assertThat(server()).isEqualTo(given);
        }
        launch(saved, "");
        assertThat(server()).containsEntry(SCORE, "0");
        browser.open(folder.resolve("sco.html"));
        assertThat(browser.text("#warning")).contains("No learning platform was found");
    }

    @Test
    void aPageThatBackHasRestoredSavesAgain() {
        launch(Map.of("cmi.core.lesson_location", "another-package/page"), "");
        assertThat(browser.has("#index")).isTrue();
        browser.run("dispatchEvent(new Event('pagehide')); parent.API.currentState = 0;"
                + " dispatchEvent(new Event('pageshow')); location.hash = 'sight/see'");
        browser.click("[value=under]");
        browser.click(".check");
        awaitScore("25");
    }

    @Test
    void aReportGetsOutOfASandboxedFrame() {
        launch(Map.of(), "allow-scripts allow-same-origin");
        browser.click("#notebook");
        browser.click("#export");
        browser.await(() -> folder.resolve(Report.FILE).toFile().length() > 0);
        assertThat(StudyReport.open(folder.resolve(Report.FILE))
                        .orElseThrow()
                        .work()
                        .student())
                .isEqualTo("Lee, Ann");

        launch(Map.of(), "allow-scripts");
        browser.click("#notebook");
        browser.find("#student").sendKeys("Ann");
        browser.click("#export");
        browser.driver.executeAsyncScript("setTimeout(arguments[0], 500)");
        browser.errors(); // the browser reports the download that it refused
        assertThat(Work.in(browser.find("#report-text").getDomProperty("value")).student())
                .isEqualTo("Ann");
    }

    @Test
    void anAttemptOfTheLastReleaseGoesOnWithItsScoreRunsAndNotes() throws IOException {
        Object saved = browser.run("return JSON.parse(arguments[0])", Files.readString(RELEASE.resolve("scorm.json")));
        useComputer(Files.readString(RELEASE.resolve("scorm-local-storage.json")));
        browser.run("launch(arguments[0]); document.querySelector('iframe').src = 'released.html'", saved);
        browser.driver.switchTo().frame(0);
        browser.settle();
        assertThat(server()).containsEntry(SCORE, "28.13");
        assertThat(server().get("cmi.suspend_data"))
                .asString()
                .startsWith("dice=")
                .contains("-1.5 * velocity");
        assertThat(sentence()).isEqualTo("Ça | va ~ 100%.");
        browser.click("#notebook");
        browser.await(() -> browser.has(".notes textarea"));
        assertThat(browser.find(".notes textarea").getDomProperty("value")).isEqualTo("A brake stops the swing.");
    }

    /** Gives the browser this storage, and returns the one that it had. */
    private static Object useComputer(Object storage) {
        browser.driver.get(folder.resolve("platform.html").toUri().toString());
        return browser.run(
                "let had = JSON.stringify(localStorage); localStorage.clear();"
                        + " Object.assign(localStorage, JSON.parse(arguments[0])); return had",
                storage);
    }

    private static void launch(Map<String, Object> saved, String sandbox) {
        browser.driver.get(folder.resolve("platform.html").toUri().toString());
        browser.run("launch(arguments[0], arguments[1])", saved, sandbox);
        browser.driver.switchTo().frame(0);
        browser.settle();
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> server() {
        return (Map<String, Object>) browser.run("return parent.server");
    }

    private static void awaitScore(String score) {
        browser.await(() -> score.equals(server().get(SCORE)));
    }

    private static String sentence() {
        browser.await(() -> browser.has("textarea"));
        return browser.find("textarea").getDomProperty("value");
    }
}
