package org.swarmschool.models.characters;

import java.util.List;
import java.util.Locale;

/** The ten colours of Table 1, in its order. */
enum Paint {
    ORANGE(0xFFFFA21F),
    BLACK(0xFF23262E),
    BLUE(0xFF2A5BE0),
    RED(0xFFE02B2B),
    YELLOW(0xFFFFE23D),
    GREEN(0xFF1E9E45),
    MAGENTA(0xFFE538D6),
    CYAN(0xFF1FD2F0),
    /** On a screen aqua is the same as cyan. It is drawn greener here, so that the two can be told apart. */
    AQUA(0xFF8FF7D2),
    CORAL(0xFFFF8A70);

    static final List<Paint> ALL = List.of(values());

    final int colour;

    Paint(int colour) {
        this.colour = colour;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
