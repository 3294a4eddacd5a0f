package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EquationLinesTest {
    @Test
    void aLongSumBreaksOutsideItsBracketsAndKeepsItsColour() {
        assertThat(EquationLines.of("\\hue{blue}{y = abcdefgh + \\left(ijklmnop + qrstuvwx\\right)}"))
                .containsExactly(
                        "\\hue{blue}{y = abcdefgh }", "\\hue{blue}{\\qquad{}+ \\big(ijklmnop + qrstuvwx\\big)}");
    }

    @Test
    void aFractionIsNeverBroken() {
        String fraction = "\\frac{abcdefgh + ijklmnop + qrstuvwx + abcdefgh}{2}";
        assertThat(EquationLines.of(fraction)).containsExactly(fraction);
    }
}
