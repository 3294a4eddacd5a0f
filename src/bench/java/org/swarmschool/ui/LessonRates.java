package org.swarmschool.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoublePredicate;
import javafx.animation.AnimationTimer;
import javafx.stage.Window;
import org.swarmschool.lesson.Lesson;
import org.swarmschool.lesson.Page;

/**
 * Turns every page of the course in the real window, on the flat renderer. It times each from Next to its own scene,
 * and counts the frames a second of those that play. With "presenting" it does so at a projector's size. It first stays
 * on the home screen for as long as choosing a lesson takes, unless "cold" is given. Ids of lessons keep only those.
 */
final class LessonRates {
    private static final int HOME_MILLIS = 3000;
    private static final int WARM_MILLIS = 300;
    private static final int MEASURED_MILLIS = 1000;

    private final Rig rig = new Rig(Launch.Rendering.FLAT);
    private final AtomicInteger pulses = new AtomicInteger();
    private final Map<String, Double> waits = new LinkedHashMap<>();
    private final Map<String, Double> rates = new LinkedHashMap<>();

    private LessonRates() {}

    public static void main(String[] arguments) throws InterruptedException {
        List<String> options = List.of(arguments);
        boolean presenting = options.contains("presenting");
        LessonRates bench = new LessonRates();
        bench.rig.run(() -> {
            Window.getWindows().get(0).setX(0);
            Window.getWindows().get(0).setY(0);
            Window.getWindows().get(0).setWidth(presenting ? 1920 : 1366);
            Window.getWindows().get(0).setHeight(presenting ? 1080 : 768);
            bench.rig.shell.look().set(bench.rig.shell.look().get().presenting(presenting));
            new AnimationTimer() {
                @Override
                public void handle(long nanos) {
                    bench.pulses.incrementAndGet();
                }
            }.start();
            WarmUp.begin(bench.rig.shell);
        });
        Thread.sleep(options.contains("cold") ? 0 : HOME_MILLIS);
        List<Lesson> lessons = bench.rig.course.lessons();
        List<Lesson> named =
                lessons.stream().filter(lesson -> options.contains(lesson.id())).toList();
        for (Lesson lesson : named.isEmpty() ? lessons : named) {
            bench.walk(lesson);
        }
        report("seconds from Next to the scene", bench.waits, wait -> wait <= 0.3);
        report("frames a second", bench.rates, rate -> rate >= 45);
        Runtime.getRuntime().halt(0); // a normal exit in the middle of a frame prints an error
    }

    /** JavaFX begins a pulse only when the last has been drawn, so pulses count frames. */
    private void walk(Lesson lesson) throws InterruptedException {
        rig.run(() -> rig.shell.showLesson(lesson, 0));
        for (Page page : lesson.pages()) {
            String name = lesson.id() + "/" + page.id();
            boolean first = page.equals(lesson.pages().get(0));
            long start = System.nanoTime();
            rig.run(() -> rig.shell.screen().turn(first ? 0 : 1));
            rig.settle();
            if (!first) {
                waits.put(name, (System.nanoTime() - start) / 1e9);
            }
            Thread.sleep(first ? 4 * WARM_MILLIS : WARM_MILLIS);
            if (page.plays()) {
                pulses.set(0);
                Thread.sleep(MEASURED_MILLIS);
                rates.put(name, pulses.get() * 1000.0 / MEASURED_MILLIS);
            }
        }
    }

    private static void report(String what, Map<String, Double> values, DoublePredicate meets) {
        List<Double> sorted = values.values().stream().sorted().toList();
        int count = sorted.size();
        System.out.printf(
                "%s: least %.2f, median %.2f, nine in ten under %.2f, most %.2f; %d of %d pages meet the target%n",
                what,
                sorted.get(0),
                sorted.get(count / 2),
                sorted.get(count * 9 / 10),
                sorted.get(count - 1),
                sorted.stream().filter(meets::test).count(),
                count);
        values.forEach((name, value) -> {
            if (!meets.test(value)) {
                System.out.printf("  %-50s %.2f%n", name, value);
            }
        });
    }
}
