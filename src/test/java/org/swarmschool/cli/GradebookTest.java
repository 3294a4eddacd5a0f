package org.swarmschool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swarmschool.study.PredictionTask;
import org.swarmschool.study.Task;
import org.swarmschool.tools.SimulatedStudent;

/** Ida earns 1 of 4 points, and Omar none. */
class GradebookTest extends Classroom {
    private static final String CANVAS = """
            Student,ID,SIS Login ID,Section,Flocks (610)
                Points Possible,,,,%s
            "Brandt, Ida",4100,u0,S1,%s
            "Vela, Omar",4101,u1,S1,%s
            """;
    private static final String TEAMS = """
            Identifier,Full name,Status,Group,Grade,Maximum Grade
            Participant 21,Ida Brandt,Submitted,R&D_3,%1$s,100.00
            Participant 22,Omar Vela,Submitted,Default group,%2$s,100.00
            Participant 23,Tess Quill,Submitted,R&D_3,%1$s,100.00
            Participant 24,Ugo Ferri,Submitted,Default group,%2$s,100.00
            Participant 25,Yan Li,No submission,Team 5,,100.00
            """;

    @Test
    void aMarkOrAnExcuseThatIsThereStaysAndIsCounted() throws IOException {
        fromCanvas();
        assertThat(tryToMark("--gradebook", sheet(CANVAS.formatted("20.00", "", "EX")))
                        .succeeded())
                .contains("Filled in: 1 mark.", "scaled to 20", "Not changed: 1 cell", "Vela, Omar", "'EX'");
        assertThat(out.resolve("gradebook.csv")).hasContent(CANVAS.formatted("20.00", "5", "EX"));
        assertThat(out.resolve("upload.csv")).content().contains("4100").doesNotContain("4101");

        List<CSVRecord> rows = mark("--gradebook", sheet(CANVAS.formatted("20.00", "5.00", "18.00")));
        assertThat(rowOf(rows, "Brandt, Ida").get("flags")).isEmpty();
        assertThat(rowOf(rows, "Vela, Omar").get("flags")).contains("already has '18.00'", "To fill in 0");
        assertThat(out.resolve("gradebook.csv")).hasContent(CANVAS.formatted("20.00", "5.00", "18.00"));
    }

    @Test
    void withNoMarkFilledInTheRunFailsAndLeavesNoSheetToUpload() throws IOException {
        fromCanvas();
        mark("--gradebook", sheet(CANVAS.formatted("20.00", "", "")));
        assertThat(refusal(CANVAS.formatted("20.00", "EX", "18.00"))).contains("Not changed: 2 cells");
        assertThat(out.resolve("old-gradebook.csv")).hasContent(CANVAS.formatted("20.00", "5", "0"));
        assertThat(refusal(CANVAS.formatted("20.00", "", "").replace("410", "520")))
                .contains("No row was found for 2 reports");
        assertThat(refusal(CANVAS.formatted("20.00", "N/A", "N/A"))).contains("still anonymous");
        assertThat(refusal(CANVAS.formatted("20.00", "", "").replace("4100", "1.2E+16")))
                .contains("rounded the ids");
        assertThat(refusal(CANVAS.formatted("20.00", "", "").replace("u0,S1,", "u0,S1,S2,3")))
                .contains("more cells");
        assertThat(refusal(
                        CANVAS.formatted("20.00", "", ""),
                        "--weights",
                        "prediction=0,quiz=0,calculation=0,challenge=0"))
                .contains("No task earns");
    }

