package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The example lesson of the manual, written into a folder. */
public final class Examples {
    private Examples() {}

    public static Path lessonIn(Path parent) throws IOException {
        Path folder = Files.createDirectories(parent.resolve("sight"));
        Files.writeString(folder.resolve("lesson.json"), block("writing-lessons.md", "json"));
        Files.writeString(folder.resolve("en.md"), block("writing-lessons.md", "markdown"));
        return folder;
    }

    /** The first block of code in a language on a page of the manual. */
    public static String block(String page, String language) throws IOException {
        return Files.readString(Path.of("docs", page))
                .split("```" + language + "\\R", 2)[1]
                .split("```", 2)[0];
    }

    public static void replace(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(old);
        Files.writeString(file, text.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement)));
    }

    /** The same lesson, with the manual's calculation on its first page, and its last page under "Going further". */
    public static Path lessonWithCalculationIn(Path parent) throws IOException {
        Path folder = lessonIn(parent);
        replace(
                folder.resolve("lesson.json"),
                "\"id\": \"blind\",",
                "\"id\": \"blind\", " + block("writing-lessons.md", "jsonc") + ",");
        replace(folder.resolve("lesson.json"), "\"id\": \"see\",", "\"id\": \"see\", \"further\": true,");
        replace(folder.resolve("en.md"), "## Seeing all", block("writing-lessons.md", "md") + "\n## Seeing all");
        return folder;
    }

    /** Gives a lesson of this class its second edition: a page with the manual's curve, before "Seeing all". */
    public static Path withCurve(Path folder) throws IOException {
        replace(
                folder.resolve("lesson.json"),
                "\"id\": \"see\",",
                "\"id\": \"draw\", \"added\": 2, " + block("writing-lessons.md", "json5") + "}, {\"id\": \"see\",");
        replace(
                folder.resolve("en.md"),
                "## Seeing all",
                "## How far? {#draw}\n\nSight varies.\n\n" + block("writing-lessons.md", "text") + "\n## Seeing all");
        return folder;
    }

    /** The same lesson, with a calculation and a sentence on its first page: one task of each kind but the curve. */
    public static Path lessonWithEveryTaskIn(Path parent) throws IOException {
        Path folder = lessonWithCalculationIn(parent);
        replace(folder.resolve("lesson.json"), "\"further\": true,", "");
        replace(folder.resolve("lesson.json"), "\"id\": \"blind\",", "\"id\": \"blind\", \"explain\": [\"why\"],");
        replace(folder.resolve("en.md"), "## Seeing all", "### Why? {#why}\n\nGlances spread.\n\n## Seeing all");
        return folder;
    }
}
