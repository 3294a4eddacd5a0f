package org.swarmschool.lab.recording;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a recording holds. */
enum Role {
    ID("id|(pers|person|ped|pedestrian|agent|track|object)(id|no|nr|number)?|pid"),
    FRAME("frames?|fr|frame(id|no|nr|num|number|index)|step"),
    TIME("time|t|timestamp|seconds"),
    X("(pos|position)?x|x(pos|position|coord|coordinate)"),
    Y("(pos|position)?y|y(pos|position|coord|coordinate)"),
    Z("(pos|position)?z|z(pos|position|coord|coordinate)|height"),
    OTHER("");

    /** A unit after a name: x/m, x (m), x [m], x_m, x in m. */
    private static final Pattern UNIT = Pattern.compile("\\s*[/(\\[].*|(_| in | )([cm]?m|s)$");

    private final String names;

    Role(String names) {
        this.names = names;
    }

    static Role named(String name) {
        String plain =
                UNIT.matcher(name.toLowerCase(Locale.ROOT)).replaceFirst("").replaceAll("[^a-z0-9]", "");
        return Stream.of(values())
                .filter(role -> plain.matches(role.names))
                .findFirst()
                .orElse(OTHER);
    }
}
