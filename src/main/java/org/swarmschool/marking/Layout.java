package org.swarmschool.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the columns of a sheet mean. They are found by their headers, in any order. Moodle writes its headers in the
 * site's language, so in a language that is not listed here they are found by their place and content.
 *
 * @param id the column that identifies a student, or -1
 * @param names the columns that together give a student's name
 */
record Layout(Sheet sheet, Platform platform, int id, List<Integer> names) {
    // Headers, as Sender.folded writes them.
    private static final String FULL_NAME = "full name|nombre completo|nom complet|vollstandiger name|nome completo";
    private static final String FIRST_NAME = "first ?name|given name|nombre|prenom|vorname";
    private static final String LAST_NAME = "last ?name|family name|surname|apellido ?s?|nom|nachname";
    private static final String GRADE = "grade|calificacion|note|bewertung";
    private static final String HIGHEST =
            "max(imum)?( grade| mark| points| score)?|out of|calificacion maxima|note maximale|bestwertung";
    private static final String SCALE = "scale|escala|bareme|skala";
    private static final String TEAM = "group|team|grupo|groupe|gruppe";
    private static final String CAN_CHANGE = "grade can be changed|bewertung kann geandert werden";
    private static final String END_OF_LINE = "end of line indicator";

    /** Canvas imports a file only if these columns come in this order. */
    private static final String CANVAS_IDENTITY =
            "student,last ?name,first ?name,id,sis user id,sis login id,integration id,root account,section";

    /** Moodle's identifier, such as "Participant 1234". */
    private static final Pattern PARTICIPANT = Pattern.compile("(\\p{L}\\D*)(\\d+)");

    /** The same in a language that is not listed. A user name such as "user12" has no capital. */
    private static final String WORD_AND_NUMBER = "(\\p{Lu}\\p{Ll}{3}|\\p{Lo})\\D*\\d+";

    /** Canvas's header of an assignment, such as "Swarms (5678)". */
    private static final String ASSIGNMENT = "(?s).*\\(\\d+\\)";

    /** The highest mark in a header, as Brightspace, Blackboard or a teacher writes it. */
    private static final Pattern IN_HEADER =
            Pattern.compile("(?i)(?:Max ?Points:|Total Pts:|out of) ?(\\d+([.,]\\d+)*)");

    static Layout of(Sheet sheet) {
        Layout any = new Layout(sheet, Platform.OTHER, -1, List.of());
        boolean canvas = any.column("sis .* id") >= 0
                || (any.first(each -> sheet.cell(0, each).matches(ASSIGNMENT)) >= 0
                        && (any.column("section") >= 0 || sheet.cell(1, 1).isEmpty()));
        List<Integer> canvasNames = any.headed("student", LAST_NAME, FIRST_NAME);
        int participant = any.first(each -> any.mostly(each, "(?i)(" + Sender.PARTICIPANT + ") ?\\d+"));
        if (any.column(END_OF_LINE) >= 0 || any.column("org ?defined ?id") >= 0) {
            int id = any.headed("org ?defined ?id", "username").stream()
                    .findFirst()
                    .orElse(0);
            return new Layout(sheet, Platform.BRIGHTSPACE, id, any.headed(FIRST_NAME, LAST_NAME));
        } else if (canvas && any.column("id") >= 0 && !canvasNames.isEmpty()) {
            return new Layout(sheet, Platform.CANVAS, any.column("id"), canvasNames);
        } else if (participant >= 0 || (any.mostly(0, WORD_AND_NUMBER) && any.besideGrade() > 2)) {
            int id = Math.max(0, participant);
            return new Layout(sheet, Platform.MOODLE, id, any.moodleNames(id));
        } else if (any.mostly(1, "\\d+") && any.mostly(0, "\\D+") && (canvas || any.column("(.* )?(id|number)") == 1)) {
            return new Layout(sheet, canvas ? Platform.CANVAS : Platform.OTHER, 1, List.of(0));
        }
        return any;
    }

