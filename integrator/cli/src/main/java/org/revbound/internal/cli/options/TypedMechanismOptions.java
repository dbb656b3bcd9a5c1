package org.revbound.internal.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.revbound.Formula;
import org.revbound.InputException;
import org.revbound.Mechanism;
import org.revbound.internal.cli.command.FormulaText;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mechanisms that are typed as formulas. */
public final class TypedMechanismOptions {
    @Option(
            names = "--utility",
            paramLabel = "EXPR",
            description =
                    "A mechanism by the buyer's utility, such as 'max(0, sum(x) - 0.8)'; @FILE reads it from a file. The allocation is its gradient.")
    List<FormulaText> utilities = new ArrayList<>();

    @Option(
            names = "--allocation",
            paramLabel = "EXPR",
            description = "A mechanism by each good's probability, with --payment.")
    List<FormulaText> allocations = new ArrayList<>();

    @Option(names = "--payment", paramLabel = "EXPR", description = "What the buyer pays, with --allocation.")
    List<FormulaText> payments = new ArrayList<>();

    @Mixin
    ParameterOptions parameters = new ParameterOptions();

    /** How many mechanisms were typed. */
    public int count() {
        if (allocations.size() != payments.size()) {
            throw new InputException("each --allocation needs a --payment, and each --payment an --allocation");
        }
        return utilities.size() + allocations.size();
    }

    public ParameterOptions parameters() {
        return parameters;
    }

    /** Each typed mechanism, at each value of a swept parameter. */
    public List<Mechanism> atEachValue() {
        return all(false);
    }

    /** The same under names that tell them apart, each of them once. */
    public List<Mechanism> toCompare() {
        return all(true);
    }

    private List<Mechanism> all(boolean named) {
        int count = count();
        List<Formula> formulas = Stream.of(
                        utilities.stream().map(text -> text.parse("--utility")),
                        allocations.stream().map(text -> text.parse("--allocation")),
                        payments.stream().map(text -> text.parse("--payment")))
                .flatMap(Function.identity())
                .toList();
        List<List<Formula>> runs = parameters.apply(formulas);
        Optional<String> swept = parameters.swept();
        List<Mechanism> mechanisms = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Integer> places = i < utilities.size() ? List.of(i) : List.of(i, i + allocations.size());
            boolean varies = places.stream()
                    .anyMatch(place -> swept.filter(formulas.get(place).parameters()::contains)
                            .isPresent());
            for (List<Formula> run : varies ? runs : runs.subList(0, 1)) {
                Mechanism mechanism = places.size() == 1
                        ? Mechanism.ofUtility(run.get(i))
                        : Mechanism.ofRules(run.get(i), run.get(places.getLast()));
                mechanisms.add(named && count > 1 ? mechanism.named("formula " + (i + 1)) : mechanism);
            }
        }
        return mechanisms;
    }
}
