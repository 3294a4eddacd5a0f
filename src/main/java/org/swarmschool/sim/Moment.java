package org.swarmschool.sim;

/** Where a run stands: its step, the settings in force there, its seed, and the threads that it may use. */
public record Moment(int step, Settings settings, long seed, Workers workers) {
    public <T> T get(Parameter<T> parameter) {
        return settings.get(parameter);
    }

    /** This step's random numbers. Each call gives the same ones; {@link Dice#of} gives each agent its own. */
    public Dice dice() {
        return new Dice(seed, step);
    }

    /** Random numbers for the starting state, which no step shares. */
    public Dice startDice() {
        return new Dice(seed, -1);
    }
}
