package org.swarmschool.lesson;

/** One answer that a student may pick, and what the lesson says to it. Label and feedback are Markdown. */
public record Answer(String id, String label, String feedback) {}
