package org.swarmschool.models.bees;

import java.util.List;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Hue;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Switch;

/** What can be set. The standard values are those of a published port of the article's program. */
final class BeeSettings {
    private static final String RULES = "The seven rules";
    private static final String HIVE = "Hive";

    static final Switch FOLLOW = Parameter.named("follow", "Follow")
            .in(RULES)
            .hue(Hue.BLUE)
            .help("Rule 1: accelerate towards each of two leaders.")
            .toggle(true);
    static final Quantity FOLLOW_STRENGTH = Parameter.named("followStrength", "Follow")
            .symbol("a")
            .unit("units/step²")
            .in(RULES)
            .hue(Hue.BLUE)
            .switchedBy(FOLLOW)
            .help("Rule 1: the push towards each of two leaders, along each axis.")
            .quantity(0, 1.5, 0.3);
    static final Switch REPEL = Parameter.named("repel", "Repel")
            .in(RULES)
            .hue(Hue.VERMILION)
            .help("Rule 2: accelerate away from a leader that is too close.")
            .toggle(true);
    static final Quantity REPEL_STRENGTH = Parameter.named("repelStrength", "Repel")
            .symbol("b")
            .unit("units/step²")
            .in(RULES)
            .hue(Hue.VERMILION)
            .switchedBy(REPEL)
            .help("Rule 2: the push away from a leader that is too close, along each axis. In the article it equals a.")
            .ours()
            .quantity(0, 1.5, 0.3);
    static final Quantity REPEL_DISTANCE = Parameter.named("repelDistance", "Too close")
            .symbol("d")
            .unit("units")
            .in(RULES)
            .hue(Hue.VERMILION)
            .shownWhen(settings -> settings.get(REPEL))
            .help("A leader nearer than this repels rather than attracts.")
            .quantity(0, 100, 14.14);
    static final Switch SPEED_LIMIT = Parameter.named("speedLimit", "Speed limit")
            .in(RULES)
            .hue(Hue.ORANGE)
            .help("Rule 3: never exceed the top speed along any axis.")
            .toggle(true);
    static final Quantity MAX_SPEED = Parameter.named("maxSpeed", "Speed limit")
            .symbol("v_max")
            .unit("units/step")
            .in(RULES)
            .hue(Hue.ORANGE)
            .switchedBy(SPEED_LIMIT)
            .help("Rule 3: the top speed along each axis.")
            .quantity(0.5, 20, 5);
    static final Switch WALLS = Parameter.named("walls", "Walls")
            .in(RULES)
            .hue(Hue.PURPLE)
            .help("Rule 4: turn back on passing a wall.")
            .toggle(true);
    static final Quantity BOUNCE = Parameter.named("bounce", "Walls")
            .symbol("w")
            .unit("units/step")
            .in(RULES)
            .hue(Hue.PURPLE)
            .switchedBy(WALLS)
            .help("Rule 4: the speed at which a bee that has passed a wall flies back in.")
            .quantity(0.1, 5, 0.8);
    static final Switch CENTRE = Parameter.named("centre", "Seek the middle")
            .in(RULES)
            .hue(Hue.GREEN)
            .help("Rule 5: accelerate towards the middle.")
            .toggle(true);
    static final Quantity CENTRE_STRENGTH = Parameter.named("centreStrength", "Seek the middle")
            .symbol("c")
            .unit("units/step²")
            .in(RULES)
            .hue(Hue.GREEN)
            .switchedBy(CENTRE)
            .help("Rule 5: the push towards the middle, along each axis.")
            .quantity(0, 1, 0.1);
    static final Switch CLOSER_LEADERS = Parameter.named("closerLeaders", "Closer leaders")
            .in(RULES)
            .hue(Hue.SKY)
            .help("Rule 6: follow a leader's leader instead, if it is closer.")
            .toggle(true);
    static final Quantity LOOK_CHANCE = Parameter.named("lookChance", "Closer leaders")
            .symbol("p")
            .in(RULES)
            .hue(Hue.SKY)
            .switchedBy(CLOSER_LEADERS)
            .help("Rule 6: the chance in each step that a bee looks among its leaders' leaders for a closer one.")
            .ours()
            .quantity(0, 1, 1);
    static final Switch RESHUFFLE = Parameter.named("reshuffle", "Reshuffle")
            .in(RULES)
            .hue(Hue.YELLOW)
            .help("Rule 7: now and then, every bee takes two new leaders at random.")
            .toggle(true);
    static final Quantity RESHUFFLE_CHANCE = Parameter.named("reshuffleChance", "Reshuffle chance")
            .symbol("q")
            .in(RULES)
            .hue(Hue.YELLOW)
            .switchedBy(RESHUFFLE)
            .help("Rule 7: the chance in each step that every bee takes two new leaders at random.")
            .logQuantity(0.001, 1, 0.05);

    static final Count COUNT = Parameter.named("count", "Bees")
            .symbol("N")
            .in(HIVE)
            .restarts()
            .help("How many bees there are.")
            .count(3, 5000, 30);
    static final Quantity SIZE = Parameter.named("size", "Side of the cube")
            .unit("units")
            .in(HIVE)
            .help("The distance between opposite walls.")
            .quantity(100, 2000, 400);
    static final Quantity MIDDLE_X = middle("middleX", "Middle, across", "x");
    static final Quantity MIDDLE_Y = middle("middleY", "Middle, up", "y");
    static final Quantity MIDDLE_Z = middle("middleZ", "Middle, forwards", "z");

    static final Switch SHOW_LEADERS = Parameter.named("showLeaders", "Lines to leaders")
            .overlay()
            .help("Joins each bee to the two that it follows: blue while it is drawn on, red while it is repelled.")
            .toggle(false);
    static final Switch SHOW_TRAILS = Parameter.named("showTrails", "Trails")
            .overlay()
            .help("Where each bee has just been.")
            .toggle(true);
    static final Switch SHOW_GROUPS = Parameter.named("showGroups", "Groups")
            .overlay()
            .help("Puts a bubble round each group of bees, linking those within 40 units.")
            .toggle(false);

    static final List<Parameter<?>> ALL = List.of(
            FOLLOW,
            FOLLOW_STRENGTH,
            REPEL,
            REPEL_STRENGTH,
            REPEL_DISTANCE,
            SPEED_LIMIT,
            MAX_SPEED,
            WALLS,
            BOUNCE,
            CENTRE,
            CENTRE_STRENGTH,
            CLOSER_LEADERS,
            LOOK_CHANCE,
            RESHUFFLE,
            RESHUFFLE_CHANCE,
            COUNT,
            SIZE,
            MIDDLE_X,
            MIDDLE_Y,
            MIDDLE_Z,
            SHOW_LEADERS,
            SHOW_TRAILS,
            SHOW_GROUPS);

    private BeeSettings() {}

    private static Quantity middle(String key, String label, String axis) {
        return Parameter.named(key, label)
                .symbol("m_" + axis)
                .unit("units")
                .in(HIVE)
                .hue(Hue.GREEN)
                .help("The " + axis + " of the point that rule 5 seeks, from the centre of the cube.")
                .ours()
                .quantity(-1000, 1000, 0);
    }
}
