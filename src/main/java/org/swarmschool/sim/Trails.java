package org.swarmschool.sim;

/** The last few positions of the first few agents. They are part of a run's state, so they rewind with it. */
public final class Trails {
    private final int agents;
    private final int capacity;
    private final float[] points;
    private int samples;
    private int newest;

    public Trails(int agents, int capacity) {
        this(agents, capacity, new float[3 * agents * capacity]);
    }

    private Trails(int agents, int capacity, float[] points) {
        this.agents = agents;
        this.capacity = capacity;
        this.points = points;
    }

    /** Adds a sample, and forgets the oldest once full. */
    public void record(Vectors positions) {
        newest = (newest + 1) % capacity;
        samples = Math.min(capacity, samples + 1);
        for (int agent = 0; agent < Math.min(agents, positions.count()); agent++) {
            int at = index(agent, 0);
            points[at] = (float) positions.x(agent);
            points[at + 1] = (float) positions.y(agent);
            points[at + 2] = (float) positions.z(agent);
        }
    }

    /**
     * After births and deaths: each agent gets the trail at its old index, or else one that begins where it stands.
     * Internal.
     */
    public void rearrange(int[] from, Vectors positions) {
        float[] old = points.clone();
        for (int agent = 0; agent < Math.min(agents, from.length); agent++) {
            for (int age = 0; age < samples; age++) {
                for (int axis = 0; axis < 3; axis++) {
                    points[index(agent, age) + axis] = from[agent] < agents
                            ? old[index(from[agent], age) + axis]
                            : (float) positions.coordinate(agent, axis);
                }
            }
        }
    }

    public int agents() {
        return agents;
    }

    public int samples() {
        return samples;
    }

    /** Where an agent was {@code age} samples ago, with 0 the newest. */
    public Vector get(int agent, int age, Vector out) {
        int at = index(agent, age);
        return out.set(points[at], points[at + 1], points[at + 2]);
    }

    public Trails copy() {
        Trails copy = new Trails(agents, capacity, points.clone());
        copy.samples = samples;
        copy.newest = newest;
        return copy;
    }

    private int index(int agent, int age) {
        int slot = newest >= age ? newest - age : newest - age + capacity;
        return 3 * (slot * agents + agent);
    }
}