    /** With the teacher's choice of columns. A first or last name brings the other with it. */
    Layout identifiedBy(int otherId, List<Integer> otherNames) {
        List<Integer> parts =
                platform == Platform.CANVAS ? headed(LAST_NAME, FIRST_NAME) : headed(FIRST_NAME, LAST_NAME);
        boolean isPart = !otherNames.isEmpty() && parts.containsAll(otherNames);
        return new Layout(sheet, platform, otherId, isPart ? parts : otherNames);
    }

    /** Whether the ids are the numbers that the platform also writes into the names of hand-ins. */
    boolean hasFileNumbers() {
        return (platform == Platform.MOODLE || platform == Platform.CANVAS) && id == of(sheet).id;
    }

    /** Without Canvas's rows for the posting policy and the points possible. */
    IntStream studentRows() {
        return body().filter(row -> !(idIn(row) + nameIn(row)).isEmpty() && !isPointsPossible(row));
    }

    /** Without Moodle's word before it, Brightspace's #, and what a spreadsheet adds to a number. */
    String idIn(int row) {
        Matcher participant = PARTICIPANT.matcher(sheet.cell(row, id));
        return platform == Platform.MOODLE && participant.matches()
                ? participant.group(2)
                : sheet.cell(row, id).replaceAll("^[#']|[.,]0+$", "");
    }

