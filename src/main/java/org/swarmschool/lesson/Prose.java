package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.sim.BadInput;

/**
 * A Markdown file cut into sections at its headings. A heading of the second or third level ends in an id, as in
 * {@code ## A title {#id}}, by which the JSON finds it.
 */
final class Prose {
    private static final Pattern HEADING = Pattern.compile("(#{1,3})[ \\t]+(.*)");
    private static final Pattern ID = Pattern.compile("\\{#([\\w-]+)(?: (\\w+))?}$");
    private static final int MAX_SECTION = 10_000;
    /**
     * A section of at most this many characters may be the same as the English, because it may be a name or a number.
     */
    private static final int SAME_IN_ANY_LANGUAGE = 60;

    private final String file;
    private final String id;
    private final int line;
    private final int level;
    private String heading;
    /** In a translation: the {@link #stamp} of the English from which this section was translated, or empty. */
    private String source = "";

    private final StringBuilder body = new StringBuilder();
    private final Map<String, Prose> parts = new LinkedHashMap<>();
    private boolean used;

    private Prose(String file, String id, int line, int level, String heading) {
        this.file = file;
        this.id = id;
        this.line = line;
        this.level = level;
        this.heading = heading;
    }

    /** Stands for a file that cannot be read, so that the JSON can still be checked. It has no faults to tell. */
    static Prose unreadable() {
        return new Prose("", "", 0, 1, "");
    }

    static Prose parse(String text, String file) {
        Mistakes mistakes = new Mistakes();
        Deque<Prose> open = new ArrayDeque<>();
        boolean inCode = false;
        int number = 0;
        for (String line : text.split("\n", -1)) {
            number++;
            inCode ^= line.startsWith("```") || line.startsWith("~~~");
            // A heading that is pasted from a web page may have no-break spaces.
            Matcher heading = HEADING.matcher(
                    line.indexOf('#') < 0 ? "" : line.replace('\u00A0', ' ').strip());
            if (!inCode && heading.matches()) {
                open.push(section(file, number, heading.group(1).length(), heading.group(2), open, mistakes));
            } else if (!open.isEmpty()) {
                open.element().append(line);
            } else if (!line.isBlank()) {
                throw new BadInput(tr("{0}, line {1}: Begin with the title, as in \"# My lesson\".", file, number));
            }
        }
        if (open.isEmpty()) {
            throw new BadInput(tr("{0}: the file is empty. Begin with the title, as in \"# My lesson\".", file));
        }
        mistakes.requireNone();
        return open.getLast();
    }

    private static Prose section(
            String file, int line, int level, String heading, Deque<Prose> open, Mistakes mistakes) {
        Matcher id = ID.matcher(heading);
        boolean named = id.find();
        Prose section = named
                ? new Prose(
                        file,
                        id.group(1),
                        line,
                        level,
                        heading.substring(0, id.start()).strip())
                : new Prose(file, "", line, level, heading);
        section.source = named && id.group(2) != null ? id.group(2) : "";
        if (open.isEmpty() != (level == 1)) {
            BadInput fault = section.fault(tr("The first heading, and only that, has a single #."));
            if (open.isEmpty()) {
                throw fault;
            }
            mistakes.add(fault);
        } else if (level > 1) {
            while (open.element().level >= level) {
                open.pop();
            }
            if (section.id.isEmpty()) {
                mistakes.add(section.fault(tr("This heading needs an id at its end, as in \"{#my-id}\".") + " "
                        + tr("A subheading within a text begins with ####.")));
            } else if (open.element().parts.putIfAbsent(section.id, section) != null) {
                mistakes.add(section.fault(tr("The id '{0}' stands twice. Rename one.", section.id)));
            }
        }
        return section;
    }

    private void append(String text) {
        if (body.append(text).append('\n').length() > MAX_SECTION) {
            throw fault(tr("This section is longer than the limit of {0} characters. Split it.", MAX_SECTION));
        }
    }

    BadInput fault(String problem) {
        return new BadInput(faultAt("", problem));
    }

    /** Names the line on which {@code written} begins, or else that of the heading. */
    String faultAt(String written, String problem) {
        String text = heading + "\n" + body;
        int at = Math.max(
                0, text.replace('\n', ' ').indexOf(written.replace('\n', ' ').strip()));
        long below = text.substring(0, at).chars().filter(each -> each == '\n').count();
        return file.isEmpty() ? "" : tr("{0}, line {1}: {2}", file, line + below, problem);
    }