    @Test
    void onlyASheetOfAnEarlierMarkingIsSetAside() throws IOException {
        fromCanvas();
        Path own = Files.writeString(
                Files.createDirectory(out).resolve("gradebook.csv"), CANVAS.formatted("20.00", "EX", "EX"));
        mark();
        assertThat(tryToMark("--gradebook", own).refusal()).contains("No mark was filled in");
        assertThat(own).hasContent(CANVAS.formatted("20.00", "EX", "EX"));
        mark("--gradebook", sheet(CANVAS.formatted("20.00", "", "")));
        mark();
        assertThat(out.toFile().list()).contains("old-upload.csv").doesNotContain("upload.csv", "gradebook.csv");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,000.00|250", "1.000,00|250", "1\u202F000,00|250", "1000|250", "10.00|2.5", "10,00|2,5"})
    void marksAreScaledToTheHighestMarkHoweverItIsWritten(String highest, String mark) throws IOException {
        fromCanvas();
        fills(CANVAS.formatted('"' + highest + '"', "%s", "%s"), mark.contains(",") ? '"' + mark + '"' : mark, "0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0.00", "\"1,000\"", "10.000", "(read only)"})
    void anUnclearHighestMarkIsRefused(String highest) throws IOException {
        fromCanvas();
        assertThat(refusal(CANVAS.formatted(highest, "", ""))).contains("The highest mark", "Flocks (610)");
    }

    @Test
    void canvassUploadHasItsIdentifyingColumnsInItsOrderAndOnlyOurMarks() throws IOException {
        ida("brandtida_LATE_12340000000004100_12340000000009000_report.html");
        String sheet = """
                Section;Essay (70);ID;FirstName;LastName;SIS User ID;SIS Login ID;Flocks (610);Current Score
                ;Manual Posting;;;;;;Manual Posting;
                ;5,00;;;    Points Possible;;;10,00;(read only)
                S1;4,00;12340000000004100;Ida;Brandt;s0;u0;%s;80,00
                S1;3,00;12340000000004101;Omar;Vela;s1;u1;;60,00
                S1;;4999;Test;Student;;f00;;
                """;
        assertThat(mark("--gradebook", sheet(sheet.formatted("")), "--column", "flocks"))
                .extracting(row -> row.get("student") + ": " + row.get("flags"))
                .containsExactly("Brandt, Ida: ", "Vela, Omar: Handed in nothing.");
        assertThat(out.resolve("gradebook.csv")).hasContent(sheet.formatted("2,5"));
        assertThat(out.resolve("upload.csv")).hasContent("""
                LastName,FirstName,ID,SIS User ID,SIS Login ID,Section,Flocks (610)
                Points Possible,,,,,,"10,00"
                Brandt,Ida,12340000000004100,s0,u0,S1,"2,5"
                """);
    }

    @Test
    void canvassAnonymousHandInsAreJoinedByTheirCodeAndFoundByTheNameInThem() throws IOException {
        ida("anon_aB3xZ_9000_report.html");
        handIn("anon_aB3xZ_9001_notes.pdf", "%PDF");
        omar("LATE_anon_77xYz_9002_report.html");
        assertThat(mark()).extracting(row -> row.get("student")).containsExactly("anon 77xYz", "anon aB3xZ");
        List<CSVRecord> rows = fills(CANVAS.formatted("20.00", "%s", "%s"), "5", "0");
        assertThat(rowOf(rows, "anon 77xYz").get("flags")).contains("by name alone");
    }

    @ParameterizedTest
    @CsvSource({"homework_2_550100_a, homework_2_550107_b", "hw_4101_1_a, hw_4101_2_b", "hw_4101_1_a, hw_4100_1_b"})
    void filesThatStudentsNamedThemselvesStayTheirOwn(String idas, String omars) throws IOException {
        ida(idas + ".html");
        omar(omars + ".html");
        assertThat(mark())
                .extracting(row -> row.get("student") + " " + row.get("points") + row.get("flags"))
                .containsExactly("Ida Brandt 1", "Omar Vela 0");
        fills(CANVAS.formatted("20.00", "%s", "%s"), "5", "0");
    }

    @Test
    void aShortNameInsideTheHomeworksNameClaimsNobodysFile() throws IOException {
        ida("final_2026_550100_a.html");
        handIn("final_2026_550107_b.html", student("Al", 2).report());
        assertThat(mark()).extracting(row -> row.get("student")).containsExactly("Al", "Ida Brandt");
    }

    @Test
    void canvassNumberOutweighsTheNameInAReport() throws IOException {
        ida("velaomar_4101_9001_report.html");
        omar("velaomar_5000_9002_namesake.html");
        List<CSVRecord> rows = fills(CANVAS.formatted("20.00", "%s", "%s"), "", "5");
        assertThat(rowOf(rows, "Vela, Omar").get("flags")).isEqualTo("The report has another name in it: Ida Brandt.");
        assertThat(rowOf(rows, "Omar Vela").get("flags")).contains("Not in the gradebook");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Identifier,Full name,Status,Group,Grade,Maximum Grade",
                "Tunniste,Koko nimi,Tila,Ryhmä,Arviointi,Enintään"
            })
    void everyMemberGetsTheTeamsMarkAndNoneIsACopy(String header) throws IOException {
        ida("Ramp;D 3_22_assignsubmission_file/report.html");
        omar("Default group_assignsubmission_file/report.html");
        List<CSVRecord> rows = fills(TEAMS.replaceFirst(".*", header), "25", "0");
        assertThat(rows)
                .hasSize(5)
                .filteredOn(row -> !row.get("student").equals("Yan Li"))
                .allSatisfy(row -> assertThat(row.get("flags")).isEqualTo("This is the mark of the whole team."));
    }

