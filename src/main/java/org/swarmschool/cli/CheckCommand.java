package org.swarmschool.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swarmschool.export.FindingsReport;
import org.swarmschool.files.OutputFile;
import org.swarmschool.lesson.Check;
import org.swarmschool.lesson.Claim;
import org.swarmschool.lesson.Course;
import org.swarmschool.lesson.Finding;
import org.swarmschool.lesson.ProseTranslation;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Workers;
import org.swarmschool.translation.Translation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Validates lessons, and runs their claims, predictions and challenges.")
final class CheckCommand implements Callable<Integer> {
    private static final int FAILED = 1;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A lesson, or a folder of them. Default: the course and its findings on the papers.")
    private @Nullable Path folder;

    @Option(
            names = "--only",
            paramLabel = "PLACE",
            description = "Only this lesson, page (LESSON/PAGE) or paper (papers/NAME).")
    private @Nullable String only;

    @Option(names = "--page", paramLabel = "ID", description = "Only the page with this id.")
    private @Nullable String page;

    @Option(
            names = "--report",
            paramLabel = "F",
            description = "Also writes the findings on the papers, as measured, in Markdown.")
    private @Nullable Path report;

    @Option(
            names = "--language",
            paramLabel = "L",
            description = "Checks a translation in their place: es, or a file such as de.po.")
    private @Nullable String language;

    @Override
    public Integer call() {
        return language == null ? checkLessons() : checkTranslation(Translation.named(language));
    }

    private int checkTranslation(Translation translation) {
        List<String> faults = new ArrayList<>(folder == null ? translation.faults() : List.of());
        (folder == null ? ProseTranslation.ofCourse() : ProseTranslation.in(folder))
                .forEach(prose -> faults.addAll(prose.faults(translation.language())));
        PrintWriter out = spec.commandLine().getOut();
        faults.forEach(fault -> out.println("FAIL " + fault));
        out.println(faults.isEmpty() ? "The translation is complete." : faults.size() + " parts need work.");
        return faults.isEmpty() ? 0 : FAILED;
    }

    private int checkLessons() {
        Course course = Course.bundled();
        if (report != null && (folder != null || only != null || page != null)) {
            throw new BadInput(
                    "--report needs every finding to be run, so it takes neither FOLDER nor --only nor --page.");
        }
        Course.Loaded loaded = folder == null ? new Course.Loaded(course.lessons(), List.of()) : course.load(folder);
        List<Finding> findings = folder == null ? course.findings() : List.of();
        List<Check> checks = chosen(Stream.concat(
                        loaded.lessons().stream().map(Check::of),
                        findings.stream().map(Check::of))
                .flatMap(List::stream)
                .toList());
        PrintWriter out = spec.commandLine().getOut();
        Map<String, List<Claim.Outcome>> outcomes = new HashMap<>();
        int failed = 0;
        for (Check check : checks) {
            Claim.Outcome outcome = check.test().apply(Workers.ALL);
            outcomes.computeIfAbsent(check.place(), place -> new ArrayList<>()).add(outcome);
            failed += outcome.holds() ? 0 : 1;
            String lead = (outcome.holds() ? "ok   " : "FAIL ") + check.place() + ": " + check.statement();
            Stream.of(outcome.measured().split("\n")).forEach(line -> out.println(lead + " [" + line + "]"));
        }
        loaded.lessons().forEach(lesson -> course.clash(lesson).ifPresent(note -> out.println("Note: " + note)));
        if (!checks.isEmpty()) {
            out.println((checks.size() - failed) + " passed, " + failed + " failed");
        }
        if (folder != null && !loaded.faults().isEmpty()) {
            PrintWriter err = spec.commandLine().getErr();
            mistakes(folder, loaded).forEach(mistake -> err.println("swarmschool: " + mistake));
            err.flush();
            return Main.BAD_INPUT;
        }
        if (report != null) {
            String text =
                    FindingsReport.markdown(findings, finding -> outcomes.getOrDefault(finding.place(), List.of()));
            OutputFile.writeText(report, text);
        }
        return failed == 0 ? 0 : FAILED;
    }

    /** A lesson that cannot be opened has no checks, but its equations and pictures can still be tried. */
    private static Stream<String> mistakes(Path folder, Course.Loaded loaded) {
        return Stream.concat(
                loaded.faults().stream().flatMap(String::lines),
                Course.lessonFolders(folder).stream()
                        .filter(each -> loaded.lessons().stream()
                                .noneMatch(lesson ->
                                        each.toAbsolutePath().normalize().endsWith(lesson.id())))
                        .flatMap(each -> Check.textFaults(each).stream()));
    }

    private List<Check> onPage(List<Check> all) {
        if (page == null || all.isEmpty()) {
            return all;
        }
        Function<Check, String> id =
                check -> check.place().substring(check.place().lastIndexOf('/') + 1);
        String wanted = id.apply(Names.find("page", page, all, id));
        return all.stream().filter(check -> id.apply(check).equals(wanted)).toList();
    }

    private List<Check> chosen(List<Check> all) {
        List<Check> chosen = all.stream()
                .filter(check -> only == null || (check.place() + "/").startsWith(only + "/"))
                .toList();
        if (chosen.isEmpty() && only != null && !all.isEmpty()) {
            Stream<String> places = all.stream()
                    .map(Check::place)
                    .flatMap(place -> Stream.of(place.substring(0, place.lastIndexOf('/')), place));
            throw new BadInput(
                    Names.unknown("lesson or page", only, places.distinct().toList()));
        }
        return onPage(chosen);
    }
}
