package org.revbound.internal.cli.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revbound.Formula;
import org.revbound.InputException;
import org.revbound.internal.cli.command.FormulaText;
import org.revbound.internal.formula.Syntax;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import picocli.CommandLine.Option;

/** The values of the formulas' parameters. */
public final class ParameterOptions {
    @Option(
            names = "--param",
            paramLabel = "NAME=V",
            description =
                    "The value of a name in a formula. One parameter may be a list or a range, for a run at each: q=0.1,0.2 or q=0..1 or q=0..1:0.25.")
    List<String> given = new ArrayList<>();

    private Map<String, List<Double>> values() {
        Map<String, List<Double>> values = new LinkedHashMap<>();
        for (String assignment : given) {
            String[] sides = assignment.split("=", -1);
            if (sides.length != 2) {
                throw new InputException(
                        "--param: write NAME=VALUE, with a --param for each name, not " + Numbers.quote(assignment));
            }
            String name = sides[0].strip();
            Syntax.checkParameter(name);
            if (values.put(name, Sweeps.ofParameter(name, sides[1])) != null) {
                throw new InputException(
                        "--param gives " + name + " twice; for several values write " + name + "=0.1,0.2");
            }
        }
        return values;
    }

    /** The parameter that has several values, if one has. */
    public Optional<String> swept() {
        List<String> swept = values().entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .map(Map.Entry::getKey)
                .toList();
        if (swept.size() > 1) {
            throw new InputException(
                    "only one parameter may be a list or a range, but " + Words.listed(swept) + " are");
        }
        return swept.stream().findFirst();
    }

    /** The formulas with their parameters' values, once for each value of the swept one. With no formulas, it only checks that no parameter was given. */
    public List<List<Formula>> apply(List<Formula> formulas) {
        Map<String, List<Double>> values = values();
        for (String name : values.keySet()) {
            if (formulas.stream().noneMatch(formula -> formula.parameters().contains(name))) {
                throw new InputException("--param gives " + name
                        + (formulas.isEmpty()
                                ? ", but there is no formula"
                                : ", which no formula uses as a parameter"));
            }
        }
        int runs = swept().map(name -> Objects.requireNonNull(values.get(name)).size())
                .orElse(1);
        return IntStream.range(0, runs)
                .mapToObj(run -> formulas.stream()
                        .map(formula -> withValues(formula, values, run))
                        .toList())
                .toList();
    }

    private static Formula withValues(Formula formula, Map<String, List<Double>> values, int run) {
        Formula valued = formula;
        for (Map.Entry<String, List<Double>> entry : values.entrySet()) {
            if (formula.parameters().contains(entry.getKey())) {
                valued = valued.with(
                        entry.getKey(),
                        entry.getValue().get(Math.min(run, entry.getValue().size() - 1)));
            }
        }
        return valued;
    }

    /** The one formula of {@code integrate formula}. */
    public List<Formula> apply(FormulaText text) {
        return apply(List.of(text.parse("the formula"))).stream()
                .map(List::getFirst)
                .toList();
    }
}
