package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Theme;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Names;

/**
 * LaTeX typeset as a picture.
 *
 * @param baseline pixels from the top of the picture to the line that the text stands on
 */
public record Equation(BufferedImage picture, double baseline) {
    private static final int MAX_LENGTH = 1000;
    /** The typesetter lays out an accent's argument several times, so each level multiplies its work. */
    private static final int MAX_DEPTH = 8;

    private static final Pattern TOKEN = Pattern.compile("\\\\(?:[A-Za-z]+|.)|\\S");
    private static final Pattern WRAPPER = Pattern.compile(
            "\\\\(vec|(wide)?(hat|tilde)|bar|d?dot|check|breve|acute|grave|sqrt|[tdc]?frac|[td]?binom|(over|under)\\w+"
                    + "|math\\w+|boldsymbol|text(bf|it|sf|tt|color)?|operatorname|stackrel|substack|boxed|"
                    + "x\\w+arrow|[hv]?phantom|pmod)");
    private static final Pattern ENVIRONMENT = Pattern.compile("\\\\(?:begin|end)\\s*(?:\\{([^{}]*)})?(\\{[lcr| ]+})?");
    private static final List<String> ENVIRONMENTS = List.of(
            "aligned",
            "gathered",
            "cases",
            "array",
            "matrix",
            "pmatrix",
            "bmatrix",
            "Bmatrix",
            "vmatrix",
            "Vmatrix",
            "smallmatrix");

    /** Matches letters and digits that the typesetter has no font for. It does have plain Greek letters as symbols. */
    private static final Pattern FOREIGN = Pattern.compile("[\\p{L}\\p{M}\\p{Nd}&&[^\\x00-\\xFF\\p{IsCyrillic}]]+");

