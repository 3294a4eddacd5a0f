package org.swarmschool.marking;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarmschool.sim.Names;

/** The people of a sheet, and whose each hand-in is. Where that is in doubt, the hand-in is nobody's and says why. */
final class Roster {
    private final Layout layout;
    private final boolean hasFileNumbers;
    private final Map<String, Person> people = new LinkedHashMap<>();

    /**
     * @param key the id, unless it is missing or two people have it
     * @param words the name, in a form that "Smith, Ann" and "ann smith" share
     * @param label the id as the sheet has it, such as "participant 12", folded
     */
    private record Person(
            String key,
            String id,
            String label,
            String name,
            String words,
            Map<String, String> teams,
            List<Integer> rows) {}

    /** How a hand-in was found, from the surest way to the least sure. */
    private enum Way {
        TEAM,
        NUMBER,
        NAME
    }

    private record Claim(Student student, Way way, List<Person> people) {}

    Roster(Layout layout) {
        this.layout = layout;
        hasFileNumbers = layout.hasFileNumbers();
        List<Integer> teamColumns = layout.teams();
        layout.studentRows().forEach(row -> {
            String id = layout.idIn(row);
            String name = layout.nameIn(row);
            Person earlier = people.get(id);
            String key = id.isEmpty() || (earlier != null && !earlier.name().equals(name)) ? id + "#" + row : id;
            Map<String, String> teams = new HashMap<>();
            teamColumns.stream()
                    .map(column -> layout.sheet().cell(row, column))
                    .forEach(team -> teams.put(asFolder(team), team));
            String label = Sender.folded(layout.sheet().cell(row, layout.id()));
            people.computeIfAbsent(key, any -> new Person(key, id, label, name, words(name), teams, new ArrayList<>()))
                    .rows()
                    .add(row);
        });
    }

    /** The rows of a student whom {@link #matched} gave. */
    List<Integer> rowsOf(Student student) {
        Person person = people.get(student.number());
        return person == null ? List.of() : person.rows();
    }

    /** A student for each person, and one with no number for each hand-in that is nobody's. */
    List<Student> matched(List<Student> students) {
        // Older releases of Moodle give each member a copy of the team's files. One copy is enough.
        Map<Object, Claim> claims = new LinkedHashMap<>();
        students.stream()
                .map(this::claim)
                .forEach(claim -> claims.putIfAbsent(
                        claim.way() == Way.TEAM
                                ? List.of(claim.people(), claim.student().work())
                                : new Object(),
                        claim));
        Map<String, List<Claim>> rivals = new HashMap<>();
        claims.values()
                .forEach(claim -> claim.people()
                        .forEach(person -> rivals.computeIfAbsent(person.key(), any -> new ArrayList<>())
                                .add(claim)));
        List<Student> matched = new ArrayList<>();
        for (Claim claim : claims.values()) {
            Student student = claim.student();
            long asSure = claim.people().stream()
                    .mapToLong(person -> rivals.getOrDefault(person.key(), List.of()).stream()
                            .filter(rival -> rival.student().work().isPresent()
                                    && rival.way().compareTo(claim.way()) <= 0)
                            .count())
                    .max()
                    .orElse(0);
            if (claim.people().isEmpty()) {
                matched.add(student.as(student.name(), ""));
            } else if (asSure > 1 || (claim.way() != Way.TEAM && claim.people().size() > 1)) {
                matched.add(student.as(student.name(), "")
                        .flagged(tr("Two people or hand-ins have this name, so no mark was filled in.")));
            } else {
                claim.people().forEach(person -> matched.add(placed(claim, person)));
            }
        }
        people.values().stream()
                .filter(person -> !rivals.containsKey(person.key()) && !isTestStudent(person))
                .map(person -> new Student("", "", List.of(), Optional.empty(), List.of(tr("Handed in nothing.")))
                        .as(shown(person), person.key()))
                .forEach(matched::add);
        return matched;
    }

    private Claim claim(Student student) {
        Optional<Sender> sender = Sender.of(student.files().get(0));
        boolean believed = !student.number().isEmpty();
        if (sender.isPresent()) {
            Sender from = sender.get();
            boolean comparable = !from.number().isEmpty() && (isOwn(from) || layout.platform() == Platform.OTHER);
            List<Person> numbered = where(person -> comparable && person.id().equals(from.number()));
            List<Person> members = from.platform() == Platform.MOODLE ? members(from, numbered) : List.of();
            List<Person> fitting = numbered.stream()
                    .filter(person -> fits(student, from, person))
                    .toList();
            if (!members.isEmpty()) {
                return new Claim(student, Way.TEAM, members);
            } else if (!fitting.isEmpty()) {
                return new Claim(student, Way.NUMBER, fitting);
            } else if (believed && isOwn(from) && from.number().matches("\\d+")) {
                return numbered.isEmpty() ? missing(student) : conflict(student, numbered.get(0));
            }
        }
        return byNameOrId(student, sender.filter(from -> believed));
    }

    /** Without a platform's number there is the name, and any id that the student wrote into the file's name. */
    private Claim byNameOrId(Student student, Optional<Sender> sender) {
        String written = Sender.folded(student.nameInReport());
        String name = words(sender.filter(Sender::isBlind).isPresent() ? written : student.name());
        List<Person> named = where(person -> !name.isEmpty() && person.words().equals(name));
        String file = " " + Sender.folded(sender.map(Sender::rest).orElse(String.join(" ", student.files()))) + " ";
        List<Person> mentioned = where(person -> !hasFileNumbers
                && !person.label().isEmpty()
                && (written.equals(person.label()) || file.contains(" " + person.label() + " "))
                && (named.contains(person) || isDistinctive(person.label(), written)));
        List<Person> both = mentioned.stream().filter(named::contains).toList();
        if (!both.isEmpty() || (!mentioned.isEmpty() && named.isEmpty())) {
            return new Claim(student, Way.NUMBER, both.isEmpty() ? mentioned : both);
        } else if (!mentioned.isEmpty()) {
            return conflict(student, mentioned.get(0));
        }
        return named.isEmpty() ? missing(student) : new Claim(student, Way.NAME, named);
    }

