package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import org.swarmschool.drawing.Sketch.Point;
import org.swarmschool.sim.Option;

/**
 * How a curve goes from left to right, if small wobbles are ignored. Internal.
 *
 * @param legs its directions in turn; empty if it stays level
 * @param turns the peaks and dips between the legs
 */
public record CurveShape(List<Point> points, List<Leg> legs, List<Point> turns) {
    /** A change of less than this share of the axis is a wobble. */
    private static final double WOBBLE = 0.1;

    /** A stretch of a curve that goes one way. */
    public enum Leg implements Option {
        RISES,
        FALLS;

        @Override
        public String label() {
            return this == RISES ? tr("rises") : tr("falls");
        }
    }

    /** {@code range} is that of the upright axis. There must be at least one point. */
    public static CurveShape of(List<Point> points, Bounds range) {
        double least = WOBBLE * (range.high() - range.low());
        List<Leg> legs = new ArrayList<>();
        List<Point> starts = new ArrayList<>();
        Point highest = points.get(0); // both since the present leg was found
        Point lowest = highest;
        for (Point point : points) {
            highest = point.y() > highest.y() ? point : highest;
            lowest = point.y() < lowest.y() ? point : lowest;
            boolean rises = point.y() - lowest.y() > least;
            Leg leg = rises ? Leg.RISES : Leg.FALLS;
            if (rises || highest.y() - point.y() > least) {
                if (legs.isEmpty() || legs.get(legs.size() - 1) != leg) {
                    legs.add(leg);
                    starts.add(rises ? lowest : highest);
                }
                highest = point;
                lowest = point;
            }
            // Only a move back from the leg's furthest point counts as a turn.
            if (!legs.isEmpty() && legs.get(legs.size() - 1) == Leg.RISES) {
                lowest = highest;
            } else if (!legs.isEmpty()) {
                highest = lowest;
            }
        }
        return new CurveShape(points, List.copyOf(legs), starts.stream().skip(1).toList());
    }

    /** Such as "rises and then falls". */
    public static String describe(List<Leg> legs) {
        return switch (legs.size()) {
            case 0 -> tr("stays level");
            case 1 -> legs.get(0).label();
            case 2 -> tr("{0} and then {1}", legs.get(0).label(), legs.get(1).label());
            default -> tr("{0}, and then turns {1 time|times}", legs.get(0).label(), legs.size() - 1);
        };
    }

    /** The height at a place, on straight lines between the points. Beyond the ends, that of the nearer end. */
    public static double heightAt(List<Point> points, double x) {
        Point before = points.get(0);
        for (Point point : points) {
            if (point.x() >= x) {
                return point.x() == before.x()
                        ? point.y()
                        : before.y() + (point.y() - before.y()) * (x - before.x()) / (point.x() - before.x());
            }
            before = point;
        }
        return before.y();
    }

    public double end() {
        return points.get(points.size() - 1).y();
    }

    /** The first place at which it has gone half of the way from its first height to its last. */
    public double halfway() {
        double half = (points.get(0).y() + end()) / 2;
        List<Point> sideways = points.stream()
                .map(point -> new Point((point.y() - half) * Math.signum(end() - half), point.x()))
                .toList();
        return heightAt(sideways, 0);
    }
}
