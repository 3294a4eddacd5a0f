package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.swarmschool.files.Json;
import org.swarmschool.files.JsonText;
import org.swarmschool.files.OutputFile;
import org.swarmschool.files.TextFile;
import org.swarmschool.sim.BadInput;

/**
 * A teacher's course as one JSON file, which docs/writing-lessons.md describes. It is read in memory, and nothing in it
 * is ever written to a folder. Internal.
 */
public final class CourseFile {
    public static final String ENDING = ".course";
    public static final int MAX_TITLE = 100;
    public static final int MAX_BYTES = 48 << 20;

    private static final String FORMAT = "swarmschool-course";
    private static final int VERSION = 1;
    private static final int MAX_FILES = 200;

    private CourseFile() {}

    /** A download may have been renamed "week 1.course.json" or "week 1.course.txt". */
    public static boolean isOne(Path path) {
        return !Files.isDirectory(path) && path.toString().matches("(?is).*\\.course(\\.json|\\.txt)?");
    }

    /** A lesson of the application is only named, so that it keeps its progress and its translations. */
    public static void save(Course.Chapter chosen, Path path) {
        JsonArray lessons = new JsonArray();
        for (Lesson lesson : chosen.lessons()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("id", lesson.id());
            if (!lesson.pictures().areBundled()) {
                entry.add("files", packed(LessonFiles.of(lesson)));
            }
            lessons.add(entry);
        }
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        json.addProperty("title", chosen.title());
        json.add("lessons", lessons);
        String text = JsonText.write(json);
        if (text.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES || lessons.size() > Course.MAX_LESSONS) {
            throw new BadInput(tr(
                    "A course holds at most {0} lessons and {1} MB. Leave out some lessons or pictures.",
                    Course.MAX_LESSONS, MAX_BYTES >> 20));
        }
        OutputFile.writeText(path, text);
    }

    public static Course.Chapter open(Path path, Course course) {
        Json json = JsonText.parse(TextFile.read(path, MAX_BYTES), path.toString());
        if (!json.find("format").map(Json::literal).orElse("").equals(FORMAT)) {
            throw new BadInput(tr("{0}: this is not a course, because it lacks \"format\": \"{1}\".", path, FORMAT));
        }
        json.requireVersion(VERSION);
        String title =
                json.only("format", "version", "title", "lessons").get("title").text();
        if (title.isBlank() || title.length() > MAX_TITLE) {
            throw json.get("title").fault(tr("A title has from 1 to {0} characters.", MAX_TITLE));
        }
        Map<String, Lesson> lessons = new LinkedHashMap<>();
        for (Json entry : json.get("lessons").items(1, Course.MAX_LESSONS)) {
            String id = entry.only("id", "files").get("id").text();
            if (!id.matches("[^/\\\\\\p{Cntrl}]{1,200}") || lessons.containsKey(id)) {
                throw entry.get("id").fault(tr("Each lesson needs an id of its own, with no slash in it."));
            }
            lessons.put(
                    id,
                    entry.find("files")
                            .map(files -> unpacked(files).read(id, path + ": " + id + "/", course))
                            .orElseGet(() -> entry.get("id").named(course::lesson)));
        }
        return new Course.Chapter(title.replaceAll("(?U)[\\s\\p{Cntrl}]+", " ").strip(), List.copyOf(lessons.values()));
    }

    private static JsonObject packed(LessonFiles files) {
        JsonObject json = new JsonObject();
        for (String name : files.names()) {
            json.addProperty(
                    name,
                    isText(name)
                            ? files.text(name)
                            : Base64.getEncoder()
                                    .encodeToString(files.bytes(name).orElseThrow()));
        }
        return json;
    }

    private static LessonFiles unpacked(Json json) {
        if (json.members().size() > MAX_FILES) {
            throw json.fault(tr("A lesson has at most {0} files.", MAX_FILES));
        }
        LessonFiles files = LessonFiles.NONE;
        for (Map.Entry<String, Json> file : json.members().entrySet()) {
            LessonFiles earlier = files;
            byte[] bytes = bytes(file.getKey(), file.getValue());
            files = file.getValue().checked(() -> earlier.with(file.getKey(), bytes));
        }
        return files;
    }

    private static byte[] bytes(String name, Json content) {
        String text = content.text();
        try {
            return isText(name)
                    ? text.getBytes(StandardCharsets.UTF_8)
                    : Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            throw content.fault(tr("This picture is damaged. Save the course again."));
        }
    }

    private static boolean isText(String name) {
        return name.endsWith(".md") || name.equals(LessonFiles.JSON);
    }
}
