package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.swarmschool.rules.Token;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.RuleText;
import org.swarmschool.sim.Run;
import org.swarmschool.sim.Settings;

/**
 * What a challenge asks of the rules that a student types. Internal.
 *
 * @param start the page's own settings
 * @param kept the names that must stay as the page has them: the goal's typed metrics, and all that those mention
 * @param without words that the student's own lines may not use
 */
public record RuleConditions(Settings start, List<String> kept, List<String> without) {
    static final RuleConditions NONE = new RuleConditions(Settings.NONE, List.of(), List.of());

    /** A name that has a control on the page, or that the solution changes, is the student's to change. */
    static RuleConditions of(
            Run start, List<Parameter<?>> controls, Run solution, List<String> metrics, List<String> without) {
        List<List<String>> given = statements(start.start().rules());
        Set<String> needed = new LinkedHashSet<>(metrics);
        for (int pass = 0; pass < given.size(); pass++) {
            given.stream().filter(line -> needed.contains(name(line))).forEach(needed::addAll);
        }
        RuleConditions none = new RuleConditions(start.start(), List.of(), without);
        return new RuleConditions(
                start.start(),
                needed.stream()
                        .filter(name -> !about(name, given).isEmpty() && !none.changes(solution, name))
                        .filter(name -> controls.stream().noneMatch(control -> belongsTo(control, name)))
                        .toList(),
                without);
    }

    /** Why a run does not count, if it breaks a condition at any step. */
    public Optional<String> objection(Run run) {
        List<List<String>> given = statements(start.rules());
        return kept.stream()
                .filter(name -> changes(run, name))
                .map(name -> tr(
                        "This run does not count: the goal is measured with the page’s own “{0}”. Reset puts"
                                + " it back.",
                        name))
                .findFirst()
                .or(() -> texts(run)
                        .flatMap(List::stream)
                        .filter(line -> !given.contains(line))
                        .flatMap(List::stream)
                        .filter(without::contains)
                        .map(word -> tr(
                                "This run does not count: the goal must be met without “{0}”. Remove it, and"
                                        + " start the run again.",
                                word))
                        .findFirst());
    }

    /** Whether a run has other lines for a name than the page, or has moved its slider or marker. */
    private boolean changes(Run run, String name) {
        List<List<String>> own = about(name, statements(start.rules()));
        return texts(run).anyMatch(text -> !about(name, text).equals(own))
                || edits(run).flatMap(edit -> edit.parameters().stream()).anyMatch(each -> belongsTo(each, name));
    }

    private Stream<Settings> edits(Run run) {
        return Stream.concat(
                Stream.of(run.start().differingFrom(start)),
                run.changes().stream().map(Run.Change::edit));
    }

    private Stream<List<List<String>>> texts(Run run) {
        return edits(run)
                .filter(edit -> edit.parameters().stream().anyMatch(RuleText.class::isInstance))
                .map(edit -> statements(edit.rules()));
    }

    private static boolean belongsTo(Parameter<?> parameter, String name) {
        return parameter.key().equals(name) || parameter.key().startsWith(name + ".");
    }

    private static List<List<String>> about(String name, List<List<String>> statements) {
        return statements.stream().filter(line -> name(line).equals(name)).toList();
    }

    private static String name(List<String> statement) {
        return statement.get(Math.max(0, statement.indexOf("=") - 1));
    }

    /** The words and signs of each statement, so that spaces and comments make no difference. */
    private static List<List<String>> statements(String text) {
        List<List<String>> all = new ArrayList<>();
        for (Token token : Token.split(text)) {
            if (token.kind() != Token.Kind.COMMENT) {
                if (all.isEmpty() || text.charAt(token.start() - 1) == '\n') {
                    all.add(new ArrayList<>());
                }
                all.get(all.size() - 1).add(token.text());
            }
        }
        return all;
    }
}
