package org.swarmschool.sim;

import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Text for people to read, in the language that is in use. It may have places for values: {0}, {1} and so on. {0
 * step|steps} gives "1 step" or "2 steps". docs/translating.md tells how the texts are gathered. Internal.
 */
public final class Words {
    private static volatile Language language = Language.ENGLISH;
    private static volatile String decimalSign = ".";
    /** A web page has no resource bundles. It brings its English phrases with it. */
    private static Function<String, Optional<String>> installed = key -> Optional.empty();

    private Words() {}

    private static final class Bundle {
        static final ResourceBundle WINDOW = ResourceBundle.getBundle("org.swarmschool.ui.window", Locale.ROOT);
    }

    public static Language language() {
        return language;
    }

    /** Texts that have already been made stay as they are. */
    public static void use(Language next) {
        language = next;
        decimalSign = say("language.decimal");
    }

    /** The phrase of a key in window.properties. On a Mac, its shortcuts take ⌘ in place of Ctrl. */
    public static String say(String key, @Nullable Object... values) {
        String english = english(key);
        String phrase =
                language.translations().apply(Language.key(key, english)).orElse(english);
        boolean mac = !Browser.isHost() && System.getProperty("os.name", "").startsWith("Mac");
        return filled(mac ? phrase.replace("Ctrl+", "⌘") : phrase, values);
    }

    /** A whole sentence or name whose English stands in the code. */
    public static String tr(String english, @Nullable Object... values) {
        return filled(language.translated(english), values);
    }

    /** Marks a constant's text for translators. Whoever shows it must pass it to {@link #tr}. */
    public static String translatable(String english) {
        return english;
    }

    /** @deprecated {@link #say} with no values gives the same. This stays for released programs. */
    @Deprecated
    public static String phrase(String key) {
        return say(key);
    }

    public static String english(String key) {
        return Browser.isHost() ? installed.apply(key).orElse(key) : Bundle.WINDOW.getString(key);
    }

    public static Set<String> keys() {
        return Bundle.WINDOW.keySet();
    }

    public static void install(Function<String, Optional<String>> phrases) {
        installed = phrases;
    }

    static String decimalSign() {
        return decimalSign;
    }

    public static String filled(String phrase, @Nullable Object... values) {
        if (values.length == 0) {
            return phrase;
        }
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int open = phrase.indexOf('{'); open >= 0; open = phrase.indexOf('{', open + 1)) {
            int close = phrase.indexOf('}', open);
            int index = close > open + 1 ? phrase.charAt(open + 1) - '0' : -1;
            if (open >= done && index >= 0 && index < values.length) {
                String value = String.valueOf(values[index]);
                String forms = phrase.substring(open + 2, close).strip();
                text.append(phrase, done, open).append(value).append(forms.isEmpty() ? "" : " " + form(forms, value));
                done = close + 1;
            }
        }
        return text.append(phrase.substring(done)).toString();
    }

    /** Picks the singular or a plural. A number with decimals gets the same form as the number 2. */
    private static String form(String forms, String number) {
        boolean whole =
                !number.isEmpty() && number.length() < 10 && number.chars().allMatch(Character::isDigit);
        String rest = forms;
        for (int form = language.pluralForm(whole ? Integer.parseInt(number) : 2); form > 0; form--) {
            rest = rest.substring(rest.indexOf('|') + 1);
        }
        return rest.indexOf('|') < 0 ? rest : rest.substring(0, rest.indexOf('|'));
    }
}
