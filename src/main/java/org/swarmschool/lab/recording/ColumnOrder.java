package org.swarmschool.lab.recording;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;

/** Which column of a recording holds what. X and Y lie on the ground, and Z is the height. */
public final class ColumnOrder {
    private final List<Role> roles;

    ColumnOrder(List<Role> roles) {
        this.roles = List.copyOf(roles);
    }

    /** From names with commas or spaces between them; any other name, such as a dash, passes over a column. */
    public static ColumnOrder parse(String text) {
        ColumnOrder order = named(List.of(text.strip().split("\\s*[,;]\\s*|\\s+")));
        if (!order.isComplete()) {
            throw new BadInput("The columns must name id, frame (or time), x and y once each, in the file's order and"
                    + " with - for any other, such as frame,id,x,-,y; not " + Names.quote(text) + ".");
        }
        return order;
    }

    static ColumnOrder named(List<String> names) {
        return new ColumnOrder(names.stream().map(Role::named).toList());
    }

    boolean isComplete() {
        return Stream.of(Role.ID, clock(), Role.X, Role.Y).allMatch(role -> Collections.frequency(roles, role) == 1);
    }

    /** The column's index, or -1. */
    int of(Role role) {
        return roles.indexOf(role);
    }

    boolean has(Role role) {
        return roles.contains(role);
    }

    /** Frames if there are any, or else times in seconds. */
    Role clock() {
        return has(Role.FRAME) ? Role.FRAME : Role.TIME;
    }

    /** How many cells a row must have. */
    int needed() {
        return 1
                + Stream.of(Role.ID, clock(), Role.X, Role.Y)
                        .mapToInt(this::of)
                        .max()
                        .orElseThrow();
    }

    ColumnOrder swapping(Role one, Role other) {
        return new ColumnOrder(roles.stream()
                .map(role -> role == one ? other : role == other ? one : role)
                .toList());
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return roles.stream()
                .map(role -> role == Role.OTHER ? "-" : role.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(","))
                .replaceFirst("(,-)+$", "");
    }
}
