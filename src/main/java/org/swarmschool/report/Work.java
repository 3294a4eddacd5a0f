package org.swarmschool.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.swarmschool.sim.Words.tr;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.swarmschool.files.Json;
import org.swarmschool.files.JsonText;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Progress;
import org.swarmschool.lesson.ProgressFile;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.study.ProgressJoin;
import org.swarmschool.study.UnsavedProgress;
import org.swarmschool.study.Weights;

/**
 * What a report carries as data. docs/homework.md has the format.
 *
 * @param date the day on which the report was made, as YYYY-MM-DD
 * @param progress with no preferences but the student's name, their dice, and the editions in which they began the
 *     lessons
 */
public record Work(String date, Progress progress) {
    /** The data must lie within so many bytes of the start of a report. */
    public static final int MAX_DATA = 8 << 20;

    private static final int VERSION = 1;

    /**
     * The data stands between these as Base64, so that it survives a browser or an editor that saves the page again.
     */
    private static final String START = "swarmschool-work:";

    private static final String END = ":end";

    private static final String NOTE = "data-note=\"";
    private static final String PNG = "data:image/png;base64,";

    public static Work of(String student, String date, Progress all) {
        Map<String, String> preferences = new HashMap<>();
        all.preferences().forEach((key, value) -> {
            if (key.startsWith(Progress.EDITION)) {
                preferences.put(key, value);
            }
        });
        preferences.put(Progress.STUDENT, student.strip());
        Optional.ofNullable(all.preferences().get(Progress.DICE))
                .ifPresent(dice -> preferences.put(Progress.DICE, dice));
        return new Work(
                date, new Progress(all.last(), all.seen(), all.answers(), all.notebook(), Map.copyOf(preferences)));
    }

    /** The notes alone, under the project's title. They are no answers to any lesson. */
    public static Work project(String student, String date, Progress all) {
        Progress named = of(student, date, all).progress;
        String title = all.preferences().getOrDefault(Progress.PROJECT, "").strip();
        return new Work(
                date,
                new Progress("", Set.of(), Map.of(), all.notebook(), named.preferences())
                        .preferring(Progress.PROJECT, title.isEmpty() ? tr("Project") : title));
    }

    /** The title, if this is a project and not a report. */
    public Optional<String> project() {
        return Optional.ofNullable(progress.preferences().get(Progress.PROJECT));
    }

    public String student() {
        return progress.student();
    }

    /** Says whose report it is, and what it holds. */
    public String invitation() {
        return tr(
                "This report of {0} has {1 answer|answers} and {2 note|notes}. The name in it is “{3}”.",
                Names.quote(date).replace("'", ""),
                progress.answers().size(),
                progress.notebook().size(),
                Names.quote(student()).replaceAll("^'|'$", ""));
    }

    /** Whether the report has the same name as this work. Two missing names are not the same. */
    public boolean isBy(Progress other) {
        return other.isNamed(student());
    }

    /** Whether the work that is open may be somebody else's, so that joining the two needs a warning. */
    public boolean isStrangeTo(Progress open) {
        return !isBy(open) && (open.hasWork() || !open.student().isEmpty());
    }

    /** What to tell a student before this work is joined with the work that is open. */
    public String invitation(Progress open, List<Lesson> lessons) {
        List<String> lines = new ArrayList<>(List.of(invitation()));
        if (isStrangeTo(open)) {
            lines.add(
                    open.student().isEmpty()
                            ? tr("The work that is open here has no name, so it may be another person's.")
                            : tr("The work that is open here has another name: “{0}”.", open.student()));
        }
        double before = Weights.EQUAL.score(new UnsavedProgress(open), lessons).earned();
        double after = Weights.EQUAL
                .score(new UnsavedProgress(ProgressJoin.of(open, progress)), lessons)
                .earned();
        lines.add(tr(
                "If you join the two, the earlier first answer to each task counts, and the points here go from {0} to"
                        + " {1}. That cannot be undone.",
                Numbers.local(Numbers.exact(before)), Numbers.local(Numbers.exact(after))));
        return String.join("\n\n", lines);
    }

