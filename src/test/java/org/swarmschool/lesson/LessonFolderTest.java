package org.swarmschool.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.drawing.Theme;
import org.swarmschool.files.Damage;
import org.swarmschool.models.Catalogue;
import org.swarmschool.models.Model;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Workers;

class LessonFolderTest {
    private static final Course COURSE = Course.bundled();

    @TempDir
    Path parent;

    private Path folder;
    private Path json;
    private Path prose;

    @BeforeEach
    void writeTheExample() throws IOException {
        folder = Examples.lessonIn(parent);
        json = folder.resolve("lesson.json");
        prose = folder.resolve("en.md");
    }

    @Test
    void theManualsExampleLoadsAndPassesItsChecks() {
        assertThat(lesson().title()).isEqualTo("What a bird sees");
        assertThat(Check.of(lesson())).hasSize(7);
        assertThat(failures()).isEmpty();
    }

    static Stream<Arguments> falsehoods() {
        return Stream.of(
                Arguments.of("\"answer\": \"less\"", "\"answer\": \"same\"", "must be at least 0.6"),
                Arguments.of("\"atMost\": 0.5", "\"atMost\": 0.01", "must be at most 0.01"),
                Arguments.of("\"viewRadius\": 15, \"viewAngle\": 3.15", "\"viewRadius\": 2", "not met in 500 steps"),
                Arguments.of("\"atLeast\": 0.9", "\"atLeast\": 0", "met at step 49"),
                Arguments.of("\"viewAngle\": 3.15", "\"noise\": 1", "[noise], which the page has no control for"),
                Arguments.of("[\"polarisation\"]", "[\"polarization\"]", "Did you mean 'polarisation'?"));
    }

