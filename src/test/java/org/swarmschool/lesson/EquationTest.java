package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.drawing.Theme;
import org.swarmschool.sim.BadInput;

class EquationTest {
    @ParameterizedTest
    @CsvSource({
        "\\hat{,}^2",
        "'\\hat ',''",
        "\\left(,\\right)^2",
        "\\underbrace{,}_2",
        "\\sqrt[{,}]2",
        "\\hat\\bar{,}^2",
        "\\binom{a},''",
        "'a \\choose ',''"
    })
    void nestingPastTheLimitIsRefused(String open, String close) {
        assertThat(pixels(open.repeat(3) + "x" + close.repeat(3))).isNotEmpty();
        assertThatThrownBy(() -> pixels(open.repeat(30) + "x" + close.repeat(30)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("deeper than the limit of 8");
    }

    @Test
    void everyAllowedCommandCanBeTypeset() {
        for (String name : Equation.ALLOWED) {
            String use =
                    switch (name) {
                        case "hue" -> "\\hue{blue}{a}";
                        case "left", "right" -> "\\left(a\\right)";
                        case "middle" -> "\\left(a\\middle|b\\right)";
                        case "begin", "end", "hline" -> "\\begin{array}{c}a\\\\\\hline b\\end{array}";
                        case "textcolor" -> "\\textcolor{red}{a}";
                        default -> name.matches("[bB]igg?[lr]?") ? "\\" + name + "(" : "\\sum\\" + name + "{A}{b}";
                    };
            assertThat(pixels(use)).as(use).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "\\lvert x\\rvert,|x|",
        "\\left\\lvert x\\right\\rvert,\\left|x\\right|",
        "\u00B5,\\mu",
        "\\text{\u00B5m},\\text{μm}"
    })
    void twoSpellingsGiveOnePicture(String one, String other) {
        assertThat(pixels(one)).isEqualTo(pixels(other));
    }

    @ParameterizedTest
    @CsvSource({
        "\\text{ταχύτητα},\\text{ταχύτητη}",
        "v_\\text{скорость},v_\\text{скорости}",
        "\\mathrm{Ω я},\\mathrm{Ω ю}"
    })
    void greekAndCyrillicWordsAreDrawnLetterByLetter(String one, String other) {
        assertThat(pixels(one)).isNotEqualTo(pixels(other));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g = \\begin{cases} \\tanh u & u > 0 \\\\[2pt] 0 & \\text{else} \\\\ \\end{cases}",
                "\\begin{align*} p &= \\binom{n}{k} \\nonumber \\\\ q &= 5\\% \\tag{2} \\end{align*}",
                "a = 1 \\\\ b = \\begin{pmatrix} 1 & 0 \\\\ 0 & 1 \\end{pmatrix}",
                "\\text{top_speed} \\coloneqq \\operatorname*{argmax}_{x} \\lVert \\bm{x} \\rVert",
                "\\boxed{\\mathbf{v} \\in \\mathbb{R}^3} \\implies {\\color{red} \\mathcal{N}}"
            })
    void theLatexOfLectureNotesIsTypeset(String latex) {
        assertThat(Equation.fault(new Markup.Maths(latex, true))).isEmpty();
    }

    private static int[] pixels(String latex) {
        BufferedImage picture = Equation.typeset(latex, false, 20, Theme.LIGHT).picture();
        return picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    }
}
