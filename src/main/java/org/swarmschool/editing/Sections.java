package org.swarmschool.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a lesson's words, edited by section. A section's path is its id, after that of its parent; the title's is
 * empty. An edit changes no character outside its section.
 */
public record Sections(String text) {
    private static final Pattern HEADING =
            Pattern.compile("\\h*(#{1,3})\\h+(.*?)\\h*(\\{#([\\w-]+)(?: \\w+)?})?\\h*", Pattern.DOTALL);

    /** {@code tag} is the id as it is written. The section's own text ends where the next heading begins. */
    private record Section(List<String> path, String heading, String tag, int start, int body, int end) {}

    public List<List<String>> paths() {
        return all().stream().map(Section::path).toList();
    }

    public boolean has(List<String> path) {
        return find(path).isPresent();
    }

    public String heading(List<String> path) {
        return find(path).map(Section::heading).orElse("");
    }

    public String body(List<String> path) {
        return find(path)
                .map(found -> text.substring(found.body, found.end).strip())
                .orElse("");
    }

    /** A section with all below it, or empty. */
    String block(List<String> path) {
        return find(path).map(found -> text.substring(found.start, endOf(path))).orElse("");
    }

    Sections withHeading(List<String> path, String words) {
        Section old = find(path).orElseThrow();
        String line = words.replaceAll("\\R", " ").strip();
        String tag = old.tag.isEmpty() && (line.isEmpty() || line.endsWith("}")) ? "{#title}" : old.tag;
        return line.equals(old.heading)
                ? this
                : replaced(old.start, old.body, ("#".repeat(path.size() + 1) + " " + line + " " + tag).strip() + "\n");
    }

    Sections withBody(List<String> path, String words) {
        Section old = find(path).orElseThrow();
        String body = contained(words);
        return body.equals(body(path))
                ? this
                : replaced(
                        old.start,
                        old.end,
                        text.substring(old.start, old.body).stripTrailing() + "\n"
                                + (body.isEmpty() ? "" : "\n" + body + "\n")
                                + (old.end == text.length() ? "" : "\n"));
    }

    /** Adds a section as the last of its parent's. */
    Sections adding(List<String> path, String heading, String body) {
        return placing(
                        "#".repeat(path.size() + 1) + " {#" + path.get(path.size() - 1) + "}",
                        endOf(path.subList(0, path.size() - 1)))
                .withHeading(path, heading)
                .withBody(path, body);
    }

    /** Puts a block at a place between two sections. */
    Sections placing(String block, int at) {
        String before = text.substring(0, at);
        String gap = before.endsWith("\n\n") ? "" : before.endsWith("\n") ? "\n" : "\n\n";
        return replaced(at, at, gap + block.stripTrailing() + (at == text.length() ? "\n" : "\n\n"));
    }

    Sections without(List<String> path) {
        return find(path).map(found -> replaced(found.start, endOf(path), "")).orElse(this);
    }

    int startOf(List<String> path) {
        return find(path).orElseThrow().start;
    }

    /** Where a section ends, with all below it. */
    int endOf(List<String> path) {
        return all().stream()
                .filter(each -> each.path.size() >= path.size()
                        && each.path.subList(0, path.size()).equals(path))
                .mapToInt(Section::end)
                .max()
                .orElse(text.length());
    }

    private Sections replaced(int from, int to, String with) {
        return new Sections(text.substring(0, from) + with + text.substring(to));
    }

    /** Typed words stay within their section: a heading becomes a subheading, and an open block of code is closed. */
    private static String contained(String words) {
        List<String> lines = new ArrayList<>();
        boolean inCode = false;
        String fence = "";
        for (String line : words.strip().split("\\R", -1)) {
            inCode ^= isFence(line);
            fence = isFence(line) ? line.substring(0, 3) : fence;
            Matcher heading = HEADING.matcher(line);
            lines.add(!inCode && heading.matches() ? "#### " + heading.group(2) : line);
        }
        return String.join("\n", lines) + (inCode ? "\n" + fence : "");
    }

    private static boolean isFence(String line) {
        return line.startsWith("```") || line.startsWith("~~~");
    }

    private Optional<Section> find(List<String> path) {
        return all().stream().filter(each -> each.path.equals(path)).findFirst();
    }

    private List<Section> all() {
        List<Section> all = new ArrayList<>();
        List<String> parent = List.of();
        boolean inCode = false;
        int start = 0;
        for (String line : text.split("\n", -1)) {
            int next = Math.min(text.length(), start + line.length() + 1);
            inCode ^= isFence(line);
            Matcher heading = HEADING.matcher(line.contains("#") ? line : "");
            if (!inCode && heading.matches() && (all.isEmpty() || heading.group(4) != null)) {
                int level = heading.group(1).length();
                List<String> path = all.isEmpty()
                        ? List.of()
                        : level == 2 || parent.isEmpty()
                                ? List.of(heading.group(4))
                                : List.of(parent.get(0), heading.group(4));
                parent = level == 2 ? path : parent;
                all.add(new Section(path, heading.group(2), Objects.toString(heading.group(3), ""), start, next, next));
            } else if (!all.isEmpty()) {
                Section open = all.remove(all.size() - 1);
                all.add(new Section(open.path, open.heading, open.tag, open.start, open.body, next));
            }
            start = next;
        }
        return all;
    }
}
