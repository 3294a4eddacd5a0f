package org.swarmschool.lab.recording;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.swarmschool.lab.Effort;
import org.swarmschool.sim.BadInput;

/**
 * A small recording with known figures. For 40 frames at 10 a second, person 1 walks along y = 1 at 1 m/s, and person 2
 * along y = 3 at 2 m/s. So the mean speed is 1.5 m/s. Person 1 is strictly inside x from 1 to 2 for 9 frames.
 */
public final class Strolls {
    public static final String HEADER = "# framerate: 10 fps\n# id frame x/m y/m z/m\n";

    private Strolls() {}

    /** The format takes id, frame, x, y, height, speed and time, in that order; lengths are in so many to a metre. */
    public static String rows(String format, int perMetre) {
        StringBuilder text = new StringBuilder();
        for (int id = 1; id <= 2; id++) {
            for (int frame = 0; frame < 40; frame++) {
                text.append(String.format(
                                Locale.ROOT,
                                format,
                                (double) id,
                                (double) frame,
                                id * frame * perMetre / 10.0,
                                (2.0 * id - 1) * perMetre,
                                1.76 * perMetre,
                                (double) id,
                                frame / 10.0))
                        .append('\n');
            }
        }
        return text.toString();
    }

    public static String plain() {
        return HEADER + rows("%.0f %.0f %.2f %.2f %.2f", 1);
    }

    /** With no help from anyone. */
    public static Recording read(Path file) {
        Survey survey = Survey.of(file);
        ColumnOrder order = told(survey.columns());
        return RecordingReader.read(
                survey, new Format(order, told(survey.frameRate(order)), told(survey.unit(order))), new Effort());
    }

    private static <T> T told(Optional<Clue<T>> clue) {
        return clue.orElseThrow(() -> new BadInput("The file does not tell.")).value();
    }
}
