package org.swarmschool.lesson;

import static org.swarmschool.sim.Words.tr;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swarmschool.files.Json;
import org.swarmschool.models.Catalogue;
import org.swarmschool.sim.BadInput;
import org.swarmschool.sim.Count;
import org.swarmschool.sim.Names;
import org.swarmschool.sim.Numbers;
import org.swarmschool.sim.Parameter;
import org.swarmschool.sim.Quantity;
import org.swarmschool.sim.Ranges;
import org.swarmschool.sim.Run;

/** Reads a {@link Calculation}, and checks it with many draws of its givens. */
final class CalculationReader {
    private static final int MAX_GIVENS = 12;
    private static final int DRAWS = 200;
    /** How many draws are typeset in the check. Typesetting is slow, and seldom depends on the numbers. */
    private static final int TYPESET_DRAWS = 3;

    private CalculationReader() {}

    static Calculation read(Json json, Run run, Prose page) {
        String id = json.only("id", "givens", "formulas", "tolerance", "scene")
                .get("id")
                .text();
        Map<String, List<Double>> givens = new LinkedHashMap<>();
        json.get("givens").members().forEach((name, values) -> givens.put(name, values(name, values)));
        if (givens.isEmpty() || givens.size() > MAX_GIVENS) {
            throw json.get("givens").fault(tr("A calculation has from 1 to {0} givens.", MAX_GIVENS));
        } else if (!(json.get("tolerance").number() > 0)) {
            throw json.get("tolerance").fault(tr("The tolerance must be above 0."));
        }
        Map<String, Json> scene = json.find("scene").map(Json::members).orElse(Map.of());
        Map<Parameter<?>, String> shown = new LinkedHashMap<>();
        List<Parameter<?>> numeric = Catalogue.model(run.model()).parameters(run.start()).stream()
                .filter(each -> each instanceof Quantity || each instanceof Count)
                .toList();
        scene.forEach((key, name) ->
                shown.put(name.checked(() -> Names.find("slider", key, numeric, Parameter::key)), name.text()));
        Prose question = page.part(id);
        Prose solution = page.part(id + "-solution");
        Calculation calculation = new Calculation(
                id,
                (question.body() + "\n\n" + question.heading()).strip(),
                solution.body(),
                Collections.unmodifiableMap(givens),
                json.get("formulas").lines(),
                json.get("tolerance").number(),
                run.model(),
                shown);
        Set<String> names = json.get("formulas")
                .checked(() -> calculation.draw(0))
                .numbers()
                .keySet();
        if (!names.contains(Calculation.ANSWER)) {
            throw json.get("formulas").fault(tr("One line must give the number that is asked for: answer = …"));
        }
        scene.values().forEach(name -> name.named(given -> Names.find("number", given, names, each -> each)));
        for (Prose section : List.of(question, solution)) {
            Matcher place = Calculation.PLACE.matcher(section.heading() + section.body());
            while (place.find()) {
                if (!names.contains(place.group(2))) {
                    throw section.fault(Names.unknown("number", place.group(2), List.copyOf(names)));
                }
            }
        }
        return calculation;
    }

    /** Reads a given's possible values, from a list or from one range. */
    private static List<Double> values(String name, Json json) {
        if (!name.matches("\\p{L}[\\p{L}\\d_]*") || name.equals(Calculation.ANSWER)) {
            throw json.fault(tr("A given's name is a word of letters and digits, other than 'answer'."));
        }
        return json.isList()
                ? json.items(1, Ranges.MAX_VALUES).stream().map(Json::number).toList()
                : json.checked(() -> Ranges.expanded(List.of(json.literal())).stream()
                        .map(text -> Numbers.parse(text)
                                .orElseThrow(() -> new BadInput(
                                        tr("Give a list of numbers, or a range such as \"0.4:0.9:0.1\"."))))
                        .toList());
    }

    static Claim.Outcome prove(Calculation calculation) {
        List<Calculation.Draw> draws =
                IntStream.range(0, DRAWS).mapToObj(calculation::draw).toList();
        for (Calculation.Draw draw : draws) {
            if (!draw.numbers().values().stream().allMatch(Double::isFinite)) {
                return new Claim.Outcome(false, "with " + draw.givens() + " a formula gives no finite number");
            } else if (!draw.accepts(Double.parseDouble(Calculation.written(draw.answer())))) {
                return new Claim.Outcome(
                        false, "with " + draw.givens() + " the tolerance refuses the answer as it is written");
            }
        }
        long mostAlike = draws.stream()
                .mapToLong(guess -> draws.stream()
                        .filter(draw -> draw.accepts(guess.answer()))
                        .count())
                .max()
                .orElseThrow();
        String alike =
                "one answer fits " + (mostAlike * 2 > DRAWS ? "" : "at most ") + mostAlike + " of " + DRAWS + " draws";
        Optional<String> fault = draws.stream()
                .limit(TYPESET_DRAWS)
                .flatMap(draw -> Markup.nodes(draw.question() + "\n\n" + draw.solution()))
                .flatMap(node -> node instanceof Markup.Maths maths ? Equation.fault(maths).stream() : Stream.empty())
                .findFirst()
                .or(() -> mostAlike * 2 > DRAWS
                        ? Optional.of(alike + ", so it can be copied. Widen the givens' ranges")
                        : Optional.empty());
        return new Claim.Outcome(fault.isEmpty(), fault.orElse(alike));
    }
}
