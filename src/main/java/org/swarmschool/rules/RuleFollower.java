package org.swarmschool.rules;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.swarmschool.sim.Agents;
import org.swarmschool.sim.Moment;

/** The state of a model whose agents follow typed rules. */
public interface RuleFollower extends Typed {
    /** The part of the state that belongs to the rules. */
    AgentRules typed();

    void agents(Moment now, Agents out);

    Sight sight(Moment now);

    /** An agent's index in what {@link AgentRules} gives. Internal. */
    default int rowOf(int id) {
        return id;
    }

    /** Reports agents that are perceived but follow no rules. Their ids come after those of the other agents. */
    default void bystanders(Moment now, Agents out) {}

    /**
     * For a model in which each agent follows only two leaders, at any distance: gives the id of an agent's first or
     * second leader.
     */
    default Optional<IntBinaryOperator> leaderOf() {
        return Optional.empty();
    }

    @Override
    default int faultyLine(Moment now) {
        return typed().faultyLine(now);
    }
}
