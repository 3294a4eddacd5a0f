package org.swarmschool.lesson;

import java.util.List;

/** Writes an equation as one line of plain text, for screen readers and for places that cannot typeset. */
final class PlainLatex {
    /** Pairs of a command and what stands for it. Any other command, such as \sin, is written as its name. */
    private static final List<String> SIGNS = List.of("""
            times × cdot · div ÷ pm ± mp ∓ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ~ propto ∝ infty ∞ sum Σ prod Π
            sqrt √ leftarrow ← gets ← to → rightarrow → langle ⟨ rangle ⟩ lvert | rvert | Vert ‖ dots … ldots … cdots …
            circ ° alpha α beta β gamma γ delta δ epsilon ε varepsilon ε eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ
            pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω Delta Δ Sigma Σ Phi Φ Omega Ω
            int ∫ partial ∂ nabla ∇ in ∈ lt < gt > lVert ‖ rVert ‖ mid | zeta ζ Gamma Γ Theta Θ Lambda Λ implies ⇒
            """.strip().split("\\s+"));

    /** Commands that only change how something looks. */
    private static final String LOOKS = "text(..)?|[a-z]+style|math[a-z]+|boldsymbol|operatorname|left|right|"
            + "[bB]igg?[lr]?|vec|limits|boxed|hline|!";

    private static final int DEEPEST = 20;

    private final String latex;
    private int at;

    private PlainLatex(String latex) {
        this.latex = latex;
    }

    static String of(String latex) {
        PlainLatex reader = new PlainLatex(latex.replace("^\\circ", "\\circ"));
        StringBuilder text = new StringBuilder();
        while (reader.at < reader.latex.length()) {
            text.append(reader.next(0));
        }
        return text.toString().replaceAll("\\s+", " ").strip();
    }

    /** Reads one character, one group in braces, or one command with its arguments. */
    private String next(int depth) {
        char first = at < latex.length() ? latex.charAt(at++) : '}';
        if (first == '}' || depth > DEEPEST) {
            return "";
        } else if (first == '{') {
            StringBuilder group = new StringBuilder();
            while (at < latex.length() && latex.charAt(at) != '}') {
                group.append(next(depth + 1));
            }
            at++;
            return group.toString();
        } else if (first == '^' || first == '_') {
            return first + bracketed(depth);
        }
        return first == '\\' && at < latex.length() ? command(depth) : first == '&' ? " " : String.valueOf(first);
    }

    private String command(int depth) {
        int start = at++;
        while (Character.isLetter(latex.charAt(start)) && at < latex.length() && Character.isLetter(latex.charAt(at))) {
            at++;
        }
        String name = latex.substring(start, at);
        if (name.matches("hue|textcolor|begin|end")) {
            if (next(depth + 1).equals("array") && name.equals("begin")) { // the name of a colour or an environment
                next(depth + 1); // the columns
            }
            return "";
        } else if (name.equals("\\")) {
            return "; ";
        } else if (name.endsWith("frac")) {
            return bracketed(depth) + "/" + bracketed(depth);
        } else if (name.equals("hat") || name.equals("bar")) {
            return argument(depth) + (name.equals("hat") ? "\u0302" : "\u0304");
        } else if (name.matches(LOOKS)) {
            return "";
        }
        int sign = SIGNS.indexOf(name);
        return sign >= 0 && sign % 2 == 0
                ? SIGNS.get(sign + 1) + (name.equals("sqrt") ? bracketed(depth) : "")
                : name.matches("q?quad|[,; ]") ? " " : name.length() > 1 ? name + " " : name;
    }

    private String argument(int depth) {
        while (at < latex.length() && latex.charAt(at) == ' ') {
            at++;
        }
        return next(depth + 1).strip();
    }

    private String bracketed(int depth) {
        String part = argument(depth);
        return part.length() < 2 || part.matches("[0-9.,]+|[a-zA-Z]+") ? part : "(" + part + ")";
    }
}