    /** Whether a text is a report, of this release or an earlier one, and whole or not. */
    public static boolean isReport(String html) {
        return unfolded(html).contains(START) || html.contains("<title>Swarm School report</title>");
    }

    /** Refuses with {@link BadInput}, whose message names the cause but not the file. */
    public static Work in(String html) {
        String text = unfolded(html);
        int start = text.indexOf(START);
        if (start < 0) {
            throw new BadInput(
                    isReport(text)
                            ? tr("This report holds no data: it is from a release before 1.1.0, or"
                                    + " another program has rewritten it. Export it again with Swarm School"
                                    + " 1.1.0 or later.")
                            : tr("This is not a report from Swarm School, or it is cut off before its data."));
        }
        int end = text.indexOf(END, start + START.length());
        if (end < 0) {
            throw new BadInput(tr(
                    "This report is cut off in the middle of its data, or has over {0} MB of data.", MAX_DATA >> 20));
        }
        byte[] data = decoded(
                        text.substring(start + START.length(), end)
                                .replace("\n", "")
                                .replace(" ", ""),
                        Base64.getUrlDecoder())
                .orElseThrow(() -> new BadInput(tr("The data in this report is damaged.")));
        Json json = JsonText.parse(new String(data, UTF_8), tr("The data in this report"));
        json.requireVersion(VERSION);
        Progress progress = ProgressFile.read(json.get("progress"));
        String date = json.get("date").text();
        if (progress.preferences().containsKey(Progress.PROJECT)
                && progress.answers().isEmpty()) {
            return project(progress.student(), date, progress);
        }
        return of(
                progress.student(),
                date,
                json.get("progress").get("version").whole() < 3 ? dated(progress, date) : progress);
    }

    /**
     * Answers of release 1.1.0 have no times. They get a small number that grows with the report's date, so that the
     * earlier of two such reports counts, and either counts before any newer answer.
     */
    private static Progress dated(Progress progress, String date) {
        long order = date.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}") ? Long.parseLong(date.replace("-", "")) : 0;
        Map<String, Progress.Attempt> answers = new HashMap<>();
        progress.answers().forEach((key, answer) -> answers.put(key, answer.at(order)));
        return progress.withAnswers(answers);
    }

    /** The PNGs that a report shows of this work's notes, by the notes' ids. */
    public Map<String, byte[]> picturesIn(String html) {
        String text = unfolded(html);
        Map<String, byte[]> pictures = new HashMap<>();
        for (Progress.Entry note : progress.notebook()) {
            int section = text.indexOf(NOTE + note.id() + "\"");
            int start = section < 0 ? -1 : text.indexOf(PNG, section);
            int end = start < 0 ? -1 : text.indexOf('"', start);
            if (note.pictured() && end >= 0) {
                decoded(text.substring(start + PNG.length(), end), Base64.getDecoder())
                        .ifPresent(png -> pictures.put(note.id(), png));
            }
        }
        return pictures;
    }

    /** The markup for a report's head. */
    String markup() {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.addProperty("date", date);
        json.add("progress", ProgressFile.json(progress));
        String data = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(JsonText.write(json).getBytes(UTF_8));
        return "<meta name=\"work\" content=\"" + START + data + END + "\">\n";
    }

    /** The markup that begins a note with a picture. */
    static String picturedNote(Progress.Entry note) {
        return new Html()
                .markup("<section " + NOTE)
                .text(note.id())
                .markup("\">")
                .toString();
    }

    /** A browser that saves a page as a "single file" (MHTML) breaks its lines and escapes its equals signs. */
    private static String unfolded(String html) {
        return html.contains("Content-Transfer-Encoding: quoted-printable")
                ? html.replace("=\n", "").replace("=3D", "=")
                : html;
    }

    private static Optional<byte[]> decoded(String text, Base64.Decoder decoder) {
        try {
            return Optional.of(decoder.decode(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
