package org.swarmschool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Release 1.1.0 wrote these reports, in the application and in a browser, and marked them. */
class ReleasedMarksTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-3");

    @ParameterizedTest
    @CsvSource({
        "hand-in.html, marks.csv, 'seven-rules,five-urges,write-your-own-rule'",
        "browser-hand-in.html, browser-marks.csv, 'seven-rules,write-your-own-rule'"
    })
    void aReportEarnsTheMarksThatTheReleaseGave(String report, String marks, String lessons, @TempDir Path out)
            throws IOException {
        Outcome.of("mark", RELEASE.resolve(report), "--out", out, "--lessons", lessons)
                .succeeded();
        assertThat(row(out.resolve("marks.csv"))).containsAllEntriesOf(row(RELEASE.resolve(marks)));
    }

    private static Map<String, String> row(Path marks) throws IOException {
        return CSVParser.parse(
                        Files.readString(marks),
                        CSVFormat.DEFAULT.builder().setHeader().get())
                .getRecords()
                .get(0)
                .toMap();
    }
}
