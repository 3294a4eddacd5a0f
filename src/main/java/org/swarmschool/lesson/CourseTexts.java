package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.swarmschool.files.JsonText;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Job;
import org.swarmschool.sim.Language;
import org.swarmschool.sim.Words;

/**
 * Converts lessons to and from a map of file paths to file contents, so that they can be embedded in a web page.
 * Internal.
 */
public final class CourseTexts {
    /** The chapter in lessons/en.md for lessons that are not the course's. */
    private static final String TEACHERS = "teacher";

    private CourseTexts() {}

    /** The lessons keep their order, and each chapter stands where its first lesson does. */
    public static Map<String, String> of(Course course, List<Lesson> lessons, List<Language> languages) {
        return of(course, new Course.Chapter("", lessons), languages);
    }

    /** If the teacher's choice has a title, it is the only chapter. */
    public static Map<String, String> of(Course course, Course.Chapter chosen, List<Language> languages) {
        List<Lesson> lessons = chosen.lessons();
        if (lessons.size() > Course.MAX_LESSONS) {
            throw new BadInput(tr("A page holds at most {0} lessons.", Course.MAX_LESSONS));
        }
        LessonSource root = new LessonSource.Bundled("");
        List<String> keys =
                List.copyOf(root.json(Course.FILE).get("chapters").members().keySet());
        Map<String, String> texts = new LinkedHashMap<>();
        JsonObject chapters = new JsonObject();
        for (Lesson lesson : lessons) {
            String key = IntStream.range(0, keys.size())
                    .filter(index -> course.chapters().get(index).lessons().stream()
                            .anyMatch(each -> each.pictures().equals(lesson.pictures())))
                    .mapToObj(keys::get)
                    .filter(any -> chosen.title().isEmpty())
                    .findFirst()
                    .orElse(TEACHERS);
            if (!chapters.has(key)) {
                chapters.add(key, new JsonArray());
            }
            chapters.getAsJsonArray(key).add(lesson.id());
            copy(lesson.pictures().source, lesson.id() + "/", languages, texts);
        }
        JsonObject json = new JsonObject();
        json.addProperty("version", 1);
        json.add("chapters", chapters);
        copy(root, "", languages, texts);
        String heading = Matcher.quoteReplacement("## " + chosen.title() + " {#" + TEACHERS);
        texts.replaceAll((file, text) -> file.contains("/") || chosen.title().isEmpty()
                ? text
                : text.replaceFirst("(?m)^## .* \\{#" + TEACHERS, heading));
        texts.put(Course.FILE, JsonText.write(json));
        return texts;
    }

    public static Job<Course> reading(Function<String, Optional<String>> texts) {
        return Course.reading(folder -> new LessonSource.Carried(folder, texts));
    }

    private static void copy(LessonSource source, String folder, List<Language> languages, Map<String, String> texts) {
        source.find(LessonReader.FILE).ifPresent(text -> texts.put(folder + LessonReader.FILE, text));
        // A lesson with no English text is shown in its only language, whichever language the user chose.
        texts.put(
                folder + "en.md",
                source.prose(source.find("en.md").isPresent() ? Language.ENGLISH : Words.language(), fault -> {})
                        .text());
        languages.stream()
                .filter(language -> source.translation(language).isPresent())
                .forEach(language -> texts.put(
                        folder + language.code() + ".md",
                        source.prose(language, fault -> {}).text()));
    }
}