    @Test
    void anOlderMoodlesCopiesOfATeamsReportAreOneHandIn() throws IOException {
        ida("RD 3-Ida Brandt_21_assignsubmission_file_/report.html");
        ida("RD 3-Tess Quill_23_assignsubmission_file_/report.html");
        assertThat(rowOf(fills(TEAMS, "25", ""), "Tess Quill").get("flags"))
                .isEqualTo("This is the mark of the whole team.");
    }

    @Test
    void aGroupsNumberIsNeverTakenForAParticipants() throws IOException {
        ida("Team 9_22_assignsubmission_file/report.html");
        assertThat(rowOf(mark(), "Team 9").get("flags")).contains("Ida Brandt");
        assertThat(refusal(TEAMS.formatted("", ""))).contains("id 22 to Omar Vela", "team");
        assertThat(refusal("Identifier,Status,Grade,Maximum Grade\nParticipant 22,Submitted,,100.00\n"))
                .contains("team");
        assertThat(refusal("Number,Mark\n22,\n", "--id-column", "Number", "--column", "Mark"))
                .contains("Team 9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Grade,Full name,Maximum Grade,Identifier|%s,Ida Brandt,100.00,Participant 21",
                "Identifier,Full name,Status,Grade,Maximum Grade|Participant 21,Ida Brandt,Submitted,%s,100.000",
                "Identifier,Status,Grade,Maximum Grade|Participant 21,Submitted,%s,100",
                "ID;Vollständiger Name;Status;Bewertung;Bestwertung|Teilnehmer/in21;Ida Brandt;Abgegeben;%s;100,00",
                "Tunniste,Koko nimi,Tila,Arviointi,Enintään|Osallistuja 21,Ida Brandt,Palautettu,%s,100.00"
            })
    void moodlesColumnsAreFoundInAnyOrderOrLanguageAndWithoutEmail(String header, String row) throws IOException {
        ida("Ida Brandt_21_assignsubmission_file/report.html");
        assertThat(fills(header + "\n" + row + "\n", "25"))
                .extracting(each -> each.get("flags"))
                .containsExactly("");
    }

