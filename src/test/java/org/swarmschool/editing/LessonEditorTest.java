package org.swarmschool.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.swarmschool.drawing.Camera;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.LessonFiles;
import org.swarmschool.lesson.Page;
import org.swarmschool.lesson.Sequence;
import org.swarmschool.lesson.Setup;
import org.swarmschool.sim.BadInput;

class LessonEditorTest {
    private static final Course COURSE = Course.bundled();
    private static final List<String> TYPED = List.of(
            "",
            "Plain words.",
            "## A heading {#goal}",
            "```\nopen code",
            "$x^2$ and **bold**",
            "[a term](#nowhere)",
            "[[nothing]]",
            "ñ \"quoted\" \\ {#id}",
            "two\r\nlines\u2028more",
            "# Title",
            " ".repeat(3),
            "x".repeat(10_001));

    @TempDir
    Path home;

    static List<String> lessons() {
        return COURSE.lessons().stream().map(Lesson::id).toList();
    }

    private LessonEditor edit(String id, boolean begun) {
        DraftFolder.create(home.resolve(id), LessonFiles.of(COURSE.lesson(id)));
        return new LessonEditor(COURSE, home.resolve(id), begun, new Random(1));
    }

    private static Page page(LessonEditor editor, String id) {
        return editor.state().page(id).orElseThrow();
    }

