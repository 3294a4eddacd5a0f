package org.swarmschool.lesson;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the LaTeX of papers and notes into the part that both typesetters, the window's and the browser's, share.
 */
final class CommonLatex {
    /** Matches words in an equation. Group 1 is what stands between the braces. */
    static final Pattern PROSE = Pattern.compile("\\\\text(?:bf|it|sf|tt)?\\s*\\{((?:[^{}]|\\{[^{}]*+\\})*+)\\}");

    /** Each line is a pattern, and then what takes its place. */
    private static final List<String> REWRITES = List.of("""
            \\\\(label\\{[^{}]*\\}|nonumber|notag|(begin|end)\\{(equation|displaymath)\\*?\\}) →
            \\\\(begin|end)\\{(align|flalign|split)\\*?\\} → \\\\$1{aligned}
            \\\\(begin|end)\\{(gather|multline)\\*?\\} → \\\\$1{gathered}
            \\\\(begin|end)\\{dcases\\} → \\\\$1{cases}
            \\\\(begin|end)\\{eqnarray\\*?\\} → \\\\$1{aligned}
            &\\s*(=|<|>|\\\\[a-z]+)\\s*&(?=.*\\\\end\\{aligned) → &$1\s
            \\\\\\\\\\[[-\\d.]+[a-z]{2}\\] → \\\\\\\\
            \\\\\\\\\\s*(?=\\\\end|$) →
            \\\\tag\\{([^{}]*)\\} → \\\\qquad\\\\text{($1)}
            \\\\(hspace\\*?\\{[^{}]*\\}|enspace) → \\\\quad\s
            \\\\(bm|pmb)(?![A-Za-z]) → \\\\boldsymbol
            \\\\(mbox|textrm|textnormal)(?![A-Za-z]) → \\\\text
            \\\\emph(?![A-Za-z]) → \\\\textit
            \\\\coloneqq(?![A-Za-z]) → :=
            \\\\arg(min|max)(?![A-Za-z]) → \\\\arg\\\\$1
            \\\\operatorname\\*\\{([^{}]*)\\} → \\\\mathop{\\\\mathrm{$1}}\\\\limits
            \\{\\\\color(\\{\\w+\\}) → \\\\textcolor$1{
            """.split("\n"));

    private CommonLatex() {}

    static String of(String written) {
        String latex = written.replace('\n', ' ');
        if (latex.indexOf('\\') < 0) {
            return latex;
        }
        for (String rewrite : REWRITES) {
            int arrow = rewrite.indexOf(" →");
            latex = latex.replaceAll(
                    rewrite.substring(0, arrow), rewrite.substring(arrow + 2).stripLeading());
        }
        StringBuilder common = new StringBuilder();
        int done = 0;
        for (Matcher prose = PROSE.matcher(latex); prose.find(); done = prose.end(1)) {
            String words = prose.group(1);
            common.append(latex, done, prose.start(1))
                    .append(words.contains("$") ? words : words.replaceAll("\\\\?([_&#%])", "\\\\$1"));
        }
        latex = common.append(latex.substring(done)).toString();
        String lines = latex.replace("\\&", "").contains("&") ? "{aligned}" : "{gathered}";
        return latex.replaceAll("\\\\begin.*\\\\end|\\\\substack\\{.*\\}", "").contains("\\\\")
                ? "\\begin" + lines + latex + "\\end" + lines
                : latex;
    }
}
