package org.swarmschool.files;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;

/** Reads the cities of a TSPLIB file whose distances are those of a plane. */
final class Tsplib {
    private static final Pattern MARK =
            Pattern.compile("(?im)^\\h*(NODE_COORD_SECTION|EDGE_WEIGHT_\\w+|TOUR_SECTION)\\b");

    private Tsplib() {}

    static boolean isOne(String text) {
        return MARK.matcher(text).find();
    }

    /** The x and y of each city. */
    static List<ListRow> cities(String text) {
        Map<String, String> header = new HashMap<>();
        List<ListRow> nodes = new ArrayList<>();
        String section = "";
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size() && !section.equals("EOF"); i++) {
            String line = lines.get(i).replaceAll("\\h+", " ").strip();
            String[] words = line.toUpperCase(Locale.ROOT).split("[ :]+", 3);
            if (words[0].endsWith("_SECTION") || words[0].equals("EOF")) {
                section = words[0];
                header.put(section, "");
            } else if (section.isEmpty() && words.length > 1) {
                header.put(words[0], words[1]);
            } else if (section.equals("NODE_COORD_SECTION") && !line.isEmpty()) {
                nodes.add(new ListRow(i + 1, List.of(line.split(" "))));
            }
        }
        checkKind(header);
        String promised = header.getOrDefault("DIMENSION", Integer.toString(nodes.size()));
        List<ListRow> cities = nodes.stream().map(Tsplib::place).toList();
        if (Numbers.parse(promised).orElse(-1) != cities.size()) {
            throw new BadInput(tr(
                    "DIMENSION is {0}, but NODE_COORD_SECTION lists {1 city|cities}.",
                    Names.quote(promised), cities.size()));
        }
        return cities;
    }

    private static void checkKind(Map<String, String> header) {
        String type = header.getOrDefault("TYPE", "TSP");
        String weights = header.getOrDefault("EDGE_WEIGHT_TYPE", "");
        if (!type.equals("TSP")) {
            throw new BadInput(tr("Its TYPE is {0}. Only TSP can be read.", Names.quote(type)));
        } else if (!weights.equals("EUC_2D")) {
            throw new BadInput(
                    weights.isEmpty()
                            ? tr("Its EDGE_WEIGHT_TYPE is missing. Only EUC_2D can be read.")
                            : tr(
                                    "Its EDGE_WEIGHT_TYPE is {0}. Only EUC_2D can be read: other kinds"
                                            + " measure distance in other ways.",
                                    Names.quote(weights)));
        } else if (header.containsKey("FIXED_EDGES_SECTION")) {
            throw new BadInput(tr("It has a FIXED_EDGES_SECTION, but the ants cannot be made to use an edge."));
        }
    }

    private static ListRow place(ListRow node) {
        if (node.cells().size() != 3 || node.cells().toString().matches(".*\\d,\\d.*")) {
            throw node.fault(tr(
                    "Expected a city's number, x and y, with spaces between them and no commas, not {0}.",
                    Names.quote(String.join(" ", node.cells()))));
        }
        return new ListRow(node.line(), node.cells().subList(1, 3));
    }
}
