package org.swarmschool.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.swarmschool.export.WebCourse;
import org.swarmschool.lab.Effort;
import org.swarmschool.lesson.Course;
import org.swarmschool.tools.Chromium;

/** A published course on a small laptop and on a phone, by finger and by keyboard. */
@EnabledOnOs(OS.LINUX)
class SmallScreenTest {
    @TempDir
    static Path folder;

    private static Chromium browser;
    private static Path page;

    @BeforeAll
    static void publish() {
        Course course = Course.bundled();
        page = folder.resolve("course.html");
        WebCourse.write(
                course,
                Stream.of("three-forces", "seven-rules", "write-your-own-rule")
                        .map(course::lesson)
                        .toList(),
                page,
                new Effort());
        browser = new Chromium(folder);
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

    @Test
    void aChallengesGoalItsRemarkAndResetAreInSightOnALowScreen() {
        browser.resize(1280, 590, false);
        for (String address : List.of("#three-forces/city", "#write-your-own-rule/hawk")) {
            open(address);
            assertThat(List.of(".target", "#remark", "#reset")).as(address).allMatch(SmallScreenTest::inSight);
        }
    }

    @Test
    void theInspectorExplainsTheTwinInWhichAnAgentWasChosen() {
        browser.resize(390, 750, true);
        open("#seven-rules/chance");
        browser.find(".scene").sendKeys("n");
        browser.settle();
        assertThat(browser.text("#agent")).startsWith("A · ");
        assertThat(browser.find(".scene").getRect().getWidth()).isGreaterThan(180);
        assertThat(List.of("#why", ".badge", ".badge + .badge", "#agent")).allMatch(SmallScreenTest::inSight);
    }

    @Test
    void aFingerScrollsFromASliderWithoutMovingItAndRestartStaysInSight() {
        browser.resize(390, 750, true);
        open("#three-forces/city");
        browser.run("panel.scrollIntoView({block: 'center'})");
        String before = browser.text(".control .value");
        swipe(0, -60);
        assertThat(browser.text(".control .value")).isEqualTo(before);
        assertThat(inSight("#restart")).isTrue();
        browser.run("panel.scrollIntoView({block: 'center'})");
        swipe(60, 0);
        browser.await(() -> !browser.text(".control .value").equals(before));
    }

    @Test
    void anExampleIsInsertedOnlyWhenChosenAndAllItsLinesShow() {
        browser.resize(390, 750, true);
        open("#write-your-own-rule/play");
        String before = browser.find("#rules").getDomProperty("value");
        browser.find("#examples").sendKeys(Keys.ARROW_DOWN, Keys.ENTER);
        assertThat(browser.find("#rules").getDomProperty("value")).isEqualTo(before);
        browser.find(".examples .content button:last-child").sendKeys(Keys.ENTER);
        assertThat(browser.find("#rules").getDomProperty("value")).isNotEqualTo(before);
        assertThat(browser.run(
                        "return [rules.scrollWidth - rules.clientWidth, rules.scrollHeight - rules.clientHeight]"))
                .isEqualTo(List.of(0L, 0L));
    }

    @Test
    void aSweepGoesOnWhenItsPageIsOpenedAgain() {
        browser.resize(1280, 590, false);
        open("#seven-rules/chance");
        browser.click("#sweep");
        browser.click("#home");
        browser.await(() -> browser.has("#resume"));
        browser.driver.navigate().back();
        browser.await(() -> browser.has("#sweep"));
        assertThat(browser.find(".sweep").isDisplayed()).isTrue();
    }

    private static void open(String address) {
        browser.driver.get("about:blank");
        browser.open(page, address);
    }

    private static boolean inSight(String query) {
        return (Boolean) browser.run("""
                let part = document.querySelector(arguments[0]), at = part.getBoundingClientRect();
                return [at.top + 2, at.bottom - 2].every(y =>
                    part.contains(document.elementFromPoint(at.left + at.width / 2, y)));
                """, query);
    }

    /** Moves a finger so many pixels from near the first slider's left end. */
    private static void swipe(int right, int down) {
        long top = (Long) browser.run(
                "return Math.round(document.querySelector('.control > input').getBoundingClientRect().top)");
        for (int i = 0; i <= 3; i++) {
            browser.command(
                    "Input.dispatchTouchEvent",
                    Map.of(
                            "type",
                            i == 0 ? "touchStart" : "touchMove",
                            "touchPoints",
                            List.of(Map.of("x", 40 + right * i / 3, "y", top + 12 + down * i / 3))));
        }
        browser.command("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
        browser.settle();
    }
}