    String nameIn(int row) {
        return names.stream()
                .map(column -> sheet.cell(row, column))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(platform == Platform.CANVAS ? ", " : " "));
    }

    /** The columns that may name a student's team. Moodle's lies between the name and the grade. */
    List<Integer> teams() {
        return column(TEAM) >= 0 || platform != Platform.MOODLE
                ? headed(TEAM)
                : IntStream.range(id + 2, besideGrade() - 1)
                        .filter(this::isFree)
                        .boxed()
                        .toList();
    }

    /** The columns that do not say who a student is. */
    List<Integer> free() {
        return all().filter(this::isFree).boxed().toList();
    }

    /** The columns that the platform keeps for marks. */
    List<Integer> forMarks() {
        int grade = column(GRADE) >= 0 ? column(GRADE) : besideGrade() - 1;
        return free().stream()
                .filter(each -> switch (platform) {
                    case MOODLE -> each == grade;
                    case CANVAS -> sheet.cell(0, each).matches(ASSIGNMENT);
                    case BRIGHTSPACE -> sheet.cell(0, each).matches("(?is)grade|.* (points grade|grade symbol).*");
                    case OTHER -> false;
                })
                .toList();
    }

    /** For each row, the highest mark as the sheet writes it, or empty. */
    IntFunction<String> highest(int column) {
        Matcher header = IN_HEADER.matcher(sheet.cell(0, column));
        if (platform == Platform.MOODLE) {
            int beside = besideGrade();
            return row -> sheet.cell(row, beside);
        } else if (platform == Platform.CANVAS || pointsPossible().isPresent()) {
            String possible =
                    pointsPossible().map(row -> sheet.cell(row, column)).orElse("");
            return row -> possible;
        }
        int own = column(HIGHEST);
        return header.find() ? row -> header.group(1) : row -> sheet.cell(row, own);
    }

    /** The words that a column takes in place of numbers, or the header that says so. */
    Optional<String> scale(int column) {
        String beside = platform == Platform.MOODLE ? sheet.cell(1, besideGrade()) : "";
        if (!beside.isEmpty() && (besideGrade() == column(SCALE) || beside.contains("\n"))) {
            return Optional.of(beside.replaceAll("\\s*\\R\\s*", ", "));
        }
        return Optional.of(sheet.cell(0, column))
                .filter(header -> header.matches("(?s).*( (Grade|Scheme) Symbol|<SelectBox).*"));
    }

    boolean isLocked(int row) {
        return sheet.cell(row, column(CAN_CHANGE)).matches("No|Nein");
    }

    /** Canvas's row of highest marks. In another language it is the row with a name and no id above the students. */
    Optional<Integer> pointsPossible() {
        return body().filter(this::isPointsPossible).boxed().findFirst();
    }

    /** The columns that the platform needs to import one column of marks. */
    List<Integer> forUpload(int marks) {
        List<Integer> who = Stream.concat(Stream.of(id), names.stream())
                .filter(each -> each >= 0)
                .sorted()
                .toList();
        List<List<Integer>> parts =
                switch (platform) {
                    case MOODLE -> List.of(List.of(of(sheet).id), who, List.of(marks), lastModified());
                    case CANVAS ->
                        List.of(
                                column("id") >= 0 ? headed(CANVAS_IDENTITY.split(",")) : who,
                                headed("section"),
                                List.of(marks));
                    case BRIGHTSPACE ->
                        List.of(List.of(of(sheet).id), headed("username"), List.of(marks), headed(END_OF_LINE));
                    case OTHER -> List.of(who, List.of(marks));
                };
        return parts.stream().flatMap(List::stream).distinct().toList();
    }

    /** Moodle refuses a file without "Last modified (grade)". In other languages its brackets give it away. */
    private List<Integer> lastModified() {
        return column("last modified grade") >= 0
                ? headed("last modified grade")
                : all().filter(each -> sheet.cell(0, each).matches(".*[(（].*[)）]"))
                        .boxed()
                        .toList();
    }

    /** When marking is blind, the column after the identifier holds the status, which is alike in many rows. */
    private List<Integer> moodleNames(int identifier) {
        long different = body().mapToObj(row -> sheet.cell(row, identifier + 1))
                .distinct()
                .count();
        boolean named = column("identifier") < 0
                && besideGrade() > identifier + 3
                && mostly(identifier + 1, "[^\\d@]+")
                && 2 * different >= sheet.rows();
        return column(FULL_NAME) >= 0
                ? headed(FULL_NAME)
                : named ? List.of(identifier + 1) : headed(FIRST_NAME, LAST_NAME);
    }

    /** Moodle's column of the highest mark or the scale, which is the same in every row. */
    private int besideGrade() {
        List<Integer> named = headed(HIGHEST, SCALE);
        int number = lastConstant("\\d+[.,]\\d+");
        return !named.isEmpty() ? named.get(0) : number >= 0 ? number : lastConstant("(?s).+\n.+");
    }

    private int lastConstant(String content) {
        IntPredicate constant =
                each -> body().allMatch(row -> sheet.cell(row, each).equals(sheet.cell(1, each)));
        return all().filter(each -> sheet.cell(1, each).matches(content))
                .filter(constant)
                .max()
                .orElse(-1);
    }

    private boolean isPointsPossible(int row) {
        return Stream.of(nameIn(row), sheet.cell(row, 0)).anyMatch("Points Possible"::equalsIgnoreCase)
                || (platform == Platform.CANVAS
                        && row <= 2
                        && !nameIn(row).isEmpty()
                        && sheet.cell(row, column("id")).isEmpty()
                        && idIn(row).isEmpty());
    }

    private boolean isFree(int column) {
        return column != id && !names.contains(column) && !sheet.cell(0, column).isEmpty();
    }

    private boolean mostly(int column, String content) {
        long fitting =
                body().filter(row -> sheet.cell(row, column).matches(content)).count();
        return fitting > 0 && 2 * fitting >= sheet.rows() - 1;
    }

    /** The columns of those headers that the sheet has, in the order given. */
    private List<Integer> headed(String... headers) {
        return Stream.of(headers).map(this::column).filter(each -> each >= 0).toList();
    }

    private int column(String header) {
        Pattern pattern = Pattern.compile(header);
        return first(each -> pattern.matcher(Sender.folded(sheet.cell(0, each))).matches());
    }

    private int first(IntPredicate test) {
        return all().filter(test).findFirst().orElse(-1);
    }

    private IntStream all() {
        return IntStream.range(0, sheet.columns(0));
    }

    private IntStream body() {
        return IntStream.range(1, sheet.rows());
    }
}
