package org.swarmschool.sim;

/** A colour of Okabe and Ito's palette. A force keeps its hue on its slider, arrow, equation term and plot line. */
public enum Hue {
    BLUE,
    ORANGE,
    GREEN,
    VERMILION,
    PURPLE,
    SKY,
    YELLOW,
    /** The colour of text, for sums and for things that belong to no force. */
    INK
}
