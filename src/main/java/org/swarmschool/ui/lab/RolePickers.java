package org.swarmschool.ui.lab;

import static org.swarmschool.sim.Words.say;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.swarmschool.lab.recording.ColumnOrder;
import org.swarmschool.ui.parts.Widgets;

/** A drop-down for each role, which lists a recording's columns by name. */
final class RolePickers {
    private static final List<String> ROLES = List.of("id", "frame", "time", "x", "y", "z", "likelihood");
    private static final int ACROSS = 3;
    private static final int NONE = -1;

    private final List<String> names;
    private final GridPane grid = new GridPane();
    private final Map<String, ComboBox<Integer>> pickers = new LinkedHashMap<>();
    private final Map<String, Integer> picked = new LinkedHashMap<>();
    private boolean showing;

    /** {@code onPick} gets all that the user has picked, in the form {@code id=TID,x=xBody}. */
    RolePickers(List<String> names, Consumer<String> onPick) {
        this.names = names;
        grid.setHgap(10);
        grid.setVgap(6);
        for (int i = 0; i < ACROSS; i++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / ACROSS);
            grid.getColumnConstraints().add(share);
        }
        List<Integer> columns = IntStream.range(NONE, names.size()).boxed().toList();
        for (String role : ROLES) {
            String label = label(role);
            ComboBox<Integer> picker =
                    Widgets.named(Widgets.dropDown(label, columns, this::title), "recording-role-" + role);
            picker.valueProperty().addListener((property, was, now) -> {
                if (!showing && now != null) {
                    onPick.accept(pick(role, now));
                }
            });
            grid.add(Widgets.field(label, picker), pickers.size() % ACROSS, pickers.size() / ACROSS);
            pickers.put(role, picker);
        }
    }

    /** The drop-downs, followed by further controls in the same grid. */
    GridPane with(Node... more) {
        for (int i = 0; i < more.length; i++) {
            grid.add(more[i], (ROLES.size() + i) % ACROSS, (ROLES.size() + i) / ACROSS);
        }
        return grid;
    }

    /**
     * Shows the first column of each role. With {@code keep}, all of these count as picked by the user; otherwise only
     * the user's earlier picks do.
     */
    void show(ColumnOrder order, boolean keep) {
        showing = true;
        pickers.forEach((role, picker) -> {
            int first = IntStream.range(0, names.size())
                    .filter(column -> order.key(column).equals(role))
                    .findFirst()
                    .orElse(NONE);
            picker.setValue(first);
            if (keep && first != NONE) {
                picked.put(role, first);
            }
        });
        showing = false;
    }

    /** Forgets what was picked for these roles, or for all if none is named. Gives what is left. */
    String forget(String... roles) {
        picked.keySet().removeAll(roles.length == 0 ? ROLES : List.of(roles));
        return text();
    }

    private String pick(String role, int column) {
        picked.values().removeIf(other -> other == column && column != NONE);
        picked.put(role, column);
        return text();
    }

    private String text() {
        return picked.entrySet().stream()
                .map(each -> each.getKey() + "=" + reference(each.getValue()))
                .collect(Collectors.joining(","));
    }

    /** A column's name if that is enough to find it, and otherwise its number. */
    private String reference(int column) {
        return column == NONE
                ? "-"
                : isUnique(column) && names.get(column).matches("\\p{L}[^,;=]*")
                        ? names.get(column)
                        : Integer.toString(column + 1);
    }

    private String title(int column) {
        if (column == NONE) {
            return say("recording.none");
        }
        String number = Integer.toString(column + 1);
        String name = names.get(column);
        return isUnique(column)
                ? name
                : name.isEmpty() ? say("recording.column", number) : say("recording.column.named", name, number);
    }

    private boolean isUnique(int column) {
        return !names.get(column).isEmpty() && Collections.frequency(names, names.get(column)) == 1;
    }

    private static String label(String role) {
        return switch (role) {
            case "id" -> say("recording.role.id");
            case "frame" -> say("recording.role.frame");
            case "time" -> say("recording.role.time");
            case "likelihood" -> say("recording.role.likelihood");
            case "x" -> say("recording.role.x");
            case "y" -> say("recording.role.y");
            default -> say("recording.role.z");
        };
    }
}
