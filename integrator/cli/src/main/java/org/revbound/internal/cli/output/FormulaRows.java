package org.revbound.internal.cli.output;

import java.util.Optional;
import java.util.stream.Collectors;
import org.revbound.Certificate;
import org.revbound.Estimate;
import org.revbound.FormulaReport;
import org.revbound.internal.input.Numbers;

/** The fields and cells for an estimate of a typed formula. */
final class FormulaRows {
    private FormulaRows() {}

    /** A column for each parameter. The space keeps a parameter that is named like another column apart from it. */
    static Row cells(Estimate estimate) {
        Row row = new Row();
        estimate.formula()
                .ifPresent(formula ->
                        formula.parameters().forEach((name, value) -> row.shown(name + " ", Numbers.format(value))));
        return row;
    }

    /** They are null for other estimates, since all of a command's rows have the same fields. */
    static Row fields(Estimate estimate) {
        Optional<FormulaReport> formula = estimate.formula();
        Row parameters = new Row();
        formula.ifPresent(typed -> typed.parameters().forEach(parameters::data));
        Optional<Certificate.Condition> violation = estimate.violation();
        return new Row()
                .data("formula", formula.map(typed -> typed.texts().getLast()).orElse(null))
                .data(
                        "allocationFormula",
                        formula.filter(typed -> typed.texts().size() > 1)
                                .map(typed -> typed.texts().getFirst())
                                .orElse(null))
                .data("parameters", formula.isPresent() ? parameters : null)
                .data("violation", violation.map(Certificate.Condition::name).orElse(null))
                .data(
                        "violationPoint",
                        violation.map(Certificate.Condition::point).orElse(null));
    }

    /** All the parameters in one cell. */
    static String parameters(Estimate estimate) {
        return estimate.formula().stream()
                .flatMap(formula -> formula.parameters().entrySet().stream())
                .map(entry -> entry.getKey() + "=" + Numbers.format(entry.getValue()))
                .collect(Collectors.joining(" "));
    }
}
