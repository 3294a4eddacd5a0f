package org.swarmschool.sim;

import java.util.Arrays;

/** Splits agents into groups: two are in one group if a chain of short links joins them. Reused from call to call. */
public final class Groups {
    private final Grid grid = new Grid();
    private final Nearby nearby = new Nearby();
    private int[] groupOf = new int[0];
    private int[] members = new int[0];
    private int[] firstMember = new int[1];
    private int count;

    /** Groups the first {@code agents} positions, linking those nearer than {@code link}. */
    public Groups find(Vectors positions, int agents, double link) {
        if (groupOf.length < agents) {
            groupOf = new int[agents];
            members = new int[agents];
            firstMember = new int[agents + 1];
        }
        Arrays.fill(groupOf, -1);
        grid.build(positions, agents, link);
        count = 0;
        for (int agent = 0; agent < agents; agent++) {
            if (groupOf[agent] < 0) {
                spreadFrom(agent, positions, agents);
            }
        }
        return this;
    }

    private void spreadFrom(int founder, Vectors positions, int agents) {
        int end = firstMember[count];
        groupOf[founder] = count;
        members[end++] = founder;
        for (int next = firstMember[count]; next < end && end < agents; next++) {
            int agent = members[next];
            grid.near(positions.x(agent), positions.y(agent), positions.z(agent), agent, nearby);
            for (int i = 0; i < nearby.count(); i++) {
                if (groupOf[nearby.agent(i)] < 0) {
                    groupOf[nearby.agent(i)] = count;
                    members[end++] = nearby.agent(i);
                }
            }
        }
        firstMember[++count] = end;
    }

    public int count() {
        return count;
    }

    public int groupOf(int agent) {
        return groupOf[agent];
    }

    public int size(int group) {
        return firstMember[group + 1] - firstMember[group];
    }

    public int[] members(int group) {
        return Arrays.copyOfRange(members, firstMember[group], firstMember[group + 1]);
    }

    public int largest() {
        int largest = 0;
        for (int group = 1; group < count; group++) {
            largest = size(group) > size(largest) ? group : largest;
        }
        return largest;
    }
}
