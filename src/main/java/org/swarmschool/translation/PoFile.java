package org.swarmschool.translation;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swarmschool.files.TextFile;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Language;

/**
 * The format of gettext, which the usual translation tools open. Texts are kept by {@link Language#key}, or by their
 * English if they have no context.
 */
final class PoFile {
    private static final Pattern LINE = Pattern.compile("(msgctxt|msgid|msgstr)?\\s*\"(.*)\"");
    private static final Pattern CHARSET = Pattern.compile("(Content-Type:[^\\\\\\n]*charset=)([\\w.:-]+)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    private PoFile() {}

    /**
     * @param note where the text is used
     * @param fuzzy whether a tool or a translator has marked the translation as in doubt
     * @param comments the lines before it that a translator or a tool wrote, as they are
     * @param obsolete whether it is commented out with #~; {@code comments} then holds all its lines
     */
    record Entry(String translation, String note, boolean fuzzy, String comments, boolean obsolete) {
        Entry(String translation, String note) {
            this(translation, note, false, "", false);
        }

        /** The entry in use, at the place that {@code next} names. */
        Entry noted(String next) {
            return new Entry(translation, next, fuzzy, comments.replaceAll("(?m)^#~.*\n", ""), false);
        }
    }

    /**
     * Decodes by the charset that the header declares. Text that is valid Unicode is taken as that, because editors
     * change a file's encoding and leave its header. Refuses with {@link BadInput}.
     */
    static String decode(byte[] bytes, String file) {
        String guessed = TextFile.decode(bytes);
        Matcher declared = CHARSET.matcher(guessed);
        if (TextFile.charsetOf(bytes).name().startsWith("UTF") || !declared.find()) {
            return guessed;
        }
        try {
            // A file in a western language that is not the UTF-8 it claims to be is Notepad's Windows-1252.
            Charset charset = Charset.forName(declared.group(2));
            return charset.equals(StandardCharsets.UTF_8)
                            && file.matches("(.*\\W)?(ca|da|de|es|fi|fr|it|nb|nl|no|pt|sv)([_-]\\w+)?\\.po")
                    ? guessed
                    : charset.newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString()
                            .replaceAll("\r\n?", "\n");
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw new BadInput(
                    file + ": the file cannot be read in its charset, " + declared.group(2) + ". Save it as UTF-8.", e);
        }
    }

    /** Refuses with {@link BadInput}. */
    static Map<String, Entry> read(String text, String file) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        Map<String, String> fields = new HashMap<>();
        String field = "";
        int number = 0;
        for (String raw : (text + "\n\n#").split("\n", -1)) {
            number++;
            boolean obsolete = raw.startsWith("#~");
            String line = obsolete ? raw.substring(2).replaceFirst("^\\|", "#").strip() : raw.strip();
            if (fields.containsKey("msgstr") && (line.startsWith("#") || line.startsWith("msg"))) {
                add(fields, entries);
                fields.clear();
            }
            if (obsolete || (line.startsWith("#") && !line.startsWith("#."))) {
                fields.merge(obsolete ? "#~" : "#", raw.strip() + "\n", String::concat);
            }
            Matcher quoted = LINE.matcher(line);
            if (line.startsWith("#.") || line.startsWith("#,")) {
                fields.merge(line.substring(0, 2), line.substring(2).strip(), (one, other) -> one + " " + other);
            } else if (quoted.matches()) {
                field = quoted.group(1) == null ? field : quoted.group(1);
                fields.merge(field, unescaped(quoted.group(2)), String::concat);
            } else if (line.isEmpty() && fields.containsKey("#~")) { // an obsolete entry with gettext's own plurals
                add(fields, entries);
                fields.clear();
            } else if (!line.isEmpty() && !line.startsWith("#") && !obsolete) {
                throw new BadInput(file + ", line " + number
                        + ": expected msgid, msgstr or msgctxt, and a text in plain \" marks.");
            }
        }
        return entries;
    }

    private static void add(Map<String, String> fields, Map<String, Entry> entries) {
        String english = fields.getOrDefault("msgid", "");
        entries.merge(
                fields.containsKey("msgctxt") ? Language.key(fields.get("msgctxt"), english) : english,
                new Entry(
                        fields.getOrDefault("msgstr", ""),
                        fields.getOrDefault("#.", ""),
                        fields.getOrDefault("#,", "").contains("fuzzy"),
                        fields.getOrDefault("#", "") + fields.getOrDefault("#~", ""),
                        fields.containsKey("#~")),
                (earlier, later) -> later.obsolete() ? earlier : later);
    }

    /** The text of a file, to be saved as UTF-8. */
    static String text(Map<String, Entry> entries) {
        StringBuilder text = new StringBuilder();
        entries.forEach((key, entry) -> {
            String[] parts = key.split(Language.key("", ""), 2);
            String translation =
                    key.isEmpty() ? CHARSET.matcher(entry.translation()).replaceFirst("$1UTF-8") : entry.translation();
            text.append(entry.note().isEmpty() ? "" : "#. " + entry.note() + "\n")
                    .append(entry.comments());
            if (!entry.obsolete()) {
                text.append(parts.length > 1 ? line("msgctxt", parts[0]) : "")
                        .append(line("msgid", parts[parts.length - 1]))
                        .append(line("msgstr", translation));
            }
            text.append('\n');
        });
        return text.toString();
    }

    /** C and Java write line breaks, quotes and backslashes in the same way. */
    static String unescaped(String text) {
        return text.indexOf('\\') < 0
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(sign -> Matcher.quoteReplacement(
                                sign.group(1).replace('n', '\n').replace('t', '\t')));
    }

    private static String line(String field, String text) {
        return field + " \"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"\n";
    }
}
