package org.swarmschool.study;

import static org.swarmschool.sim.Words.tr;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Numbers;

/** Reads a number as students type it: 1 200, –4, 3/4, 3×10^3, or in the digits of another script. */
final class TypedNumber {
    private static final int LONGEST = 100;

    /** Each character of the first text stands for the one at the same place in the second. */
    private static final String VARIANTS = "‐‑‒–—−×xX·⋅∙⁄÷٫’\u00A0\u2009\u202F\u3000\tE";

    private static final String PLAIN = "------******//.'     e";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String FRACTIONS = "½⅓⅔¼¾⅛";
    private static final String WRITTEN_OUT = "1/21/32/31/43/41/8";

    /** A sign; a whole part before a fraction; a number; what it is divided by; and a power of ten. */
    private static final Pattern FORM = Pattern.compile("([+-]?) ?(?:([0-9]+) (?=[0-9]{1,2} ?/))?([0-9.,' ]+?)"
            + "(?: ?/ ?([0-9.,]+))?(?: ?(?:e|\\* ?10 ?(?:\\^|\\*\\*) ?)\\(?([+-]?[0-9]{1,3})\\)?)?");

    private TypedNumber() {}

    /**
     * Refuses with {@link BadInput} a text that is no number, or that has two readings. "1.200" has two in a language
     * with a decimal comma, and in any language if the {@code expected} number is in the thousands.
     */
    static double read(String typed, double expected) {
        String text = plain(typed.length() > LONGEST ? "" : typed)
                .replaceFirst("^[=≈~] ?", "")
                .replaceFirst("\\.$", "")
                .replaceFirst("^([+-]?)10 ?\\^", "$1 1*10^")
                .strip();
        if (text.endsWith("%")) {
            throw new BadInput(tr("A % sign can be read in two ways. Type the number without it."));
        }
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw notANumber();
        }
        boolean alone = form.group(4) == null && form.group(5) == null;
        if (alone && form.group(3).matches("[1-9][0-9]{0,2}[.,][0-9]{3}")) {
            requireOneReading(form.group(1).replace("+", "") + form.group(3), expected);
        }
        double value = decimal(form.group(3), form.group(5) == null ? "" : "e" + form.group(5))
                        / (form.group(4) == null ? 1 : decimal(form.group(4), ""))
                + (form.group(2) == null ? 0 : decimal(form.group(2), ""));
        if (!Double.isFinite(value)) {
            throw notANumber();
        }
        return form.group(1).equals("-") ? -value : value;
    }

    private static void requireOneReading(String number, double expected) {
        boolean ownSign = number.contains(Numbers.local("."));
        if (!ownSign || Math.abs(expected) >= 500) {
            String asDecimal = Numbers.local(number.replace(',', '.'));
            throw new BadInput(tr(
                    "“{0}” can mean two numbers. Type {1} or {2}. Nothing has been counted yet.",
                    number,
                    number.replaceAll("[.,]", ""),
                    asDecimal.endsWith("0")
                            ? Numbers.local(Numbers.exact(Numbers.parse(number).orElseThrow()))
                            : asDecimal + (Math.abs(expected) >= 500 ? "0" : "")));
        }
    }

    /** Digits with a decimal sign, and perhaps with another sign between the thousands. */
    private static double decimal(String digits, String power) {
        String number = digits;
        for (String group : List.of(" ", "'", ",", ".")) {
            String thousands = "[1-9][0-9]{0,2}([" + group + "][0-9]{3})";
            String fraction = "[" + ".,".replace(group, "") + "][0-9]*";
            boolean couldBeDecimal = ".,".contains(group) && digits.matches(thousands);
            if (digits.matches(thousands + "+(" + fraction + ")?") && !couldBeDecimal) {
                number = digits.replace(group, "");
            }
        }
        return Numbers.parse(number + power).orElseThrow(TypedNumber::notANumber);
    }

    private static String plain(String typed) {
        StringBuilder text = new StringBuilder();
        boolean raised = false;
        for (int i = 0; i < typed.length(); i++) {
            char wide = typed.charAt(i);
            char each = wide >= '！' && wide <= '～' ? (char) (wide - '！' + '!') : wide;
            int superscript = SUPERSCRIPTS.indexOf(each);
            int fraction = FRACTIONS.indexOf(each);
            if (superscript >= 0) {
                text.append(raised ? "" : "^").append("0123456789-".charAt(superscript));
            } else if (fraction >= 0) {
                text.append(' ').append(WRITTEN_OUT, 3 * fraction, 3 * fraction + 3);
            } else if (VARIANTS.indexOf(each) >= 0) {
                text.append(PLAIN.charAt(VARIANTS.indexOf(each)));
            } else {
                text.append(Character.isDigit(each) ? (char) ('0' + Character.digit(each, 10)) : each);
            }
            raised = superscript >= 0;
        }
        return text.toString().replaceAll(" +", " ").strip();
    }

    private static BadInput notANumber() {
        return new BadInput(tr("Type one number, such as 0.25 or -3, with no unit."));
    }
}
