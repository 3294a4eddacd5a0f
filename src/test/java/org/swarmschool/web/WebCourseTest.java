package org.swarmschool.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.swarmschool.export.StudyReport;
import org.swarmschool.export.WebCourse;
import org.swarmschool.lab.Effort;
import org.swarmschool.lab.Evidence;
import org.swarmschool.lab.SweepResults;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Examples;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;
import org.swarmschool.marking.Homework;
import org.swarmschool.marking.Marks;
import org.swarmschool.models.Catalogue;
import org.swarmschool.report.Report;
import org.swarmschool.report.Work;
import org.swarmschool.rules.RuleFault;
import org.swarmschool.sim.Workers;
import org.swarmschool.study.Weights;
import org.swarmschool.tools.Chromium;
import org.swarmschool.tools.SimulatedStudent;

/** A published course in a real browser. */
@EnabledOnOs(OS.LINUX)
class WebCourseTest {
    private static final Course COURSE = Course.bundled();
    private static final String WORDS = "</script><img src=x onerror=alert(1)> {{script}}";

    private static final String NOTES = "a | b\n-|-\n$5 | \\(\\text{top_speed} \\in \\mathbb{R}\\)\n\n"
            + "See https://example.org/a.\n\n\\begin{align*} x &= \\bm{y} \\\\\n- z &= 1 \\end{align*}";

    @TempDir
    static Path folder;

    private static Chromium browser;
    private static List<Lesson> lessons;
    private static Path page;

