package org.swarmschool.sim;

import java.util.ArrayList;
import java.util.List;

/**
 * Everything that determines a run's numbers. Rewind, twins, saved setups, lesson pages and exported pictures each hold
 * one.
 *
 * @param preset the preset that it began from, kept so that files and controls can say what differs
 * @param start a value for every parameter of the model, at step 0
 * @param changes in order of step, at most one a step
 */
public record Run(String model, String preset, Settings start, long seed, List<Change> changes) {
    /** The longest run that a command, lesson or file may ask for. */
    public static final int MAX_STEPS = 10_000_000;

    /** Live parameters that take new values from a step on. */
    public record Change(int step, Settings edit) {}

    public Run {
        changes = List.copyOf(changes);
    }

    public Settings settingsAt(int step) {
        Settings settings = start;
        for (Change change : changes) {
            if (change.step() <= step) {
                settings = settings.with(change.edit());
            }
        }
        return settings;
    }

    /** The same run with other values at step 0. */
    public Run with(Settings edit) {
        return new Run(model, preset, start.with(edit), seed, changes);
    }

    public Run withSeed(long other) {
        return new Run(model, preset, start, other, changes);
    }

    /** A run that starts with the settings that this one has at a step. */
    public Run restartedFrom(int step) {
        return new Run(model, preset, settingsAt(step), seed, List.of());
    }

    /** With parameters given new values at a step, each with its declared {@link Effect}. */
    public Run editedAt(int step, Settings edit) {
        Settings news = edit.differingFrom(settingsAt(step));
        if (news.restarts(settingsAt(step))) {
            return restartedFrom(step).with(news);
        }
        Run viewed = with(news.only(each -> each.effect() == Effect.VIEW));
        return news.has(Effect.LIVE)
                ? viewed.branchedAt(step, news.only(each -> each.effect() == Effect.LIVE))
                : viewed;
    }

    /** A branch: the same up to a step, where live parameters change. Later changes are dropped. */
    public Run branchedAt(int step, Settings edit) {
        if (step == 0) {
            return restartedFrom(0).with(edit);
        }
        List<Change> kept = new ArrayList<>(changes);
        kept.removeIf(change -> change.step() >= step);
        Settings net = settingsAt(step).with(edit).differingFrom(settingsAt(step - 1));
        if (!net.isEmpty()) {
            kept.add(new Change(step, net));
        }
        return new Run(model, preset, start, seed, kept);
    }
}