    @Test
    void moodlesUploadKeepsTheDateThatItsImportNeedsAndNoLockedRow() throws IOException {
        ida("Participant_21_assignsubmission_file/report.html");
        omar("Participant_22_assignsubmission_file/report.html");
        List<CSVRecord> rows = fills("""
                Identifier,Status,Grade,Maximum Grade,Grade can be changed,Last modified (submission),\
                Last modified (grade),Feedback comments
                Participant 21,Submitted,%s,100.00,Yes,Monday,-,Good
                Participant 22,Submitted,,100.00,No,Monday,-,
                """, "25");
        assertThat(rowOf(rows, "Participant 22").get("flags")).contains("locked");
        assertThat(out.resolve("upload.csv")).hasContent("Identifier,Grade,Last modified (grade)\nParticipant 21,25,-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Identifier,Full name,Status,Grade,Scale", "Tunniste,Koko nimi,Tila,Arviointi,Asteikko"})
    void aScaleGetsNoNumbers(String header) throws IOException {
        ida("Ida Brandt_21_assignsubmission_file/report.html");
        assertThat(refusal(header + "\nParticipant 21,Ida Brandt,Submitted,,\"Not yet\nDone\"\n"))
                .contains("scale (Not yet, Done)");
    }

    @Test
    void brightspacesHandInsAreFoundByNameAndNamesakesAreNot() throws IOException {
        ida("700-3100 - Ida Brandt - Mar 2, 2026 915 AM/report.html");
        ida("700-3100 - Ida Brandt - Mar 3, 2026 1015 PM - report.html");
        omar("900101-3100 - Omar Vela - 2 March 2026 0915/report.html");
        handIn("index.html", "<html>Hand-ins</html>");
        List<CSVRecord> rows = fills("""
                OrgDefinedId,Username,Last Name,First Name,\
                Flocks Points Grade <Numeric MaxPoints:20 Weight:5>,End-of-Line Indicator
                #900100,#ib,Brandt,Ida,%s,#
                #900101,#ov,Vela,Omar,,#
                #900102,#ov2,Vela,Omar,,#
                """, "5");
        assertThat(rows).hasSize(2);
        assertThat(rowOf(rows, "Omar Vela").get("flags")).contains("Two people");
        assertThat(out.resolve("upload.csv")).hasContent("""
                OrgDefinedId,Username,Flocks Points Grade <Numeric MaxPoints:20 Weight:5>,End-of-Line Indicator
                #900100,#ib,5,#
                """);
        assertThat(refusal("OrgDefinedId,Last Name,First Name,Flocks Grade Symbol\n#1,Brandt,Ida,\n"))
                .contains("scale");
    }

    @Test
    void anyOtherSheetIsFilledInByTheColumnsThatTheTeacherNames() throws IOException {
        ida("homework_2_550100_a.html");
        omar("mine.html");
        String sheet = "Room;Flocks;Roll;Pupil\nA;%s;550100;=Ida Brandt\nA;%s;550107;Vela, Omar\nB;;2;Tess Quill\n";
        Path book = sheet(sheet.formatted("", ""));
        assertThat(tryToMark("--gradebook", book).refusal()).contains("--id-column");
        assertThat(tryToMark("--gradebook", book, "--id-column", "Nr").refusal())
                .contains("Room; Flocks; Roll; Pupil");
        assertThat(tryToMark("--name-column", "Pupil").refusal()).contains("--name-column needs --gradebook");
        assertThat(tryToMark("--gradebook", book, "--id-column", "roll", "--name-column", "pupil", "--column", "flocks")
                        .succeeded())
                .contains("Filled in: 2 marks", "not scaled");
        assertThat(out.resolve("gradebook.csv")).hasContent(sheet.formatted("1", "0"));
        assertThat(out.resolve("upload.csv"))
                .hasContent("Roll;Pupil;Flocks\n550100;'=Ida Brandt;1\n550107;Vela, Omar;0");
        mark("--gradebook", book, "--id-column", "Roll", "--column", "Flocks");
        assertThat(out.resolve("gradebook.csv")).hasContent(sheet.formatted("1", ""));
        mark(
                "--gradebook",
                sheet("Suku,Etu,HW out of 10\nBrandt,Ida,\n"),
                "--name-column",
                "Etu",
                "--name-column",
                "Suku",
                "--column",
                "HW");
        assertThat(out.resolve("gradebook.csv")).content().endsWith("Brandt,Ida,2.5\n");
    }

