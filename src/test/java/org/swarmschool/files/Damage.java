package org.swarmschool.files;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.swarmschool.sim.Dice;

/** Spoils a file as disks, downloads and editors do. */
public final class Damage {
    private static final List<String> INTRUDERS = List.of(
            "null", "-1", "1e999", "{}", "[]", "\"\"", "true", "99999999999999999999", "0.5", "\n#", "\u0000", ",");

    private Damage() {}

    public static byte[] to(byte[] sound, long seed) {
        Dice dice = new Dice(seed, 0);
        int at = dice.below(sound.length);
        int end = Math.min(sound.length, at + 1 + dice.below(40));
        String text = new String(sound, StandardCharsets.ISO_8859_1);
        String intruder = INTRUDERS.get(dice.below(INTRUDERS.size()));
        String spoilt =
                switch (dice.below(5)) {
                    case 0 -> text.substring(0, at);
                    case 1 -> text.substring(0, at) + text.substring(end);
                    case 2 -> text.substring(0, at) + (char) dice.below(256) + text.substring(at + 1);
                    case 3 -> text.substring(0, end) + text.substring(at);
                    default ->
                        text.substring(0, at)
                                + text.substring(at)
                                        .replaceFirst("(?<=[:\\s])(\"[^\"]*\"|[\\d.]+)(?=[,}\\]\\s])", intruder);
                };
        return spoilt.getBytes(StandardCharsets.ISO_8859_1);
    }
}
