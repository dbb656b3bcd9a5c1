package org.revbound.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Term;

/** Finds the part of a formula in which a value that is not finite first arose, at the interpreter's last point. */
record Culprit(Typed typed, Map<Term, String> labels, Interpreter interpreter) {
    private static final int NO_GOOD = -1;

    /** A term's value for one good. */
    private record Place(Term term, int good) {}

    /** Empty if all the terms are finite. */
    Optional<String> find(List<Term> terms, double[] values) {
        for (Term term : terms) {
            Optional<Place> first = notFinite(term, NO_GOOD);
            if (first.isPresent()) {
                return Optional.of(describe(first.get(), values));
            }
        }
        return Optional.empty();
    }

    private double value(Term term, int good) {
        double[] result = interpreter.result(term);
        return result[result.length == 1 ? 0 : good];
    }

    private Optional<Place> notFinite(Term term, int good) {
        if (!term.scope().perGood() || good != NO_GOOD) {
            return Optional.of(new Place(term, term.scope().perGood() ? good : NO_GOOD))
                    .filter(_ -> !Double.isFinite(value(term, good)));
        }
        double[] result = interpreter.result(term);
        for (int j = 0; j < result.length; j++) {
            if (!Double.isFinite(result[j])) {
                return Optional.of(new Place(term, j));
            }
        }
        return Optional.empty();
    }

    /** The operand that passed on the value. Of a choice, that is the branch that was taken. */
    private Optional<Place> cause(Place place) {
        Term term = place.term;
        List<Term> operands = term.operands();
        if (term.op().compares()) {
            double a = value(term.operand(0), place.good);
            double b = value(term.operand(1), place.good);
            boolean holds = term.op() == Op.IF_LESS ? a < b : term.op() == Op.IF_AT_MOST ? a <= b : a == b;
            operands = List.of(term.operand(holds ? 2 : 3));
        }
        return operands.stream()
                .flatMap(operand -> notFinite(operand, place.good).stream())
                .findFirst();
    }

    private String describe(Place result, double[] values) {
        Place named = null;
        for (Place place = result; place != null; place = cause(place).orElse(null)) {
            named = labels.containsKey(place.term) ? place : named;
        }
        Place place = named == null ? result : named;

        String part = named != null
                ? Numbers.quote(String.valueOf(labels.get(named.term)))
                : typed.role() == Typed.Role.FUNCTION ? "its value" : "its derivative or its sum";
        return typed.name() + " is not finite at x = "
                + Words.point(Arrays.stream(values).boxed().toList()) + ": " + part + " is "
                + Numbers.format(value(place.term, place.good))
                + (place.good == NO_GOOD
                        ? ""
                        : " for good " + (place.good + 1) + ", whose value is " + Numbers.format(values[place.good]));
    }
}