    @Test
    void aTeachersOwnSheetIsNotTakenForAPlatforms() throws IOException {
        ida("hw_user01_attempt.html");
        omar("omar.html");
        String sheet = "Login,Name,Room,Credits,Mark (10)\nuser01,I. Brandt,A,7.5,%s\nomar,Omar Diaz,A,7.5,\n";
        mark(
                "--gradebook",
                sheet(sheet.formatted("")),
                "--id-column",
                "Login",
                "--name-column",
                "Name",
                "--column",
                "Mark");
        assertThat(out.resolve("gradebook.csv")).hasContent(sheet.formatted("1"));
    }

    @Test
    void anIdAndANameOfTwoPeopleFillNothing() throws IOException {
        ida("550107.html");
        assertThat(refusal("Name,Student ID,Mark\nIda Brandt,550100,\nOmar Vela,550107,\n", "--column", "Mark"))
                .contains("550107 to Omar Vela");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"UTF-8|sep=,", "UTF-16LE|\uFEFFMarks of the café,,,,", "windows-1252|Course:,Café"})
    void linesAboveTheHeaderAndTheEncodingStayButAreNotUploaded(String encoding, String above) throws IOException {
        fromCanvas();
        Charset charset = Charset.forName(encoding);
        String sheet = above + "\r\n,,,,\r\n" + CANVAS.replace("S1", "Sección") + ",,,,\n";
        mark("--gradebook", Files.writeString(folder.resolve("book.csv"), sheet.formatted("20.00", "", ""), charset));
        assertThat(Files.readString(out.resolve("gradebook.csv"), charset))
                .isEqualTo(sheet.formatted("20.00", "5", "0"));
        assertThat(Files.readString(out.resolve("upload.csv"), UTF_8))
                .startsWith("Student,ID")
                .contains("4100,u0,Sección,5");
    }

    private void fromCanvas() throws IOException {
        ida("brandtida_4100_9000_report.html");
        omar("velaomar_4101_9001_report.html");
    }

    private void ida(String file) throws IOException {
        SimulatedStudent ida = new SimulatedStudent("Ida Brandt", lessons, 1, 0);
        PredictionTask task = (PredictionTask)
                Task.onPage(ida.keeper, lessons.get(0), lessons.get(0).pages().get(0))
                        .get(0);
        task.pick("less");
        task.start();
        handIn(file, ida.report());
    }

    private void omar(String file) throws IOException {
        handIn(file, new SimulatedStudent("Omar Vela", lessons, 2, 0).report());
    }

    private Path sheet(String text) throws IOException {
        return Files.writeString(folder.resolve("book.csv"), text);
    }

    /** Checks that the sheet's places, left empty, come back with these marks. Gives the rows of marks.csv. */
    private List<CSVRecord> fills(String sheet, Object... marks) throws IOException {
        List<CSVRecord> rows = mark("--gradebook", sheet(sheet.formatted("", "")));
        assertThat(Files.readString(out.resolve("gradebook.csv"))).isEqualTo(sheet.formatted(marks));
        return rows;
    }

    /** The message of a run that writes the marks, but no sheet. */
    private String refusal(String sheet, Object... flags) throws IOException {
        Files.deleteIfExists(out.resolve("marks.csv"));
        String message = tryToMark(Stream.concat(Stream.of("--gradebook", sheet(sheet)), Stream.of(flags))
                        .toArray())
                .refusal();
        assertThat(out.toFile().list())
                .contains("marks.csv", "summary.html")
                .doesNotContain("gradebook.csv", "upload.csv");
        assertThat(message).contains("No mark was filled in.");
        return message;
    }
}