    @ParameterizedTest
    @MethodSource("falsehoods")
    void aFalseStatementFailsItsCheck(String old, String wrong, String complaint) throws IOException {
        Examples.replace(json, old, wrong);
        assertThat(failures()).isNotEmpty().anyMatch(failure -> failure.contains(complaint));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        "lesson.json",
                        "\"controls\"",
                        "\"contols\"",
                        "lesson.json, at $.pages[0]: Unknown key 'contols'. Did you mean 'controls'?"),
                Arguments.of(
                        "lesson.json",
                        "\"viewRadius\": 0",
                        "\"viewRadius\": 99",
                        "$.pages[0].prediction.versus.set.viewRadius: viewRadius must be a number from 0 to 15"),
                Arguments.of("lesson.json", "\"minutes\": 5,", "\"minutes\": 5", "lesson.json, line 4"),
                Arguments.of(
                        "lesson.json",
                        "\"minutes\": 5,",
                        "\"minutes\": 5, \"minutes\": 6,",
                        "the key 'minutes' stands twice"),
                Arguments.of("lesson.json", "\"version\": 1", "\"version\": 2", "Open it with a newer Swarm School"),
                Arguments.of("lesson.json", "\"to\": 500", "\"to\": 1000000000", "from 0 to 200000"),
                Arguments.of(
                        "lesson.json",
                        "\"minutes\": 5",
                        "\"minutes\": " + "[".repeat(5000),
                        "deeper than the limit of 16"),
                Arguments.of(
                        "lesson.json",
                        "\"minutes\": 5",
                        "\"minutes\": " + " ".repeat(1 << 20) + "5",
                        "larger than the limit of 1 MB"),
                Arguments.of("en.md", "{#less}", "{#fewer}", "en.md, line 9: The section 'less' is missing"),
                Arguments.of("en.md", "{#hint-1}", "{#hint-2}", "Nothing in the JSON uses the section 'hint-2'"),
                Arguments.of("en.md", " {#source}", "", "This heading needs an id"),
                Arguments.of("en.md", "(#boid)", "(#boyd)", "Unknown glossary term 'boyd'. Did you mean 'boid'?"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("mistakes")
    void aMistakeIsReportedWithItsPlaceAndOtherLessonsStillLoad(String file, String old, String wrong, String message)
            throws IOException {
        Files.move(Examples.lessonIn(parent.resolve("spare")), parent.resolve("sound"));
        Examples.replace(folder.resolve(file), old, wrong);
        Course.Loaded loaded = COURSE.load(parent);
        assertThat(loaded.faults()).singleElement().asString().contains(message);
        assertThat(loaded.lessons()).extracting(Lesson::id).containsExactly("sound");
    }

    @Test
    void allMistakesAreToldAtOnceAndNoneThatOnlyFollowsFromAnother() throws IOException {
        Examples.replace(json, "\"minutes\": 5", "\"minutes\": 0");
        Examples.replace(json, "\"prediction\"", "\"predicton\"");
        Examples.replace(json, "[\"viewRadius\", \"viewAngle\"]", "[\"radius\", \"angle\"]");
        Examples.replace(json, "\"answer\": \"under\"", "\"answer\": \"over\"");
        Examples.replace(prose, "(#boid)", "(#boyd)");
        assertThat(COURSE.load(folder).faults().get(0).lines())
                .zipSatisfy(
                        List.of("line 11: Unknown glossary", "minutes", "'predicton'", "'radius'", "'angle'", "'over'"),
                        (fault, part) -> assertThat(fault).contains(part));
    }

    @Test
    void mistakesInTheHeadingsDoNotHideThoseInTheJson() throws IOException {
        Examples.replace(prose, " {#source}", "");
        Examples.replace(prose, "{#less}", "{#same}");
        Examples.replace(json, "\"viewAngle\"]", "\"angle\"]");
        assertThat(COURSE.load(folder).faults().get(0).lines())
                .zipSatisfy(
                        List.of("stands twice", "needs an id", "'angle'"),
                        (fault, part) -> assertThat(fault).contains(part));
    }

    @Test
    void aPageThatTheJsonLacksIsToldAsThatAndOnce() throws IOException {
        Examples.replace(prose, "## Source", "## Old {#old}\n\n### Why? {#why}\n\n## Source");
        assertThat(COURSE.load(folder).faults().get(0))
                .hasLineCount(1)
                .contains("No page in lesson.json has the id 'old'");
    }

    @Test
    void aPagesCheckNamesEveryFaultOfItsOwnText() throws IOException {
        Examples.replace(prose, "What is behind a bird?", "$\\alfa$\n$x_1_2$");
        Lesson lesson = lesson();
        assertThat(lesson.pages())
                .map(page -> Check.of(lesson, page).get(0).test().apply(Workers.ONE))
                .satisfiesExactly(
                        first -> assertThat(first.holds()).isTrue(),
                        second -> assertThat(second.measured()).hasLineCount(2).contains("line 33", "line 34"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void filesSavedByNotepadReadTheSame(String charset, boolean marked) throws IOException {
        Examples.replace(prose, "glances", "“glances” – café");
        Lesson clean = lesson();
        for (Path file : List.of(json, prose)) {
            Files.writeString(
                    file,
                    (marked ? "\uFEFF" : "") + Files.readString(file).replace("\n", "\r\n"),
                    Charset.forName(charset));
        }
        assertThat(lesson()).isEqualTo(clean);
    }

    @Test
    void aHeadingMayHoldNoBreakSpaces() throws IOException {
        Lesson clean = lesson();
        Examples.replace(prose, "## Seeing all {#see}", "##\u00A0Seeing all\u00A0{#see}\u00A0");
        assertThat(lesson()).isEqualTo(clean);
    }

    @Test
    void aChallengeCountsOnlyRunsThatKeepToThePagesControls() {
        Page page = lesson().pages().get(1);
        Model<?> boids = Catalogue.model("boids");
        Run fair = page.setup().run().with(boids.edit("viewAngle=3", "network=true"));
        assertThat(page.fouls(fair)).isEmpty();
        assertThat(page.fouls(fair.branchedAt(9, boids.edit("centreX=4")))).containsExactly(boids.parameter("centreX"));
    }

    @Test
    void aLinkToAFileOutsideTheFolderIsRefused() throws IOException {
        Files.createSymbolicLink(prose, Files.move(prose, parent.resolve("outside.md")));
        assertThat(COURSE.load(folder).faults()).singleElement().asString().contains("outside the lesson's folder");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\includegraphics{other.png}",
                "\\newcommand{\\a}{\\a}\\a",
                "\\jlmXML{x}",
                "\\frac{1}{",
                "\\hue{pink}{x}"
            })
    void equationsCanNeitherReadFilesNorDefineMacros(String latex) {
        assertThatThrownBy(() -> Equation.typeset(latex, false, 12, Theme.LIGHT))
                .isInstanceOf(BadInput.class);
    }

    @Test
    void aTranslationIsOneMoreFile() throws IOException {
        Files.writeString(
                folder.resolve("de.md"), Files.readString(prose).replace("What a bird sees", "Was ein Vogel sieht"));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(lesson().title()).isEqualTo("Was ein Vogel sieht");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aCopiedPageOpensTheSameSetup() throws IOException {
        Setup setup = SetupFile.parse(Examples.block("setups.md", "json"), "the manual");
        Examples.replace(json, "\"pages\": [", "\"pages\": [" + SetupFile.lessonPage(setup) + ",");
        Files.writeString(prose, "\n## New {#new-page}\n", StandardOpenOption.APPEND);
        assertThat(lesson().pages().get(0).setup()).isEqualTo(setup);
    }

    @Test
    void theSchemaTakesEveryLessonAndRefusesAWrongKey() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs/lesson.schema.json")));
        for (Path lesson : Stream.concat(Stream.of(folder), Course.lessonFolders(Path.of("lessons")).stream())
                .toList()) {
            assertThat(schema.validate(Files.readString(lesson.resolve("lesson.json")), InputFormat.JSON))
                    .as(lesson.toString())
                    .isEmpty();
        }
        assertThat(schema.validate(Files.readString(json).replace("\"compare\"", "\"compre\""), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void damagedFilesGiveALessonOrAMessage() throws IOException {
        int refused = 0;
        for (Path file : List.of(json, prose)) {
            byte[] sound = Files.readAllBytes(file);
            for (int seed = 0; seed < 400; seed++) {
                Files.write(file, Damage.to(sound, seed));
                Course.Loaded loaded = COURSE.load(folder);
                assertThat(loaded.faults())
                        .allMatch(fault -> fault.contains(folder.toString()) && !fault.contains("Exception"));
                refused += loaded.faults().size();
            }
            Files.write(file, sound);
        }
        assertThat(refused).isGreaterThan(400);
    }

    private Lesson lesson() {
        Course.Loaded loaded = COURSE.load(folder);
        assertThat(loaded.faults()).isEmpty();
        return loaded.lessons().get(0);
    }

    private List<String> failures() {
        return Check.of(lesson()).stream()
                .map(check -> check.test().apply(Workers.ALL))
                .filter(outcome -> !outcome.holds())
                .map(Claim.Outcome::measured)
                .toList();
    }
}
