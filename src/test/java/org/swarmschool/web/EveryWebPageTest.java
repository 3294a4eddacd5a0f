package org.swarmschool.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.swarmschool.export.WebCourse;
import org.swarmschool.files.JsonText;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.CurveShape;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Markup;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Prediction;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressFile;
import org.swarmschool.marking.Homework;
import org.swarmschool.marking.Marks;
import org.swarmschool.report.Report;
import org.swarmschool.report.Work;
import org.swarmschool.sim.Words;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.ChallengeTask;
import org.swarmschool.study.Weights;
import org.swarmschool.tools.Chromium;
import org.swarmschool.tools.OtherBrowser;
import org.swarmschool.tools.TestBrowser;

/**
 * Walks the whole published course in each browser. {@code -Dbrowsers=firefox} and {@code -Dlessons=ID,ID} choose a
 * part.
 */
@Tag("slow")
class EveryWebPageTest {
    private static final Course COURSE = Course.bundled();

    @TempDir
    static Path folder;

    private static Path file;
    private final SoftAssertions softly = new SoftAssertions();

    @BeforeAll
    static void publish() {
        System.setProperty("patience", "600"); // breeding takes minutes
        file = folder.resolve("course.html");
        WebCourse.write(COURSE, COURSE.lessons(), file, new Effort());
        assertThat(file.toFile().length()).isLessThan(6_000_000);
    }

    static Stream<String> browsers() {
        return Stream.of(
                System.getProperty("browsers", "chromium,firefox,webkit").split(","));
    }

    @ParameterizedTest
    @MethodSource("browsers")
    void everyPageOpensEveryPredictionGetsTheDesktopsVerdictAndEverySolutionIsMet(String name) throws IOException {
        try (TestBrowser browser = name.equals("firefox")
                ? OtherBrowser.firefox()
                : name.equals("webkit") ? OtherBrowser.webKit() : new Chromium(folder)) {
            browser.open(file);
            if (browser instanceof Chromium) {
                browser.run(
                        new String(getClass().getResourceAsStream("/axe.min.js").readAllBytes(), UTF_8));
            }
            audit(browser, "home");
            for (Lesson lesson : COURSE.lessons()) {
                if (System.getProperty("lessons", lesson.id()).contains(lesson.id())) {
                    lesson.pages().forEach(page -> take(browser, lesson, page));
                }
            }
            browser.click("#notebook");
            audit(browser, "notebook");
            List<Lesson> all = COURSE.lessons();
            Path report = folder.resolve(name + ".html");
            Progress work = ProgressFile.read(
                    JsonText.parse((String) browser.run("return localStorage['swarmschool-work/student/']"), name));
            Files.writeString(report, Report.html(Work.of(name, "", work), all, note -> Optional.empty(), Words::say));
            for (Marks.Mark mark : Homework.read(report, any -> false, new Effort())
                    .mark(all, Weights.EQUAL, Optional.empty(), new Effort())
                    .rows()
                    .get(0)
                    .marks()) {
                if (mark.task() instanceof ChallengeTask && mark.task().isDone()) {
                    softly.assertThat(mark.credit())
                            .as(mark.task().key() + " " + mark.flag())
                            .isEqualTo(0.5);
                }
            }
        }
        softly.assertAll();
    }

    private void take(TestBrowser browser, Lesson lesson, Page page) {
        String place = Progress.key(lesson, page);
        browser.run("location.hash = arguments[0]", place);
        browser.await(() -> browser.driver.getTitle().equals(lesson.title() + " · " + page.title()));
        browser.settle();
        softly.assertThat(browser.driver.findElements(By.cssSelector("#reader > .prose math")))
                .as("equations on " + place)
                .hasSize(page.text().replaceAll("!\\[.*", "").split("\\$+", -1).length / 2);
        page.prediction().ifPresent(prediction -> {
            browser.run("document.querySelector('.answer input')?.click(); predict.click(); predict.click()");
            browser.await(() -> browser.has(".explained.right"));
            Prediction.Judgement desktop = prediction
                    .borneOut(prediction.experiment().perform(Workers.ALL).value())
                    .orElseThrow();
            softly.assertThat(browser.text(".explained.right > .prose"))
                    .as("the verdict on " + place)
                    .startsWith(Markup.plain(desktop.feedback().split("\\$|\n\n")[0])
                            .replaceAll("(?s)(.{0,30}).*", "$1"));
        });
        page.curve().ifPresent(curve -> {
            browser.find("#curve").sendKeys(Keys.END);
            browser.run("document.getElementById('run-curve').click()");
            browser.await(() -> browser.has("#curve ~ .outcome .prose"));
            String shape = CurveShape.describe(curve.claimed().legs());
            softly.assertThat(browser.text("#curve ~ .outcome"))
                    .as("the curve on " + place)
                    .contains("The curve " + shape
                            + (shape.equals("stays level") ? ", as you drew it" : ", but yours stays level"));
        });
        page.challenge().ifPresent(challenge -> {
            challenge.hints().forEach(hint -> browser.run("hint.click()"));
            browser.run("hint.click(); speed.add(new Option('', '999')); speed.value = '999';"
                    + " speed.dispatchEvent(new Event('change'))");
            browser.settle();
            browser.await(() -> browser.has("#met")
                    || browser.has("#play[aria-pressed=false]")
                    || Integer.parseInt(browser.find("#timeline").getDomProperty("value")) > challenge.within());
            browser.settle();
            softly.assertThat(browser.has("#met"))
                    .as("the solution on " + place)
                    .isTrue();
        });
        browser.run("if (play.ariaPressed == 'true') play.click()");
        audit(browser, place);
    }

    private void audit(TestBrowser browser, String place) {
        softly.assertThat(browser.text("#notice")).as(place).isEmpty();
        if (browser instanceof Chromium) {
            softly.assertThat(browser.driver.executeAsyncScript(
                            "axe.run({resultTypes: ['violations']}).then(all => arguments[0]("
                                    + "all.violations.map(each => each.id + ' ' + each.nodes[0].html.slice(0, 90))))"))
                    .as("axe-core on " + place)
                    .isEqualTo(List.of());
        }
    }
}
