package org.swarmschool.ui.parts;

import org.swarmschool.sim.Words;

/** @deprecated Use {@link Words}. This stays for released programs. */
@Deprecated
public final class Phrases {
    private Phrases() {}

    public static String say(String key, Object... values) {
        return Words.say(key, values);
    }

    /** @deprecated Models now translate their own words. This stays for released programs. */
    @Deprecated
    public static String translated(String english) {
        return Words.tr(english);
    }
}