    @BeforeAll
    static void publish() throws IOException {
        Path own = Examples.lessonWithEveryTaskIn(folder);
        Examples.replace(own.resolve("en.md"), "## Seeing all", "## Seeing all " + WORDS);
        Examples.replace(own.resolve("en.md"), "Glances spread.", "Glances spread. " + WORDS);
        Examples.replace(own.resolve("en.md"), "Each [boid]", NOTES + "\n\nEach [boid]");
        lessons = COURSE.loadWhole(own);
        page = folder.resolve("course.html");
        WebCourse.write(COURSE, List.of(lessons.get(0), COURSE.lesson("write-your-own-rule")), page, new Effort());
        browser = new Chromium(folder);
        // A small scene that waits to be played leaves the processor to the test.
        browser.resize(820, 560, false);
        browser.command(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-reduced-motion", "value", "reduce"))));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void beANewStudent() {
        browser.driver.get(folder.toUri().toString());
        browser.run("localStorage.clear(); sessionStorage.clear()");
    }

    @Test
    void aTeachersTableLinkAndEquationsAreShown() {
        browser.open(page);
        browser.click("#resume");
        assertThat(List.of(".prose td math", ".prose math mtable", ".prose a[href='https://example.org/a']"))
                .allMatch(browser::has);
        assertThat(browser.run("return document.querySelector('.prose table').textContent")
                        .toString())
                .contains("$5", "top_speed", "ℝ");
    }

    @Test
    void aLessonIsTakenToItsEndAcrossAReloadAndItsReportIsMarked() throws IOException {
        browser.open(page);
        browser.click("#resume");
        browser.click("[value=same]");
        browser.click("#predict");
        browser.run("predict.click()");
        browser.await(() -> browser.has(".explained.wrong") && browser.has(".explained.right"));
        browser.find(".number").sendKeys("99" + Keys.ENTER);
        assertThat(browser.has(".outcome math"))
                .as("the worked solution, as MathML")
                .isTrue();
        browser.find("textarea").sendKeys("They co");
        browser.driver.navigate().refresh();
        browser.settle();
        browser.find("textarea").sendKeys(Keys.END + "py.");
        browser.click(".card:has(textarea) .check");
        assertThat(browser.text(".card:has(textarea)")).contains(WORDS);

        browser.click("#next");
        browser.await(() -> browser.has("[data-key=viewRadius]"));
        assertThat(browser.text("h1")).endsWith(WORDS);
        browser.find("[data-key=viewRadius] [type=range]").sendKeys(Keys.END);
        browser.find("[data-key=viewAngle] [type=range]").sendKeys(Keys.END);
        browser.click("#speed [value='8']");
        browser.click("#play");
        browser.await(() -> browser.has("#met"));
        browser.click("#play");
        browser.click("[value=under]");
        browser.click(".check");
        browser.click("#notebook");
        browser.click("#export");
        assertThat(browser.text("dialog[open]")).contains("Type your name first");
        browser.find("#student").sendKeys("Zoë");
        browser.click("#add-picture");
        browser.driver.navigate().refresh();
        browser.click("#next");
        browser.await(() -> browser.text("#reader").contains("You have done the whole lesson"));
        browser.driver.navigate().back();
        browser.await(() -> browser.has("#hint"));
        assertThat(browser.driver.getCurrentUrl()).endsWith("#sight/see");
        browser.click("#notebook");
        browser.click("#export");
        Path report = folder.resolve(Report.FILE);
        browser.await(() -> report.toFile().length() > 0);

        Marks marks = Homework.read(report, any -> false, new Effort())
                .mark(lessons, Weights.EQUAL, Optional.empty(), new Effort());
        Marks.Row row = marks.rows().get(0);
        assertThat(row.student().name()).isEqualTo("Zoë");
        assertThat(row.flags()).isEmpty();
        assertThat(row.marks()).extracting(Marks.Mark::credit).containsExactly(1.0, 0.0, 0.0, 1.0, 1.0);
        assertThat(Report.answer(row.marks().get(2).task())).isEqualTo("They copy.");
        assertThat(StudyReport.open(report).orElseThrow().pictures()).hasSize(1);
        assertThat(report).content().contains("<math", "3 of 4 points");
        assertThat(browser.run("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void theApplicationsReportIsJoinedAndTwoTabsKeepEachOthersWords() throws IOException {
        Path report =
                Files.writeString(folder.resolve("ann.html"), new SimulatedStudent("Ann", lessons, 1, 1).report());
        browser.open(page, "#sight/blind");
        browser.click("#notebook");
        browser.find("#report-file").sendKeys(report.toString());
        browser.click("#confirm");
        assertThat(sentence()).endsWith("says Ann.");
        String first = browser.driver.getWindowHandle();
        browser.driver.switchTo().newWindow(WindowType.TAB);
        browser.open(page, "#sight/blind");
        browser.find("textarea").sendKeys(Keys.chord(Keys.CONTROL, Keys.END) + " Two.");
        browser.driver.close();
        browser.driver.switchTo().window(first);
        browser.await(() -> sentence().endsWith("Two."));
        browser.find("textarea").sendKeys(Keys.chord(Keys.CONTROL, Keys.END) + " One.");
        browser.driver.navigate().refresh();
        browser.settle();
        assertThat(sentence()).endsWith("says Ann. Two. One.");
    }

    @Test
    void twoStudentsShareABrowserAndAStrangersReportOpensApart() throws IOException {
        browser.open(page, "#sight/blind");
        browser.find("textarea").sendKeys("By Ann.");
        browser.click("#who");
        browser.find("#student").sendKeys("Ann");
        browser.click("#new-student");
        browser.find("dialog[open] #student").sendKeys("Ben" + Keys.ENTER);
        browser.driver.get("about:blank");
        browser.open(page, "#sight/blind");
        assertThat(List.of(browser.text("#who"), sentence())).containsExactly("Ben", "");

        Path report =
                Files.writeString(folder.resolve("cem.html"), new SimulatedStudent("Cem", lessons, 1, 1).report());
        browser.click("#notebook");
        browser.find("#report-file").sendKeys(report.toString());
        browser.await(() -> browser.has("#apart"));
        assertThat(browser.text("dialog[open]")).contains("“Cem”", "another name: “Ben”");
        browser.click("#apart");
        browser.click("#who");
        assertThat(browser.text("#others")).startsWith("Ann · 1 answerBen · 0 answers");
        browser.click("#others button");
        browser.open(page, "#sight/blind");
        browser.await(() -> browser.has("textarea"));
        assertThat(List.of(browser.text("#who"), sentence())).containsExactly("Ann", "By Ann.");
    }

    @Test
    void aReloadKeepsAGuessHintsAndATypedNumberAndNothingIsCutInSilence() {
        browser.open(page, "#sight/see");
        browser.click("#hint");
        browser.click("#previous");
        browser.click("[value=same]");
        browser.find(".number").sendKeys("1,200" + Keys.ENTER);
        assertThat(browser.text("#unclear")).contains("1200 or 1.2");
        browser.run("predict.click(); location.reload()");
        browser.settle();
        browser.await(() -> browser.text(".card").contains("Your first prediction was not right"));
        assertThat(browser.find(".number").getDomProperty("value")).isEqualTo("1,200");
        browser.run("let area = document.querySelector('textarea'); area.value = 'x'.repeat(2000);"
                + " area.dispatchEvent(new Event('input'))");
        browser.find("textarea").sendKeys("y");
        assertThat(browser.text("#notice")).contains("at most 2000");
        browser.click("#next");
        browser.await(() -> browser.has(".hints"));
        assertThat(browser.text(".hints")).isEqualTo("What is behind a bird?");

        browser.click("#notebook");
        for (String words : List.of("One", "Two")) {
            browser.click("#add-note");
            browser.find(".notes section:last-of-type textarea").sendKeys(words);
        }
        List.of(".remove", ".remove", "#undo", "#undo").forEach(browser::click);
        assertThat(browser.run("return [...document.querySelectorAll('.notes textarea')].map(area => area.value)"))
                .isEqualTo(List.of("One", "Two"));
    }

    @Test
    void theWorkThatTheLastReleaseStoredOpensAndIsLeftForThatRelease() throws IOException {
        String stored = Files.readString(Path.of("src/test/resources/release-3/local-storage.json"));
        browser.run("Object.assign(localStorage, JSON.parse(arguments[0]))", stored);
        Object before = browser.run("return localStorage['swarmschool-progress']");
        browser.open(page, "#write-your-own-rule/~summary");
        assertThat(List.of(browser.text("#who"), browser.text("#points"))).containsExactly("Zoë", "3.5 of 8 points");
        browser.click("#notebook");
        browser.await(() -> browser.has(".notes textarea"));
        assertThat(sentence()).isEqualTo("A brake stops the swing.");
        assertThat(browser.run("return localStorage['swarmschool-progress']")).isEqualTo(before);
    }

    @Test
    void aProjectIsMadeInTheSandboxAndTheDesktopGetsItsNumbersAgain() {
        browser.open(page, "#~sandbox");
        browser.click("[href='#~sandbox/termites']");
        browser.click("details.card summary");
        browser.run("document.querySelector('#sweep-values').value = '0.1"
                + " 0.2'; document.querySelector('#sweep-steps').value = '5'");
        browser.click("#sweep");
        browser.await(() -> browser.has("#sweep-note:not([hidden])"));
        List.of("#sweep-note", "#notebook", "#add-rules", ".notes .down").forEach(browser::click);
        browser.find("#student").sendKeys("Ann");
        browser.find("#project-title").sendKeys("Piles");
        browser.click("#export-project");
        Path file = folder.resolve(Report.PROJECT_FILE);
        browser.await(() -> file.toFile().length() > 0);
        Work work = StudyReport.open(file).orElseThrow().work();
        assertThat(work.project()).contains("Piles");
        List<Evidence> notes = work.progress().notebook().stream()
                .map(note -> Evidence.of(note).orElseThrow())
                .toList();
        assertThat(notes.get(0).rules()).startsWith("# Termites");
        assertThat(notes.get(1).setup().sweep().orElseThrow().metric().label()).isEqualTo("Piles");
        SweepResults again = notes.get(1).sweep().orElseThrow().perform(Workers.ONE, new Effort(), soFar -> {});
        assertThat(notes.get(1).compare(again).words()).isEqualTo("The numbers agree, in 6 runs.");
    }

    @Test
    void fullStorageIsToldAtOnceAndLosesNothing() {
        browser.open(page, "#sight/blind");
        browser.run("for (let size = 1 << 22, i = 0; size >= 1;) try { localStorage['x' + i++] ="
                + " 'x'.repeat(size); } catch (full) { size >>= 1; }");
        browser.find("textarea").sendKeys("They copy.");
        assertThat(browser.text("#warning")).contains("storage is full", "Export the report");
        browser.run("localStorage.removeItem('x0')");
        browser.find("textarea").sendKeys("!");
        assertThat(browser.text("#warning")).isEmpty();
        assertThat(browser.run("return localStorage['swarmschool-work/student/']"))
                .asString()
                .contains("They copy.!");
    }

    @Test
    void theLanguageCanBeChosenAndIsKept() {
        browser.open(page);
        browser.find("#language option[value=es]").click();
        browser.await(() -> browser.text("#index").contains("modelo"));
        browser.driver.get("about:blank");
        browser.open(page, "#write-your-own-rule");
        assertThat(browser.text("#next")).startsWith("Siguiente");
        assertThat(browser.text("#time")).contains(",");
        assertThat(browser.has("html[lang=es]")).isTrue();
    }

    @Test
    void aWrongRuleGetsTheApplicationsMessage() {
        Page typing = COURSE.lesson("write-your-own-rule").pages().stream()
                .filter(Page::offersRules)
                .findFirst()
                .orElseThrow();
        String wrong = "force push = velocty";
        RuleFault fault = catchThrowableOfType(
                RuleFault.class,
                () -> Catalogue.model(typing.setup().run().model()).dialect().read(wrong));
        browser.open(page, "#write-your-own-rule/" + typing.id());
        browser.find("#rules").sendKeys(Keys.chord(Keys.CONTROL, "a") + wrong);
        browser.await(() -> browser.text("#rule-status").startsWith(fault.describe(wrong, 0)));
    }

    private static String sentence() {
        return browser.find("textarea").getDomProperty("value");
    }
}
