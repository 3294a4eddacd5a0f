package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.swarmschool.drawing.Theme;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Page;

class WarmUpTest {
    @Test
    void itDrawsTheFirstPageUntilItIsNoLongerWanted() {
        Page page = Course.bundled().lessons().get(0).pages().get(0);
        AtomicInteger asked = new AtomicInteger();
        assertThat(WarmUp.play(page, Theme.LIGHT, () -> asked.incrementAndGet() <= 3))
                .isEqualTo(3);
    }
}