    /** Whether its heading names the lesson or a page. */
    boolean isTitle() {
        return level < 3;
    }

    String id() {
        return id;
    }

    String heading() {
        return heading;
    }

    String body() {
        return body.toString().strip();
    }

    Prose part(String wanted) {
        return find(wanted)
                .or(() -> Optional.of(this).filter(any -> file.isEmpty()))
                .orElseThrow(() -> fault(tr(
                        "The section '{0}' is missing under this heading. Add a line such as \"{1} Words {#{2}}\".",
                        wanted, "#".repeat(level + 1), wanted)));
    }

    Optional<Prose> find(String wanted) {
        Optional<Prose> part = Optional.ofNullable(parts.get(wanted));
        part.ifPresent(found -> found.used = true);
        return part;
    }

    List<Prose> parts() {
        return parts.keySet().stream().map(this::part).toList();
    }

    /**
     * Replaces the text with a translation, section by section. A section whose translation is not valid stays in
     * English, and the reason is passed to {@code faults}.
     */
    Prose translatedBy(Prose translation, Consumer<String> faults) {
        Optional<String> fault = !translation.source.isEmpty() && !translation.source.equals(stamp())
                ? Optional.of(
                        "The English of this section has changed. Bring it up to date, and then change its stamp to "
                                + stamp() + ".")
                : translation.whole().equals(whole()) && whole().length() > SAME_IN_ANY_LANGUAGE
                        ? Optional.of("This section is not translated.")
                        : FixedParts.difference(whole(), translation.whole());
        if (fault.isEmpty()) {
            heading = translation.heading;
            body.replace(0, body.length(), translation.body());
        } else {
            faults.accept(String.valueOf(translation.fault(fault.get()).getMessage()));
        }
        parts.forEach((name, part) -> Optional.ofNullable(translation.parts.get(name))
                .ifPresentOrElse(
                        other -> part.translatedBy(other, faults),
                        () -> faults.accept(String.valueOf(translation
                                .fault("The section '" + name + "' is missing under this heading.")
                                .getMessage()))));
        translation.parts.values().stream()
                .filter(part -> !parts.containsKey(part.id))
                .forEach(part -> faults.accept(String.valueOf(
                        part.fault("The English has no such section.").getMessage())));
        return this;
    }

    /** Gives each section that has no stamp the stamp of the matching English section. */
    Prose stampedFrom(Prose english) {
        source = source.isEmpty() ? english.stamp() : source;
        parts.forEach(
                (name, part) -> Optional.ofNullable(english.parts.get(name)).ifPresent(part::stampedFrom));
        return this;
    }

    /** As the text of a file. */
    String text() {
        return all().map(section -> "#".repeat(section.level) + " " + section.heading + " {#"
                        + (section.id.isEmpty() ? "title" : section.id)
                        + (section.source.isEmpty() ? "" : " " + section.source) + "}\n"
                        + (section.body().isEmpty() ? "" : "\n" + section.body() + "\n"))
                .collect(Collectors.joining("\n"));
    }

    private String whole() {
        return heading + "\n" + body();
    }

    /** A short hash of the section's text. It changes with the words, but not with the line breaks. */
    private String stamp() {
        return Integer.toString(
                whole().chars().filter(each -> each > ' ').reduce(0, (hash, each) -> 31 * hash + each) >>> 8, 36);
    }

    /** This section and all below it. */
    Stream<Prose> all() {
        return Stream.concat(Stream.of(this), parts.values().stream().flatMap(Prose::all));
    }

    /** Keeps {@link #unused} from naming it or its parts, where a mistake may be why they were not asked for. */
    void excuse() {
        all().forEach(section -> section.used = true);
    }

    /** The sections that nothing refers to, so that no student would ever see them. Their own parts are left out. */
    Stream<Prose> unused() {
        return parts.values().stream().flatMap(part -> part.used ? part.unused() : Stream.of(part));
    }

    BadInput notUsed() {
        return fault(tr("Nothing in the JSON uses the section '{0}'. Fix its id, or remove it.", id));
    }

    void requireAllUsed() {
        unused().findFirst().ifPresent(section -> {
            throw section.notUsed();
        });
    }
}
