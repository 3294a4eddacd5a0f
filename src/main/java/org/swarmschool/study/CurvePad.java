package org.swarmschool.study;

import static org.swarmschool.sim.Words.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.lesson.Bounds;
import org.swarmschool.lesson.Curve;
import org.swarmschool.lesson.CurveShape;
import org.swarmschool.sim.Numbers;

/**
 * A curve that is drawn by pointer or by keys. It has a height in each of a few columns, and straight lines join those
 * that have been drawn. As text, each column is one character.
 */
final class CurvePad {
    private static final int LAST = 20;
    /** The heights, from the bottom of the axis to its top. */
    private static final String LEVELS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXY";

    private static final int TOP = LEVELS.length() - 1;
    private static final char EMPTY = '.';
    /** An arrow key moves a twentieth of the axis. */
    private static final int KEY_STEP = TOP / 20;
    /** A finger seldom reaches the very edge, so this many columns may stay empty at each end. */
    private static final int MARGIN = 2;

    private final Bounds span;
    private final Bounds range;
    private final char[] columns = new char[LAST + 1];
    private int cursor;
    private boolean down;

    /** A text that no pad wrote gives an empty pad. */
    CurvePad(Curve curve, String text) {
        span = curve.span();
        range = curve.range();
        clear();
        if (text.length() == columns.length && text.chars().allMatch(c -> c == EMPTY || LEVELS.indexOf(c) >= 0)) {
            text.getChars(0, columns.length, columns, 0);
        }
    }

    /** The text of a pad on which these points were traced. */
    static String traced(Curve curve, List<Point> points) {
        CurvePad pad = new CurvePad(curve, "");
        for (int column = 0; column <= LAST; column++) {
            pad.set(column, pad.level(CurveShape.heightAt(points, pad.x(column))));
        }
        return pad.text();
    }

    String text() {
        return points().isEmpty() ? "" : new String(columns);
    }

    List<Point> points() {
        return IntStream.rangeClosed(0, LAST)
                .filter(column -> columns[column] != EMPTY)
                .mapToObj(column -> new Point(x(column), y(LEVELS.indexOf(columns[column]))))
                .toList();
    }

    /** Whether it reaches from one side to the other. */
    boolean isWhole() {
        List<Point> points = points();
        return !points.isEmpty()
                && points.get(0).x() <= x(MARGIN)
                && points.get(points.size() - 1).x() >= x(LAST - MARGIN);
    }

    void clear() {
        Arrays.fill(columns, EMPTY);
        cursor = 0;
    }

    /** The pointer is down at this value. A fast stroke skips columns, which are then joined by a straight line. */
    void point(Point value) {
        int column = (int) Math.max(0, Math.min(LAST, Math.round(LAST * share(value.x(), span))));
        for (int skipped = Math.min(cursor, column) + 1; down && skipped < Math.max(cursor, column); skipped++) {
            columns[skipped] = EMPTY;
        }
        set(column, level(value.y()));
        cursor = column;
        down = true;
    }

    void lift() {
        down = false;
    }

    /** Takes a key by the name that JavaFX or a browser gives it. Returns whether the key is one of the pad's. */
    boolean press(String key) {
        switch (key.toUpperCase(Locale.ROOT).replace("ARROW", "").replace("_", "")) {
            case "UP" -> set(cursor, level(cursor().y()) + KEY_STEP);
            case "DOWN" -> set(cursor, level(cursor().y()) - KEY_STEP);
            case "LEFT" -> moveTo(cursor - 1);
            case "RIGHT" -> moveTo(cursor + 1);
            case "HOME" -> moveTo(0);
            case "END" -> moveTo(LAST);
            case "DELETE", "BACKSPACE" -> clear();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Where the next key acts: on the line, or half way up while there is none. */
    Point cursor() {
        List<Point> points = points();
        return new Point(x(cursor), points.isEmpty() ? y(TOP / 2) : CurveShape.heightAt(points, x(cursor)));
    }

    /** The cursor's place, for a screen reader. */
    String describeCursor() {
        return tr("At {0}, your curve is at {1}.", Numbers.brief(cursor().x()), Numbers.brief(cursor().y()));
    }

    /** Beyond its ends the line follows the cursor. Between them it stays as it is. */
    private void moveTo(int column) {
        if (points().isEmpty()) {
            set(cursor, TOP / 2);
        }
        cursor = Math.max(0, Math.min(LAST, column));
        List<Point> points = points();
        if (x(cursor) < points.get(0).x()
                || x(cursor) > points.get(points.size() - 1).x()) {
            set(cursor, level(cursor().y()));
        }
    }

    private void set(int column, int level) {
        columns[column] = LEVELS.charAt(Math.max(0, Math.min(TOP, level)));
    }

    private int level(double y) {
        return (int) Math.round(TOP * Math.max(0, Math.min(1, share(y, range))));
    }

    private double x(int column) {
        return span.low() + (span.high() - span.low()) * column / LAST;
    }

    private double y(int level) {
        return range.low() + (range.high() - range.low()) * level / TOP;
    }

    private static double share(double value, Bounds of) {
        return (value - of.low()) / (of.high() - of.low());
    }
}
