package org.swarmschool.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.swarmschool.sim.Words.say;
import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swarmschool.drawing.Colours;
import org.swarmschool.drawing.Theme;
import org.swarmschool.files.JsonText;
import org.swarmschool.files.TextFile;
import org.swarmschool.report.Html;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Words;
import org.swarmschool.translation.Translation;

/**
 * The single HTML file that holds a live figure or a course: its styles, its texts and the script. Its content security
 * policy allows no request, and no other script.
 */
final class WebPage {
    private static final Pattern PLACE = Pattern.compile("\\{\\{(\\w+)}}");
    static final PictureSize STILL = new PictureSize(800, 450);

    /** What the script can look up by key. */
    final Map<String, String> texts = new TreeMap<>();

    private final Map<String, String> parts = new HashMap<>();

    WebPage(String title, Theme theme) {
        parts.put("title", new Html().text(title).toString());
        parts.put("theme", theme.name());
        parts.put("icons", resource("icons.svg"));
        parts.put("style", style());
        parts.put("script", "");
        withLicence("Swarm School", "swarmschool/LICENSE");
        withLicence("TeaVM", "teavm.txt");
        withLicence("Gson", "gson.txt");
        withLicence("Apache-2.0.txt", "Apache-2.0.txt");
        withLicence("commonmark-java", "commonmark-jar/META-INF/LICENSE.txt");
        withLicence("autolink-java", "autolink.txt");
        withLicence("Unicode", "unicode.txt");
        parts.put("licencesTitle", new Html().text(tr("Licences")).toString());
        parts.put("language", new Html().text(say("language.code")).toString());
        Words.keys().forEach(key -> texts.put("phrase/" + key, Words.english(key)));
        texts.put("language", Words.language().code());
        carry(Words.language());
    }

    void carry(Language language) {
        if (!language.code().equals("en")) {
            Translation.keys()
                    .forEach(key -> language.translations()
                            .apply(key)
                            .ifPresent(text -> texts.put(language.code() + ":" + key, text)));
        }
    }

    /** Adds one of our style sheets, or a library's script. */
    WebPage with(String file) {
        parts.merge(file.endsWith(".css") ? "style" : "script", resource(file) + "\n", String::concat);
        return this;
    }

    /** Adds the licence of something that the page holds. {@code file} is one of the jar's own notices. */
    WebPage withLicence(String name, String file) {
        Html licence = new Html().element("h2", "", name).element("pre", "", resource("/META-INF/licences/" + file));
        parts.merge("licences", licence.toString(), String::concat);
        return this;
    }

    /** {@code body} is our own markup. The {@code still} shows where scripts are forbidden. */
    String html(String body, BufferedImage still) {
        String script = (parts.get("script") + resource("figure.js"))
                        .replace("<!--", "<\\!--")
                        .replaceAll("(?i)</(script)", "<\\\\/$1")
                + "\nmain();";
        JsonObject json = new JsonObject();
        texts.forEach(json::addProperty);
        Map<String, String> all = new HashMap<>(parts);
        all.putAll(Map.of(
                "body",
                body,
                "script",
                script,
                "hash",
                sha256(script),
                "texts",
                data("swarmschool-texts", JsonText.write(json)),
                "still",
                new Html()
                        .picture(StillScene.jpeg(still), tr("A still picture of the scene"))
                        .element(
                                "p",
                                "",
                                tr("This is a still picture, because scripts cannot run here."
                                        + " Download this file, and open it in a browser."))
                        .toString()));
        return PLACE.matcher(resource("page.html"))
                .replaceAll(place -> Matcher.quoteReplacement(Objects.requireNonNull(all.get(place.group(1)))));
    }

    static String dataStart(String id) {
        return "<script type=\"application/json\" id=\"" + id + "\">";
    }

    static String data(String id, String json) {
        return dataStart(id) + json.replace("<", "\\u003c") + "</script>";
    }

    /** The common style sheet, with both themes as its variables. */
    static String style() {
        StringBuilder css = new StringBuilder();
        for (Theme theme : Theme.values()) {
            css.append("[data-theme=%s] { color-scheme: %s; --paper: %s; --inset: %s; --muted: %s; --line: %s;"
                    .formatted(
                            theme,
                            theme.name().toLowerCase(Locale.ROOT),
                            Colours.hex(theme.background()),
                            Colours.hex(theme.ground()),
                            Colours.hex(theme.muted()),
                            Colours.hex(theme.grid())));
            Stream.of(Hue.values())
                    .forEach(hue -> css.append(
                            " --%s: %s;".formatted(hue.name().toLowerCase(Locale.ROOT), Colours.hex(theme.of(hue)))));
            css.append(" }\n");
        }
        // Thin letters need more contrast than lines and bodies do.
        Stream.of(Hue.values())
                .forEach(
                        hue -> css.append("[mathcolor=%s] { color: color-mix(in srgb, var(--%<s) 75%%, var(--ink)); }\n"
                                .formatted(hue.name().toLowerCase(Locale.ROOT))));
        return css + resource("figure.css");
    }

    static String resource(String name) {
        return TextFile.decode(bytes(name));
    }

    static byte[] bytes(String name) {
        try (InputStream in = WebPage.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new BadInput(tr(
                        "This copy of Swarm School was built without its engine for browsers. Build it with Maven."));
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String sha256(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
