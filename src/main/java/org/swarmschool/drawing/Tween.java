package org.swarmschool.drawing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The pictures between those of two steps, for any model. Agents, matched by id, and handles go in straight lines, and
 * wings and legs swing from pose to pose. What is drawn at, above or below one of them, such as its shadow, its arrows
 * or the head of its trail, goes with it.
 */
public final class Tween {
    /**
     * A move longer than this share of the scene may be a jump. It counts as one if it goes backwards or is far longer
     * than most.
     */
    private static final double SUSPECT = 0.4;

    private static final double FAR_LONGER = 10;

    private final Drawing before;
    private final Drawing after;
    private final Map<Integer, Stride> agents;
    private final Map<Spot, Move> riders;

    /**
     * A thing's position {@code at} in the later picture, and the offset {@code back} to its position in the earlier
     * one.
     */
    private record Move(Vec3 at, Vec3 back) {}

    /** An agent's move, with the change back to its earlier heading, and its earlier pose. */
    private record Stride(Move move, Vec3 heading, Vec3 turnBack, Form was) {}

    /** A change from one pose of a body to another, such as a part of a wingbeat. */
    private record Stroke(Form from, Form to) {}

    /** A place on the ground. */
    private record Spot(double x, double z) {
        static Spot under(Vec3 point) {
            return new Spot(point.x() + 0.0, point.z() + 0.0);
        } // adding 0 turns -0.0 into 0.0
    }

    public Tween(Drawing before, Drawing after) {
        this.before = before;
        this.after = after;
        List<Glyphs.Glyph> former = before.agents().toList();
        Map<Integer, Glyphs.Glyph> earlier = new HashMap<>(2 * former.size());
        agents = new HashMap<>(2 * former.size());
        riders = new HashMap<>(2 * former.size());
        former.forEach(glyph -> earlier.putIfAbsent(glyph.id(), glyph));
        after.agents().forEach(glyph -> {
            Glyphs.Glyph was = earlier.get(glyph.id());
            if (was != null) {
                Move move = new Move(glyph.position(), was.position().minus(glyph.position()));
                Vec3 heading = glyph.heading().unit();
                agents.putIfAbsent(
                        glyph.id(),
                        new Stride(move, heading, was.heading().unit().minus(heading), was.form()));
            }
        });
        Vec3 half = after.framing().half();
        double suspect = SUSPECT * Math.min(half.x(), half.z());
        if (agents.values().stream().anyMatch(each -> each.move.back.length() > suspect)) {
            dropJumps(suspect);
        }
        agents.values().forEach(each -> riders.put(Spot.under(each.move.at), each.move));
        followHandles(suspect);
        for (Arrow arrow : after.shapes(Arrow.class)) { // arrows may be laid tip to tail
            Vec3 tip = arrow.from().plus(arrow.vector());
            Optional.ofNullable(riders.get(Spot.under(arrow.from())))
                    .ifPresent(move -> riders.putIfAbsent(Spot.under(tip), new Move(tip, move.back())));
        }
    }

    /** The picture at a share of the way, from 0 to 1. */
    public Drawing at(double share) {
        double left = 1 - share;
        if (left <= 0) {
            return after;
        }
        Map<Stroke, Form> poses = new HashMap<>();
        return new Drawing(
                after.theme(),
                framing(share),
                after.shapes().stream().map(shape -> moved(shape, left, poses)).toList(),
                after.notes().stream()
                        .map(note -> note instanceof Note.Label label
                                ? new Note.Label(label.at().plus(shift(label.at(), left)), label.text(), label.colour())
                                : note)
                        .toList(),
                after.actions(),
                after.panels(),
                after.selected(),
                after.explanation(),
                after.animation());
    }

    private void dropJumps(double suspect) {
        double[] lengths = agents.values().stream()
                .mapToDouble(each -> each.move.back.length())
                .sorted()
                .toArray();
        agents.values().removeIf(each -> {
            Vec3 back = each.move.back;
            return back.length() > suspect
                    && (back.dot(each.heading) > 0 || back.length() > FAR_LONGER * lengths[lengths.length / 2]);
        });
    }

    private void followHandles(double longest) {
        List<Action.Handle> former = before.actions(Action.Handle.class);
        List<Action.Handle> later = after.actions(Action.Handle.class);
        for (int i = 0; former.size() == later.size() && i < later.size(); i++) {
            Vec3 at = later.get(i).at();
            Vec3 back = former.get(i).at().minus(at);
            if (back.length() > 0 && back.length() <= longest) {
                riders.putIfAbsent(Spot.under(at), new Move(at, back));
            }
        }
    }

    private Shape moved(Shape shape, double left, Map<Stroke, Form> poses) {
        if (shape instanceof Scenery scenery) {
            return scenery.with(() -> new Tween(before.diagram(), after.diagram()).at(1 - left));
        }
        if (shape instanceof Shadows shadows) {
            return shadows.of(moved(shadows.caster(), left, poses));
        }
        if (shape instanceof Glyphs glyphs) {
            return glyphs.mapped(glyph -> moved(glyph, left, poses));
        }
        if (shape instanceof Lines lines) {
            return lines.shifted(point -> shift(point, left));
        }
        return shape instanceof Arrow arrow
                ? new Arrow(
                        arrow.from().plus(shift(arrow.from(), left)), arrow.vector(), arrow.radius(), arrow.colour())
                : shape;
    }

    private Glyphs.Glyph moved(Glyphs.Glyph glyph, double left, Map<Stroke, Form> poses) {
        Stride own = agents.get(glyph.id());
        Vec3 position = glyph.position().plus(own == null ? shift(glyph.position(), left) : own.move.back.times(left));
        Vec3 heading = own == null
                ? glyph.heading()
                : glyph.heading().unit().plus(own.turnBack().times(left));
        Form form = own == null || own.was.equals(glyph.form())
                ? glyph.form()
                : poses.computeIfAbsent(
                        new Stroke(own.was, glyph.form()), stroke -> stroke.to().towards(stroke.from(), left));
        return new Glyphs.Glyph(glyph.id(), form, position, heading, glyph.size(), glyph.tint());
    }

    /**
     * The offset of a point that moves with an agent. A point below the agent, such as its shadow, keeps its height.
     */
    private Vec3 shift(Vec3 point, double left) {
        Move move = riders.get(Spot.under(point));
        if (move == null) {
            return Vec3.ZERO;
        }
        Vec3 back = move.back().times(left);
        return point.y() < move.at().y() ? new Vec3(back.x(), 0, back.z()) : back;
    }

    private Framing framing(double share) {
        Framing from = before.framing();
        Framing to = after.framing();
        double turn = to.yaw() - from.yaw();
        return new Framing(
                from.centre().towards(to.centre(), share),
                from.half().towards(to.half(), share),
                to.yaw() - (1 - share) * (turn - 360 * Math.rint(turn / 360)),
                to.pitch(),
                from.focus().towards(to.focus(), share),
                from.focusRadius() + share * (to.focusRadius() - from.focusRadius()),
                to.follows());
    }
}
