package org.swarmschool.marking;

/** Where a hand-in or a sheet comes from. */
enum Platform {
    MOODLE,
    CANVAS,
    BRIGHTSPACE,
    OTHER
}
