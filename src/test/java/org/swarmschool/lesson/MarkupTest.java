package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.commonmark.node.Image;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swarmschool.report.Html;
import org.swarmschool.report.MarkdownHtml;

class MarkupTest {
    private static String html(String markdown) {
        return new MarkdownHtml() {
            @Override
            protected void maths(Html html, Markup.Maths maths) {
                html.markup((maths.display() ? "⟦" : "⟨") + maths.latex().strip() + "⟩");
            }

            @Override
            protected void picture(Html html, Image image) {
                html.text(image.getDestination());
            }
        }.of(markdown.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '"', textBlock = """
            So \\(a_1 * b_1\\) and \\[c = 2\\] → So ⟨a_1 * b_1⟩ and ⟦c = 2⟩
            As in \\[3\\] → As in [3]
            $$¶x = y¶+ z¶¶- w¶$$ → ⟦x = y + z  - w⟩
            \\begin{equation}¶x\\label{one}¶\\end{equation} → ⟦x⟩
            ```math¶x¶``` → ⟦x⟩
            From $5 to $7.50, or $5-$8 → From $5 to $7.50, or $5-$8
            Pay $5 for $n$ bees, or \\$2 → Pay $5 for ⟨n⟩ bees, or $2
            Entre 5 $ et 8 $. → Entre 5 $ et 8 $.
            $ 2 + x $ and $\\pm$5 and $2$ → ⟨2 + x⟩ and ⟨\\pm⟩5 and ⟨2⟩
            `$a$` and `\\(b\\)` → <code>$a$</code> and <code>\\(b\\)</code>
            1. a¶¶$$x$$¶¶2. b → <ol start="2"><li><p>b
            > Said¶> $$¶> x¶> $$ → <blockquote><p>Said ⟦x⟩</p></blockquote>
            > 0.5 → <p>&gt; 0.5</p>
            "#### Why¶~~no~~<br>yes<!-- note -->" → <h4>Why</h4><p><s>no</s><br>yes</p>
            a | b¶--|--:¶$|v|$ | $3 → <td style="text-align:left">⟨|v|⟩</td><td style="text-align:right">$3</td>
            See https://example.org/a_b?x=1&y. → href="https://example.org/a_b?x=1&amp;y">https
            [run](javascript:go) → <p>run</p>
            """)
    void markdownIsShownAsItWasMeant(String markdown, String expected) {
        assertThat(html(markdown)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '"', textBlock = """
            H<sub>2</sub>O → '<sub>' would be shown
            As known[^1] → '[^1]' would be shown
            > [!TIP] → '[!TIP]' would be shown
            [Notes](notes.pdf) → A link must begin
            A share $\\alpha of them → is not in an equation
            -|-|- → different numbers of cells
            "¶    x = $1$" → is indented
            "¶    x = 1" → is indented
            $\\href{a}{b}$ → cannot use the LaTeX command
            $x^a^b$ → A browser cannot typeset
            $\\text{the \\alpha}$ → A browser cannot typeset
            $\\begin{array}{*{9999}{c}}a\\end{array}$ → columns of an array
            $\\begin{tikzcd}a\\end{tikzcd}$ → Unknown LaTeX environment
            """)
    void whatCannotBeShownIsNamedWithItsLine(String markdown, String fault) {
        Prose prose = Prose.parse("# Title\n\nFirst | line\n" + markdown.replace('¶', '\n'), "en.md");
        assertThat(TextFaults.in(prose, Illustrations.NONE))
                .singleElement()
                .asString()
                .contains("en.md, line " + (markdown.startsWith("¶") ? 5 : 4) + ":", fault);
    }

    @Test
    void aListIsCutOffAtTheDeepestLevel() {
        assertThat(html("- ".repeat(4900) + "end")).contains("<li>").doesNotContain("end");
    }

    @Test
    void aTableOfMillionsOfCellsIsNotBuilt() {
        String table = "a|".repeat(1500) + "\n" + "-|".repeat(1500) + "\n" + "|b\n".repeat(1000);
        assertThat(html(table)).doesNotContain("<td");
        assertThat(TextFaults.in(Prose.parse("# Title\n" + table, "en.md"), Illustrations.NONE))
                .anyMatch(fault -> fault.contains("limit of 1000 cells"));
    }

    @Test
    void theCoursesOwnTextsHaveNoFault() {
        assertThat(Course.lessonFolders(Path.of("lessons")))
                .flatMap(folder -> Check.textFaults(folder))
                .isEmpty();
    }
}
