package org.swarmschool.models.crowd;

import static org.swarmschool.drawing.Explanation.coloured;
import static org.swarmschool.models.search.Weights.COGNITIVE_HUE;
import static org.swarmschool.models.search.Weights.INERTIA_HUE;
import static org.swarmschool.models.search.Weights.SOCIAL_HUE;
import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import org.swarmschool.drawing.Easel;
import org.swarmschool.drawing.Explanation;
import org.swarmschool.drawing.Explanation.Term;
import org.swarmschool.drawing.Lines;
import org.swarmschool.drawing.Note;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Moment;
import org.swarmschool.sim.Numbers;

/** Draws what one person sees, the steps that they consider, and why they choose one of them. */
final class PsoStepPicture {
    private static final List<String> WALKING = List.of(
            "\\vec u = " + coloured(INERTIA_HUE, "\\omega\\hat D") + "+" + coloured(COGNITIVE_HUE, "c_1r_1\\hat p")
                    + "+" + coloured(SOCIAL_HUE, "c_2r_2\\hat g"),
            "\\vec x\\,' = \\vec x + S\\,\\vec u/|\\vec u|",
            "P = 1 - e\\,f(\\vec x\\,')");
    private static final List<String> ORIGINAL = List.of(
            "\\vec v\\,' = " + coloured(INERTIA_HUE, "\\omega\\vec v") + "+"
                    + coloured(COGNITIVE_HUE, "c_1r_1(\\vec p-\\vec x)"),
            "\\qquad+" + coloured(SOCIAL_HUE, "c_2r_2(\\vec g-\\vec x)"),
            "\\vec x\\,' = \\vec x + \\vec v\\,'");

    /** A direction of length 1 is drawn this long. */
    private static final double UNIT = 70;

    private final PsoStep decision;
    private final Terrain terrain;
    private final Easel easel;
    private final boolean original;
    private final Vec3 place;
    private final List<Term> terms = new ArrayList<>();

    PsoStepPicture(Square square, int person, Terrain terrain, Moment now, Easel easel) {
        this.terrain = terrain;
        this.easel = easel;
        original = square.original;
        place = square.people.at(person);
        decision = square.foresee(person, now);
    }

    void explain(int id) {
        arrow(tr("Inertia"), "ω", INERTIA_HUE, decision.inertia);
        arrow(tr("Personal best"), "c_1", COGNITIVE_HUE, decision.cognitive);
        arrow(tr("Global best"), "c_2", SOCIAL_HUE, decision.social);
        arrow(tr("Sum"), original ? "v′" : "u", Hue.INK, decision.sum);
        easel.lines(1).add(terrain.above(place), terrain.above(decision.groupBest), easel.colour(SOCIAL_HUE));
        String perceives =
                tr(
                                "The global best is {0 unit|units} away.",
                                Numbers.brief(decision.groupBest.minus(place).length())) + " ";
        if (!original) {
            drawCandidates();
            terms.add(new Term(tr("Speed"), "S", Hue.INK, Numbers.fixed(decision.speed, 2)));
            terms.add(new Term(tr("Chance to go straight"), "P", Hue.INK, Numbers.fixed(decision.chance, 2)));
        }
        terms.add(new Term(tr("Step taken"), "Δx", Hue.INK, decision.step.brief()));
        easel.explain(new Explanation(
                tr("Person {0}", id),
                perceives
                        + (original
                                ? tr("Obstacles and people go unseen.")
                                : tr("People avoided nearby: {0}. {1}", decision.others.count(), verdict())),
                original ? ORIGINAL : WALKING,
                terms));
    }

    private String verdict() {
        long allowed =
                decision.candidates.stream().filter(PsoStep.Candidate::allowed).count();
        String tried = tr("Steps tried: {0}, allowed: {1}.", decision.candidates.size(), allowed) + " ";
        if (decision.step.length() == 0) {
            return tried + (allowed == 0 ? tr("So they stand still.") : tr("Standing still costs least."));
        }
        return tried
                + (decision.motion.equals(decision.candidates.get(0).direction())
                        ? tr("Straight on costs least.")
                        : tr("A side step costs least."));
    }

    private void drawCandidates() {
        Vec3 feet = terrain.above(place);
        Lines lines = easel.lines(1.5);
        for (int i = 0; i < decision.others.count(); i++) {
            lines.circle(
                    terrain.above(place.plus(decision.others.dx(i), 0, decision.others.dz(i))),
                    Vec3.UP,
                    2 * CrowdConstants.BODY,
                    easel.theme().muted());
            easel.key(Note.Swatch.RING, easel.theme().muted(), tr("Avoided"));
        }
        for (PsoStep.Candidate candidate : decision.candidates) {
            int colour = candidate.allowed() ? easel.theme().muted() : easel.colour(Hue.VERMILION);
            Vec3 end = feet.plus(candidate.direction().times(candidate.allowed() ? 40 : 22));
            lines.add(feet, end, colour);
            if (candidate.direction().equals(decision.motion) && decision.step.length() > 0) {
                lines.circle(end, Vec3.UP, 3, easel.theme().ink());
                easel.key(Note.Swatch.RING, easel.theme().ink(), tr("Taken"));
            }
            easel.key(Note.Swatch.LINE, colour, candidate.allowed() ? tr("Allowed way") : tr("Refused (short)"));
        }
    }

    private void arrow(String label, String symbol, Hue hue, Vec3 value) {
        Vec3 from = terrain.stand(place).plus(0, 2.5 * CrowdConstants.BODY, 0);
        Vec3 arrow = value.times(original ? 1 : UNIT);
        easel.arrow(from, arrow, hue == Hue.INK ? 1.1 : 1.4, hue);
        if (arrow.length() > 2) {
            easel.label(from.plus(arrow), label, easel.colour(hue));
        }
        terms.add(new Term(
                label,
                symbol,
                hue,
                value.brief(),
                hue == Hue.INK ? Explanation.Role.SUM : Explanation.Role.PART,
                value));
    }
}
