package org.swarmschool.marking;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.lesson.Progress;
import org.swarmschool.report.Work;
import org.swarmschool.sim.Names;
import org.swarmschool.study.ProgressJoin;

/**
 * One student's hand-ins, joined.
 *
 * @param number the platform's number for the student, or empty
 * @param work empty if nothing could be read
 * @param flags what the teacher should know about the files
 * @param project the title of a project that was handed in, or empty
 * @param notes those of the reports and of the project
 */
public record Student(
        String name,
        String number,
        List<String> files,
        Optional<Progress> work,
        List<String> flags,
        String project,
        List<Progress.Entry> notes) {
    public Student(String name, String number, List<String> files, Optional<Progress> work, List<String> flags) {
        this(name, number, files, work, flags, "", work.map(Progress::notebook).orElse(List.of()));
    }

    private static final int LONGEST_NAME = 100;
    private static final int MOST_TROUBLES = 3;

    /** Without a platform's number, two reports are one student's only if they have the same name and the same dice. */
    static List<Student> of(List<HandIn> handIns) {
        Map<Object, List<HandIn>> groups = new LinkedHashMap<>();
        Senders senders = new Senders(handIns);
        for (HandIn handIn : handIns) {
            Object owner = senders.of(handIn)
                    .<Object>map(Sender::key)
                    .or(() -> handIn.work()
                            .filter(work -> !work.student().isEmpty())
                            .map(work -> work.progress().preferences().get(Progress.DICE))
                            .map(dice -> List.of(Sender.folded(handIn.name()), dice)))
                    .orElseGet(Object::new);
            groups.computeIfAbsent(owner, any -> new ArrayList<>()).add(handIn);
        }
        List<Student> students = groups.values().stream()
                .map(group -> joined(group, senders.of(group.get(0))))
                .toList();
        Map<String, Long> namesakes = students.stream()
                .collect(Collectors.groupingBy(student -> Sender.folded(student.name), Collectors.counting()));
        return students.stream()
                .map(student -> student.number.isEmpty() && namesakes.getOrDefault(Sender.folded(student.name), 0L) > 1
                        ? student.flagged(tr("Another hand-in has the same name. They are marked apart, because"
                                + " they may be two people."))
                        : student)
                .toList();
    }

    Student flagged(String flag) {
        return new Student(
                name,
                number,
                files,
                work,
                Stream.concat(flags.stream(), Stream.of(flag)).toList(),
                project,
                notes);
    }

    Student as(String otherName, String otherNumber) {
        return new Student(plain(otherName), otherNumber, files, work, flags, project, notes);
    }

    /** Whose notes they are, and how many. */
    public String describeNotes() {
        return name + " · " + (project.isEmpty() ? "" : project + " · ") + tr("{0 note|notes}", notes.size());
    }

    /** The name that the student typed, or empty. */
    String nameInReport() {
        return work.map(done -> done.preferences().get(Progress.STUDENT)).orElse("");
    }

    static String anotherName(String name) {
        return tr("The report has another name in it: {0}.", plain(name));
    }

    private static Student joined(List<HandIn> handIns, Optional<Sender> sender) {
        List<String> flags = new ArrayList<>();
        handIns.stream()
                .filter(handIn -> !handIn.trouble().isEmpty())
                .limit(MOST_TROUBLES)
                .forEach(handIn ->
                        flags.add((handIns.size() > 1 ? lastPart(handIn.file()) + ": " : "") + handIn.trouble()));
        List<Work> all = handIns.stream()
                .flatMap(handIn -> handIn.work().stream())
                .sorted(Comparator.comparing(Work::date)
                        .thenComparing(work -> work.progress().answers().size()))
                .toList();
        List<Progress> works = all.stream()
                .filter(each -> each.project().isEmpty())
                .map(Work::progress)
                .toList();
        Optional<Work> project =
                all.stream().filter(each -> each.project().isPresent()).reduce((older, newer) -> newer);
        List<Progress.Entry> notes = Stream.concat(project.stream(), all.stream())
                .map(Work::progress)
                .reduce(ProgressJoin::of)
                .map(Progress::notebook)
                .orElse(List.of());
        if (works.isEmpty() && project.isPresent()) {
            flags.add(tr("Only a project was handed in. It holds no answers, so it gets no points here."));
        }
        Optional<Progress> work = works.stream().reduce(ProgressJoin::of);
        if (works.size() > 1) {
            long differing = works.stream()
                    .mapToLong(each -> ProgressJoin.disagreements(work.orElseThrow(), each))
                    .max()
                    .orElse(0);
            flags.add(tr("{0} reports were handed in, and have been joined.", works.size()));
            if (differing > 0) {
                flags.add(tr(
                        "They give different first answers to {0 task|tasks}. The earlier report counts.", differing));
            }
        }
        String file = handIns.get(0).file();
        List<String> names = handIns.stream()
                .map(HandIn::name)
                .filter(name -> !name.isBlank())
                .toList();
        sender.filter(known -> !known.isBlind())
                .flatMap(known ->
                        names.stream().filter(name -> !known.mayBe(name)).findFirst())
                .ifPresent(other -> flags.add(anotherName(other)));
        if (sender.isEmpty() && names.isEmpty() && work.isPresent()) {
            flags.add(tr("The report has no name in it."));
        }
        String name = sender.map(known -> known.isBlind()
                        ? known.name() + " " + known.number()
                        : names.stream()
                                .filter(given -> known.platform() == Platform.CANVAS && known.mayBe(given))
                                .findFirst()
                                .orElse(known.name()))
                .orElse(names.isEmpty() ? file : names.get(0));
        return new Student(
                plain(name),
                sender.map(Sender::number).orElse(""),
                handIns.stream().map(handIn -> Names.composed(handIn.file())).toList(),
                work,
                List.copyOf(flags),
                plain(project.flatMap(Work::project).orElse("")),
                notes);
    }

    private static String lastPart(String file) {
        return plain(file.substring(file.lastIndexOf('/') + 1));
    }

    /** On one short line, without the marks that turn the direction of writing. */
    private static String plain(String name) {
        String line = Names.composed(name)
                .replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", " ")
                .strip();
        return line.codePointCount(0, line.length()) > LONGEST_NAME
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME)) + "…"
                : line;
    }
}
