package org.swarmschool.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.swarmschool.drawing.Theme;
import org.swarmschool.ui.parts.Look;

class LookTest {
    private final Look usual = Look.of(Theme.LIGHT);

    @Test
    void textGrowsAsFarAsTheWindowHoldsItAndTheWishIsKept() {
        Look narrow = usual.sized(1.6).across(1024);
        assertThat(narrow.scale()).isEqualTo(1.3);
        assertThat(narrow.presenting(true).scale()).isEqualTo(1.3);
        assertThat(narrow.across(1280).scale()).isEqualTo(1.6);
    }

    @Test
    void presentedTextGrowsWithTheProjectorsPixels() {
        assertThat(usual.presenting(true).across(960).scale()).isEqualTo(1);
        assertThat(usual.presenting(true).across(1024).scale()).isEqualTo(1.2);
        assertThat(usual.presenting(true).across(1920).scale()).isEqualTo(1.8);
    }
}
