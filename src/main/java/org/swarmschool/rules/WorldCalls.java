package org.swarmschool.rules;

import static org.swarmschool.sim.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Checks the calls that ask about a ground or about all agents, and those that take or catch. */
final class WorldCalls {
    /** The names of the grounds so far. */
    final List<String> grounds = new ArrayList<>();

    private final Checker checker;
    private int totalling;

    WorldCalls(Checker checker) {
        this.checker = checker;
    }

    /** A ground's name as a function. */
    Value readAt(Formula call) {
        if (call.parts().size() != 1 || call.arguments().isEmpty()) {
            throw call.fault(tr("A ground is read at one point, as in {0}(position + unit(velocity)).", call.word()));
        }
        Value point = checker.check(call.part(0), Value.Type.VECTOR, call.word() + "(…)");
        return Value.number(
                checker.circuit.ground(Op.GROUND, point.cell(0), point.cell(2), grounds.indexOf(call.word())));
    }

    Value check(Formula call, Builtin function) {
        Circuit circuit = checker.circuit;
        if (function == Builtin.SLOPE) {
            IntUnaryOperator along = axis -> circuit.ground(
                    axis == 0 ? Op.SLOPE_X : Op.SLOPE_Z, Circuit.POSITION, Circuit.POSITION + 2, ground(call));
            return Value.vector(along.applyAsInt(0), Circuit.ZERO, along.applyAsInt(2));
        } else if (circuit.joints.size() >= Limits.JOINTS) {
            throw call.fault(tr("all, total, take, catch and piles pass their limit of {0} here.", Limits.JOINTS));
        } else if (function == Builtin.ALL || function == Builtin.TOTAL) {
            return overAll(call, function);
        } else if (function == Builtin.PILES) {
            Value least = checker.check(call.part(1), Value.Type.NUMBER, function.signature());
            if (circuit.needs(least, Circuit.AGENT | Circuit.PAIR)) {
                throw call.part(1).fault(tr("This must be the same for all agents. Use a number or a slider."));
            }
            return Value.number(circuit.joint(function, least.cells(), ground(call)));
        } else if (checker.paired || totalling > 0) {
            throw call.fault(tr("Give {0}(…) a name, on a line of its own.", function.word()));
        }
        boolean takes = function == Builtin.TAKE;
        int ground = takes ? ground(call) : 0;
        Value wanted = takes
                ? checker.check(call.part(1), Value.Type.NUMBER, function.signature())
                : checker.gather(call, function);
        Value asked = Value.number(circuit.of(Op.CHOOSE, checker.chosen(), wanted.cell(), Circuit.ZERO));
        int got = circuit.joint(
                function, circuit.guarded(asked, checker.lineOf(call)).cells(), ground);
        return takes ? Value.number(got) : Value.truth(got);
    }

    private Value overAll(Formula call, Builtin function) {
        Circuit circuit = checker.circuit;
        boolean paired = checker.paired;
        checker.paired = false;
        totalling++;
        Value each = checker.check(call.part(0));
        int condition =
                call.condition().isPresent() ? checker.check(call.part(1)).cell() : Circuit.ONE;
        totalling--;
        checker.paired = paired;
        List<Integer> values = new ArrayList<>(List.of(condition));
        each.cells().forEach(cell -> values.add(circuit.of(Op.CHOOSE, condition, cell, Circuit.ZERO)));
        int count = circuit.joint(Builtin.TOTAL, values, 0);
        Value shape = each.type() == Value.Type.TRUTH ? Value.number(each.cell()) : each;
        return shape.each(i -> function == Builtin.ALL ? circuit.of(Op.SHARE, count + 1 + i, count) : count + 1 + i);
    }

    /** The ground that a call names first. */
    private int ground(Formula call) {
        Formula name = call.part(0);
        if (name.kind() != Formula.Kind.NAME || !grounds.contains(name.word())) {
            throw name.fault(
                    checker.knows(name.word()) || name.kind() != Formula.Kind.NAME
                            ? tr("The name of a ground belongs here.")
                            : checker.declaredLater(name).orElseGet(() -> Advice.noGround(name.word(), grounds)));
        }
        return grounds.indexOf(name.word());
    }
}