    /** Whether an id is hardly in a file's name by chance, as a year, the homework's number or a first name is. */
    private static boolean isDistinctive(String id, String name) {
        return id.matches("(?!20\\d\\d$).{4,}")
                && (id.matches(".*\\d.*") || !(" " + name + " ").contains(" " + id + " "));
    }

    /** Moodle names a team's folder "Team_GROUP", or "Team-Member_PARTICIPANT". The two kinds of number overlap. */
    private List<Person> members(Sender sender, List<Person> numbered) {
        String folder = asFolder(sender.name());
        if (numbered.stream().anyMatch(person -> asFolder(person.name()).equals(folder))) {
            return List.of();
        }
        String team = numbered.stream()
                .flatMap(person -> person.teams().keySet().stream().filter(own -> isCopyFor(folder, own, person)))
                .findFirst()
                .orElse(folder);
        List<Person> members = where(person -> !team.isEmpty() && person.teams().containsKey(team));
        long teams = members.stream()
                .map(person -> person.teams().get(team))
                .distinct()
                .count();
        return teams == 1 ? members : List.of();
    }

    private boolean isCopyFor(String folder, String team, Person member) {
        return folder.equals(team + "-" + asFolder(member.name()))
                || folder.equals(team + "-" + asFolder(participant(member)));
    }

    /** What Moodle calls everybody when marking is blind. */
    private String participant(Person person) {
        return layout.sheet().cell(person.rows().get(0), layout.id()).replaceAll(" ?\\d+$", "");
    }

    /** A number alone proves nothing: it may be a team's, another platform's, or that of the homework. */
    private boolean fits(Student student, Sender sender, Person person) {
        boolean canvas = sender.platform() == Platform.CANVAS;
        boolean blind = sender.isBlind() || asFolder(sender.name()).equals(asFolder(participant(person)));
        if (person.name().isEmpty()) {
            return !student.number().isEmpty() && (blind || canvas || sender.is(student.nameInReport()));
        }
        return sender.is(person.name())
                || (isOwn(sender) && (blind || sender.name().isEmpty()))
                || ((blind || canvas) && words(student.nameInReport()).equals(person.words()));
    }

    private Student placed(Claim claim, Person person) {
        Student student = claim.student();
        Optional<Sender> sender = Sender.of(student.files().get(0));
        String written = student.nameInReport();
        List<String> flags = new ArrayList<>(student.flags());
        boolean signedByOwner = claim.people().stream().anyMatch(owner -> mayBe(owner, written));
        if (claim.way() == Way.TEAM) {
            flags.removeIf(flag -> signedByOwner && flag.equals(Student.anotherName(written)));
            flags.add(tr("This is the mark of the whole team."));
        } else if (claim.way() == Way.NAME
                && sender.filter(from -> from.platform() == Platform.BRIGHTSPACE)
                        .isEmpty()) {
            flags.add(tr("Found in the gradebook by name alone."));
        } else if (student.number().isEmpty() && !signedByOwner) {
            flags.add(Student.anotherName(written));
        }
        boolean keepsName = claim.way() != Way.TEAM
                && (sender.filter(Sender::isBlind).isPresent() || (person.name().isEmpty() && !hasFileNumbers));
        return new Student(
                        "", "", student.files(), student.work(), List.copyOf(flags), student.project(), student.notes())
                .as(keepsName ? student.name() : shown(person), person.key());
    }

    private static boolean mayBe(Person person, String name) {
        return new Sender(Platform.OTHER, person.name(), "", "").mayBe(name)
                || Sender.folded(name).equals(person.label());
    }

    private static Claim missing(Student student) {
        return new Claim(student.flagged(tr("Not in the gradebook, so no mark was filled in.")), Way.NAME, List.of());
    }

    private Claim conflict(Student student, Person person) {
        String flag =
                tr("The gradebook gives the id {0} to {1}, so no mark was filled in.", person.id(), shown(person));
        boolean mayBeTeam = layout.platform() == Platform.MOODLE;
        String advice =
                mayBeTeam ? " " + tr("If this is a team, the gradebook must name it in its column of groups.") : "";
        return new Claim(student.flagged(flag + advice), Way.NAME, List.of());
    }

    private boolean isOwn(Sender sender) {
        return hasFileNumbers && sender.platform() == layout.platform();
    }

    private boolean isTestStudent(Person person) {
        return layout.platform() == Platform.CANVAS && person.words().matches("student test|de estudiante prueba");
    }

    private String shown(Person person) {
        return person.name().isEmpty() ? layout.sheet().cell(person.rows().get(0), layout.id()) : person.name();
    }

    private List<Person> where(Predicate<Person> test) {
        return people.values().stream().filter(test).toList();
    }

    /** Without what Moodle drops or changes when it makes a folder's name. */
    private static String asFolder(String name) {
        return Names.composed(name).replaceAll("amp;|[\\s_&<>\"`|':\\\\/*?]", "");
    }

    private static String words(String name) {
        return Stream.of(Sender.folded(name).split(" ")).sorted().collect(Collectors.joining(" "));
    }
}