    private static PagePart part(LessonEditor editor, String page, PagePart.Kind kind) {
        return PagePart.of(editor.draft(), page).stream()
                .filter(part -> part.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void savingEveryFieldAsItIsChangesNoByte(String id) {
        LessonEditor editor = edit(id, true);
        Draft draft = editor.draft();
        for (List<String> path : editor.draft().words().paths()) {
            draft = draft.withHeading(path, draft.words().heading(path))
                    .withBody(path, "", draft.words().body(path));
        }
        Draft same = draft.withJson(json -> {});
        editor.edit(was -> same);
        editor.save();
        assertThat(editor.canUndo()).isFalse();
        assertThat(LessonFiles.in(editor.path())).isEqualTo(LessonFiles.of(COURSE.lesson(id)));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void afterRandomEditsTheLessonOpensAndUndoingThemRestoresItsBytes(String id) {
        LessonEditor editor = edit(id, true);
        Random random = new Random(id.hashCode());
        int made = 0;
        for (int count = 0; count < 40; count++) {
            Draft before = editor.draft();
            try {
                editor.edit(randomEdit(editor, random));
                made++;
            } catch (BadInput refused) {
                assertThat(editor.draft()).isEqualTo(before);
            }
            if (count % 8 == 7) {
                editor.save();
                assertThat(COURSE.loadWhole(editor.path()).get(0).pages().stream()
                                .map(Page::id))
                        .containsExactlyElementsOf(editor.draft().pageIds());
            }
        }
        assertThat(made).isGreaterThan(25);
        while (editor.canUndo()) {
            editor.undo();
        }
        editor.save();
        assertThat(LessonFiles.in(editor.path())).isEqualTo(LessonFiles.of(COURSE.lesson(id)));
    }

    private static UnaryOperator<Draft> randomEdit(LessonEditor editor, Random random) {
        List<String> ids = editor.draft().pageIds();
        String page = any(ids, random);
        List<String> path = any(editor.draft().words().paths(), random);
        Lesson other = any(COURSE.lessons(), random);
        Page source = any(other.pages(), random);
        Sequence.Slide scene = new Sequence.Slide("", source.setup(), source.controls(), source.plots(), 2);
        List<PagePart> parts = PagePart.of(editor.draft(), page);
        int place = random.nextInt(ids.size());
        String id = editor.newId("new");
        return any(
                List.<UnaryOperator<Draft>>of(
                        draft -> draft.withHeading(path, any(TYPED, random)),
                        draft -> draft.withBody(path, "", any(TYPED, random)),
                        draft -> PageEdits.add(draft, id, place + 1, scene),
                        draft -> PageEdits.copy(draft, id, place, other, source),
                        draft -> PageEdits.move(draft, page, place),
                        draft -> PageEdits.remove(draft, page),
                        draft -> PageEdits.show(draft, page(editor, page), scene),
                        draft -> PagePart.addQuiz(draft, page, id),
                        draft -> PagePart.addSentence(draft, page, id),
                        draft -> PagePart.addCalculation(draft, page, id),
                        draft -> parts.isEmpty() ? draft : any(parts, random).remove(draft)),
                random);
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyPageCanBeCopiedAndEveryPartRemoved(String id) {
        Lesson source = COURSE.lesson(id);
        DraftFolder.create(
                home,
                PageEdits.newLesson(
                                "first",
                                Sequence.Slide.of(COURSE.lesson("five-urges").cover()))
                        .files());
        LessonEditor editor = new LessonEditor(COURSE, home, false, new Random(1));
        for (Page original : source.pages()) {
            editor.edit(draft -> PageEdits.copy(draft, "copy", 0, source, original));
            Page copy = page(editor, "copy");
            assertThat(List.of(
                            copy.setup().runs(),
                            copy.setup().camera(),
                            copy.controls(),
                            copy.plots(),
                            copy.text(),
                            copy.quiz(),
                            copy.claims()))
                    .isEqualTo(List.of(
                            original.setup().runs(),
                            original.setup().camera(),
                            original.controls(),
                            original.plots(),
                            original.text(),
                            original.quiz(),
                            original.claims()));
            assertThat(copy.prediction()).isEqualTo(original.prediction());
            while (!PagePart.of(editor.draft(), "copy").isEmpty()) {
                editor.edit(PagePart.of(editor.draft(), "copy").get(0)::remove);
            }
            assertThat(editor.draft().words().block(List.of("copy"))).doesNotContain("\n### ");
            editor.undo();
            editor.edit(draft -> draft.pageIds().contains("copy") ? PageEdits.remove(draft, "copy") : draft);
        }
    }

    @Test
    void editingOnePageLeavesTheTextOfTheOthersAlone() {
        LessonEditor editor = edit("who-does-the-work", true);
        Draft before = editor.draft();
        editor.edit(draft -> PagePart.addQuiz(draft, "threshold", "more").withBody(List.of("threshold"), "", "New."));
        Map.of(
                        LessonFiles.JSON,
                        List.of("\"id\": \"threshold\"", "\"id\": \"practice\""),
                        "en.md",
                        List.of("{#threshold}", "## How many start?"))
                .forEach((file, marks) -> {
                    String old = before.files().text(file);
                    assertThat(editor.draft().files().text(file))
                            .isNotEqualTo(old)
                            .startsWith(old.substring(0, old.indexOf(marks.get(0))))
                            .endsWith(old.substring(old.indexOf(marks.get(1))));
                });
        assertThat(editor.draft().files().text(LessonFiles.JSON))
                .contains(
                        "{\"id\": \"more\", \"options\": [\"a\", \"b\", \"c\"], \"answer\": \"a\", \"shuffle\": true}");
    }

    @Test
    void aFileFromWindowsKeepsItsLineEnds() throws IOException {
        Path words = edit("who-does-the-work", true).path().resolve("en.md");
        Files.writeString(words, Files.readString(words).replace("\n", "\r\n"));
        LessonEditor editor = new LessonEditor(COURSE, words.getParent(), true, new Random(1));
        editor.edit(draft -> draft.withBody(List.of("play"), "", "One\nTwo"));
        editor.save();
        assertThat(Files.readString(words)).contains("One\r\nTwo").doesNotContainPattern("[^\r]\n");
    }

    @Test
    void aRevisionIsRaisedOnceForEachHandingOutAndOnlyByAChangedTask() {
        LessonEditor editor = edit("who-does-the-work", true);
        editor.edit(draft -> PagePart.addSentence(draft, "quiz", "extra")
                .withBody(List.of("quiz", "rest-low"), "", "Other feedback.")
                .withBody(List.of("quiz"), "", "Other text."));
        assertThat(page(editor, "quiz").revision()).isEqualTo(1);
        editor.edit(draft -> part(editor, "quiz", PagePart.Kind.QUIZ).withAnswer(draft, "count"));
        editor.edit(draft -> draft.withHeading(List.of("quiz", "rest"), "Why not?"));
        assertThat(page(editor, "quiz").revision()).isEqualTo(2);
        editor.release();
        editor.edit(draft -> draft.withHeading(List.of("quiz", "rest"), "Why not then?"));
        assertThat(page(editor, "quiz").revision()).isEqualTo(3);
        editor.keepAnswers("quiz");
        editor.edit(draft -> draft.withBody(List.of("quiz"), "", "More text."));
        assertThat(page(editor, "quiz").revision()).isEqualTo(2);

        Page few = page(editor, "few");
        editor.edit(draft -> PageEdits.show(draft, few, slide(few, few.setup().through(Camera.STANDARD.zoomed(2)))));
        assertThat(page(editor, "few").revision()).isEqualTo(1);
        editor.edit(draft ->
                PageEdits.show(draft, few, slide(few, Setup.of(few.setup().run().withSeed(9)))));
        assertThat(page(editor, "few").revision()).isEqualTo(2);
        editor.edit(draft -> PageEdits.add(draft, "late", 1, slide(few, few.setup())));
        assertThat(page(editor, "late").added()).isEqualTo(2);
    }

    private static Sequence.Slide slide(Page page, Setup setup) {
        return new Sequence.Slide("", setup, page.controls(), page.plots(), 1);
    }

    @Test
    void wordsThatEditsLeaveBehindArePointedOut() {
        LessonEditor editor = edit("who-does-the-work", true);
        assertThat(Advice.onLesson(editor)).singleElement().asString().contains("rename the lesson’s folder");
        assertThat(Advice.onPage(editor, page(editor, "play"))).isEmpty();
        editor.edit(draft -> PageEdits.remove(draft, "threshold")
                .withBody(List.of("play"), "", "Raise the new work, as in “A threshold”.")
                .withPage("play", json -> json.remove("controls")));
        assertThat(Advice.onPage(editor, page(editor, "play")))
                .satisfiesExactly(
                        slider -> assertThat(slider).contains("“New work”"),
                        page -> assertThat(page).contains("“A threshold”"));
        assertThat(Advice.onLesson(editor))
                .satisfiesExactly(
                        number -> assertThat(number).contains("page 5"),
                        clash -> assertThat(clash).contains("rename the lesson’s folder"),
                        spanish -> assertThat(spanish).contains("es.md").endsWith(": 1."));
    }

    @Test
    void typingThatDoesNotFitWaitsForTheFieldThatMendsItAndIsNeverLost() throws IOException {
        LessonEditor editor = edit("who-does-the-work", true);
        editor.edit(draft -> PagePart.addCalculation(draft, "play", "sum"));
        PagePart sum = part(editor, "play", PagePart.Kind.CALCULATIONS);
        assertThat(editor.type(1, "", draft -> CalculationText.FORMULAS.set(draft, sum, "answer = v * time + extra")))
                .isPresent();
        assertThat(editor.type(
                        2,
                        "",
                        draft -> CalculationText.GIVENS.set(draft, sum, "v = 0,5; 2\ntime = 1:9:1\nextra = 1, 2")))
                .isEmpty();
        assertThat(page(editor, "play").calculations().get(0).formulas()).contains("extra");
        assertThat(page(editor, "play").calculations().get(0).givens()).containsEntry("v", List.of(0.5, 2.0));

        assertThat(editor.type(3, "See [this](#no", draft -> draft.withBody(List.of("play"), "", "See [this](#no)")))
                .isPresent();
        assertThat(Files.readString(editor.endTyping().orElseThrow())).isEqualTo("See [this](#no");
        assertThat(Advice.onLesson(editor)).anyMatch(advice -> advice.contains("words-1.kept.txt"));
    }

    @Test
    void aFileThatWasChangedOutsideIsTakenInOrKept() throws IOException {
        LessonEditor editor = edit("who-does-the-work", true);
        Path words = editor.path().resolve("en.md");
        Files.writeString(words, Files.readString(words).replace("Busy and idle", "Theirs"));
        assertThat(editor.isChangedOutside()).isTrue();
        editor.takeOutsideChanges();
        assertThat(page(editor, "play").title()).isEqualTo("Theirs");

        Files.writeString(words, "half written");
        assertThatThrownBy(editor::takeOutsideChanges).isInstanceOf(BadInput.class);
        editor.edit(draft -> draft.withJson(json -> json.addProperty("minutes", 7)));
        assertThat(editor.save())
                .singleElement()
                .satisfies(kept -> assertThat(kept).hasContent("half written"));
        assertThat(COURSE.loadWhole(editor.path()).get(0).minutes()).isEqualTo(7);
    }
}
