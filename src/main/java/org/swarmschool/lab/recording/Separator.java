package org.swarmschool.lab.recording;

import java.util.ArrayList;
import java.util.List;

/**
 * What stands between the cells of a row, in the order in which they are tried. A CSV library would serve neither runs
 * of spaces, nor files whose separator is not known until their first row of numbers.
 */
enum Separator {
    SEMICOLON(';'),
    BAR('|'),
    TAB('\t'),
    SPACES(' '),
    COMMA(',');

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The cells without their quotes and padding, and without empty ones at the end. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>(12);
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            char next = i < line.length() ? line.charAt(i) : mark;
            quoted = i < line.length() && quoted != (next == '"');
            if (!quoted && (next == mark || (this == SPACES && next == '\t'))) {
                String cell = line.substring(start, i)
                        .replace("\"", "")
                        .replace('\u00A0', ' ')
                        .strip();
                if (this == SPACES && cell.startsWith("#") && !cells.isEmpty()) {
                    break;
                }
                if (this != SPACES || !cell.isEmpty()) {
                    cells.add(cell);
                }
                start = i + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** A cell's number, with a decimal point or comma; NaN if it holds none. Far quicker than {@link Numbers#parse}. */
    static double number(String cell) {
        char last = cell.isEmpty() ? ' ' : cell.charAt(cell.length() - 1);
        if ((last < '0' || last > '9') && last != '.') {
            return Double.NaN;
        }
        try {
            double value = Double.parseDouble(cell.replace(',', '.').replace('−', '-'));
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
