package org.swarmschool.lesson;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.swarmschool.sim.Effect;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Run;

/** A challenge, with the run and the controls that its page had when it was set. Internal. */
public record ChallengeVersion(Run start, List<Parameter<?>> controls, Challenge challenge) {
    /** As {@link Page#fouls}. */
    public List<Parameter<?>> fouls(Run run) {
        List<Parameter<?>> needed = changedBeyond(start, controls, challenge.solution());
        return changedBeyond(start, controls, run).stream()
                .filter(parameter -> !needed.contains(parameter))
                .toList();
    }

    /** The settings that a run has changed, at any step, although there is no control for them. */
    static List<Parameter<?>> changedBeyond(Run start, List<Parameter<?>> controls, Run run) {
        Set<Parameter<?>> changed =
                new LinkedHashSet<>(run.start().differingFrom(start.start()).parameters());
        run.changes().forEach(change -> changed.addAll(change.edit().parameters()));
        for (Parameter<?> control : controls) {
            changed.remove(control);
            control.gate().ifPresent(changed::remove);
        }
        changed.removeIf(each -> each.isTyped() && controls.stream().anyMatch(RuleText.class::isInstance));
        return changed.stream()
                .filter(parameter -> parameter.effect() != Effect.VIEW)
                .toList();
    }
}
