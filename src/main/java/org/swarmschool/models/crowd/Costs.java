package org.swarmschool.models.crowd;

import java.util.List;
import org.swarmschool.drawing.Vec3;
import org.swarmschool.models.crowd.CrowdSettings.Arrangement;
import org.swarmschool.sim.Budget;

/**
 * The cost of a place at one step: Lin and Chen's eq. 3 and their objective function.
 *
 * @param goals one for each group
 * @param maps one for each group, or none where distance is measured in a straight line
 */
record Costs(CrowdConstants constants, List<Goal> goals, List<WalkingMap> maps, List<Obstacle> obstacles) {
    /** σ + σ_g: the target's scope is half of the paper's square. */
    private static final double TARGET_SCOPE = CrowdConstants.BODY + 250;

    /**
     * The scope of the cost valley along a ring or line. The valley has straight sides, because otherwise bumps would
     * push people out of it.
     */
    private static final double VALLEY_SCOPE = 150;

    /** Past this exponent T grows in a straight line, so that it never overflows. */
    private static final double STEEPEST = 30;

    int group(int person) {
        return person % goals.size();
    }

    Goal goal(int person) {
        return goals.get(group(person));
    }

    /** T = 1 / Cost(q, g). */
    double target(int person, Vec3 place) {
        double distance = maps.isEmpty()
                ? goal(person).distance(place)
                : maps.get(group(person)).length(place);
        double exponent = goal(person).formation() == Arrangement.POINT
                ? distance * distance / (TARGET_SCOPE * TARGET_SCOPE)
                : distance / VALLEY_SCOPE;
        return StrictMath.exp(Math.min(exponent, STEEPEST)) * Math.max(1, exponent - STEEPEST + 1);
    }

    /** f: the highest bump at a place, from the obstacles and from a person at the given squared distance. */
    double bump(Vec3 place, double squareToPerson) {
        Budget.spend(120 + 10.0 * obstacles.size());
        double least = squareToPerson / (4 * CrowdConstants.BODY * CrowdConstants.BODY);
        if (constants.avoidsObstacles()) {
            for (Obstacle obstacle : obstacles) {
                least = Math.min(least, obstacle.exponent(place));
            }
        }
        return StrictMath.exp(-least);
    }

    /** F = c_obs f + T. */
    double total(int person, Vec3 place, double bump) {
        return constants.obstacleWeight() * bump + target(person, place);
    }

    /** The cost of a place that is remembered: people will have moved on, so they are left out. */
    double remembered(int person, Vec3 place) {
        return total(person, place, bump(place, Double.POSITIVE_INFINITY));
    }

    /** Prob(f) = 1 − f / e⁻¹, which is 0 where bodies touch. */
    static double acceptance(double bump) {
        return Math.max(0, 1 - Math.E * bump);
    }
}