    private static final Pattern CYRILLIC = Pattern.compile("\\p{IsCyrillic}+");
    private static final int MAX_PIXELS = 4096;
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z@]+|.)");
    private static final Pattern HUE = Pattern.compile("\\\\hue\\{(\\w*)}");

    /**
     * The LaTeX commands that a lesson may use. The typesetter has others that read files and define macros, which a
     * lesson must not do.
     */
    static final List<String> ALLOWED = List.of("""
            hue frac tfrac dfrac sqrt sum prod int lim min max exp log ln sin cos tan arg vec hat bar dot ddot tilde
            overline underline underbrace overbrace text mathrm mathbf mathit mathcal mathbb boldsymbol operatorname
            textstyle left right big Big langle rangle lfloor rfloor lceil rceil lvert rvert Vert cdot cdots ldots
            dots times div pm mp circ odot ast le leq ge geq ne neq ll gg approx sim equiv propto in notin subset
            cup cap to gets leftarrow rightarrow Rightarrow leftrightarrow mapsto infty partial nabla perp parallel
            angle mid prime ell quad qquad forall exists land lor neg alpha beta gamma delta epsilon varepsilon zeta
            eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta
            Lambda Xi Pi Sigma Phi Psi Omega begin end
            sinh cosh tanh coth sec csc cot arcsin arccos arctan det dim gcd hom ker lg inf sup liminf limsup Pr deg
            mod bmod pmod binom tbinom dbinom choose over atop cfrac iint iiint oint bigcup bigcap bigoplus bigotimes
            bigvee bigwedge coprod limits nolimits displaystyle scriptstyle scriptscriptstyle widehat widetilde
            overrightarrow overleftarrow overleftrightarrow check breve acute grave mathring overset underset stackrel
            substack boxed xrightarrow xleftarrow phantom hphantom vphantom not textbf textit textsf texttt mathsf
            mathtt mathscr mathop mathbin mathrel mathord bf rm it cal textcolor bigg Bigg bigl bigr Bigl
            Bigr biggl biggr Biggl Biggr middle vert lVert rVert lbrace rbrace lbrack rbrack backslash vdots ddots
            dotsc dotsb star bullet oplus ominus otimes oslash wedge vee setminus smallsetminus dagger ddagger diamond
            triangle triangleq square Box blacksquare checkmark degree top bot hbar Re Im aleph wp imath jmath
            emptyset varnothing nexists lnot lt gt leqslant geqslant lesssim gtrsim simeq cong asymp doteq prec succ
            preceq succeq subseteq supset supseteq subsetneq ni nmid nleq ngeq models vdash dashv colon therefore
            because Leftarrow Leftrightarrow longrightarrow longleftarrow longleftrightarrow Longrightarrow
            Longleftarrow Longleftrightarrow longmapsto implies impliedby iff uparrow downarrow updownarrow Uparrow
            Downarrow nearrow searrow swarrow nwarrow hookrightarrow rightleftharpoons leadsto vartheta varpi varrho
            varsigma varkappa omicron Upsilon thinspace medspace thickspace negthinspace hline
            """.strip().split("\\s+"));

    /**
     * Typesets at a size in pixels. {@code \hue{blue}{x}} gives x a hue of the theme. Refuses with {@link BadInput}.
     */
    public static synchronized Equation typeset(String latex, boolean display, double size, Theme theme) {
        requireAllowed(latex);
        requireShallow(latex);
        String coloured = HUE.matcher(translated(latex))
                .replaceAll(hue -> "\\\\textcolor{" + Colours.hex(theme.of(hue(hue.group(1)))) + "}");
        TeXIcon icon;
        try {
            icon = new TeXFormula(coloured)
                    .createTeXIcon(display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, (float) size);
        } catch (RuntimeException e) { // the typesetter fails in many ways
            throw new BadInput(tr("The equation {0} cannot be typeset.", Names.quote(latex)) + " " + advice(latex), e);
        }
        int margin = (int) Math.ceil(
                size / 14); // room for italics that overhang; the usual margin would leave a gap before a comma
        icon.setInsets(new Insets(margin, margin, margin, margin), true);
        if (icon.getIconWidth() > MAX_PIXELS * 2 || icon.getIconHeight() > MAX_PIXELS) {
            throw new BadInput(tr("The equation {0} is too large. Split it.", Names.quote(latex)));
        }
        BufferedImage picture = new BufferedImage(
                Math.max(1, icon.getIconWidth()), Math.max(1, icon.getIconHeight()), BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = picture.createGraphics();
        icon.setForeground(new Color(theme.ink()));
        icon.paintIcon(null, graphics, 0, 0);
        graphics.dispose();
        return new Equation(picture, icon.getIconHeight() - icon.getIconDepth());
    }

    /** Why an equation of a lesson cannot be shown, here or in a browser. */
    static Optional<String> fault(Markup.Maths maths) {
        try {
            typeset(maths.latex(), maths.display(), 10, Theme.LIGHT);
        } catch (BadInput e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
        return StrictLatex.fault(maths.latex())
                .map(part -> tr(
                        "A browser cannot typeset {0} in the equation {1}. Look for a missing brace or argument.",
                        Names.quote(part), Names.quote(maths.written.strip())));
    }

    /** The equation as plain text, roughly as it would be read aloud. */
    public static String plain(String latex) {
        return new Markup.Maths(latex, false).plain();
    }

    private static void requireAllowed(String latex) {
        if (latex.length() > MAX_LENGTH) {
            throw new BadInput(
                    tr("The equation {0} is longer than the limit of {1} characters.", Names.quote(latex), MAX_LENGTH));
        }
        // % starts a LaTeX comment, which could split a command's name and hide it from the check
        if (latex.replaceAll("\\\\.", "").contains("%")) {
            throw new BadInput(tr("The equation {0} holds a % sign. Write \\% for per cent.", Names.quote(latex)));
        }
        String unescaped = latex.replaceAll("\\\\.", "");
        if (unescaped.replace("{", "").length() != unescaped.replace("}", "").length()) { // the typesetter would guess
            throw new BadInput(tr("The braces of the equation {0} do not pair up.", Names.quote(latex)));
        }
        COMMAND.matcher(latex)
                .results()
                .map(command -> command.group(1))
                .filter(name -> name.matches("[A-Za-z@]+") && !ALLOWED.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInput(
                            Names.close(name, ALLOWED).isPresent()
                                    ? Names.unknown("LaTeX command", name, ALLOWED)
                                    : tr("A lesson cannot use the LaTeX command {0}.", Names.quote("\\" + name)));
                });
        for (Matcher block = ENVIRONMENT.matcher(latex); block.find(); ) {
            String name = Names.find("LaTeX environment", String.valueOf(block.group(1)), ENVIRONMENTS, each -> each);
            if (name.equals("array") && block.group().startsWith("\\begin") && block.group(2) == null) {
                throw new BadInput(tr("Give the columns of an array with l, c, r and | only, as in {0}.", "{l|cc}"));
            }
        }
    }

    /**
     * Refuses an equation that is nested too deeply. Groups, \left brackets, and commands that wrap the next command
     * without braces each count as a level.
     */
    private static void requireShallow(String latex) {
        record Level(int depth, int wrappers, int owed, boolean optional) {}
        Deque<Level> outer = new ArrayDeque<>();
        int depth = 0;
        int wrappers = 0;
        int owed = 0; // arguments for which those wrappers still wait
        String last = "";
        for (String token :
                TOKEN.matcher(latex).results().map(MatchResult::group).toList()) {
            boolean optional = token.equals("[") && last.matches("\\\\(sqrt|cfrac|x\\w+arrow)");
            last = token;
            if (optional || token.matches("\\{|\\\\left|\\\\begin")) {
                outer.push(new Level(depth, wrappers, optional ? owed + 1 : owed, optional));
                depth += Math.max(1, wrappers);
                owed = 0;
            } else if (token.matches("\\\\(over|atop|choose)")) { // each takes the rest of its group
                depth++;
            } else if (WRAPPER.matcher(token).matches()) {
                wrappers++;
                owed = Math.max(1, owed) + (token.matches(".*(frac|binom|set|stackrel|color)") ? 1 : 0);
            } else {
                if (!outer.isEmpty() && token.matches(outer.element().optional() ? "]" : "}|\\\\right|\\\\end")) {
                    Level level = outer.pop();
                    depth = level.depth();
                    wrappers = level.wrappers();
                    owed = level.owed();
                }
                owed--;
            }
            wrappers = owed > 0 ? wrappers : 0;
            if (depth + wrappers > MAX_DEPTH) {
                throw new BadInput(
                        tr("The equation {0} is nested deeper than the limit of {1}.", Names.quote(latex), MAX_DEPTH));
            }
        }
    }

    /** Rewrites LaTeX that the typesetter lacks, or draws wrongly, into LaTeX that it supports. */
    private static String translated(String latex) {
        String known = Normalizer.normalize(latex, Normalizer.Form.NFC)
                .replace('\u00B5', 'μ') // the micro sign of keyboards
                .replace(
                        "\\begin{cases}",
                        "\\left\\{\\begin{array}{ll}") // its own cases have no gap between the columns
                .replace("\\end{cases}", "\\end{array}\\right.")
                .replaceAll("\\\\[lr]vert(?![A-Za-z])", "\\\\vert")
                .replaceAll("\\\\[lr]Vert(?![A-Za-z])", "\\\\Vert");
        String prose = CommonLatex.PROSE
                .matcher(known)
                .replaceAll(text -> Matcher.quoteReplacement(inSystemFont(FOREIGN, text.group())));
        return inSystemFont(CYRILLIC, prose);
    }

    private static String inSystemFont(Pattern words, String latex) {
        return words.matcher(latex).replaceAll("{\\\\jlmText{$0}}");
    }

    private static String advice(String latex) {
        return latex.codePoints()
                .filter(code -> code > 127)
                .mapToObj(Character::toString)
                .filter(symbol -> !canTypeset(symbol))
                .findFirst()
                .map(symbol -> tr("There is no symbol for {0}. Put it outside the $ signs.", Names.quote(symbol)))
                .orElse(tr("Look for a missing brace or argument."));
    }

    private static boolean canTypeset(String symbol) {
        try {
            new TeXFormula(translated(symbol)).createTeXIcon(TeXConstants.STYLE_TEXT, 10);
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }

    private static Hue hue(String name) {
        return Names.find("hue", name, List.of(Hue.values()), hue -> hue.name().toLowerCase(Locale.ROOT));
    }
}
