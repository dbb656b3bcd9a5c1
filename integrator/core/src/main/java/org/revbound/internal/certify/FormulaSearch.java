package org.revbound.internal.certify;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.revbound.Certificate;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.formula.Typed;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.model.NamedGoods;

/** Searches a typed dual or mechanism: in full for {@code certify}, and briefly before its mean is called a bound or a revenue. */
public final class FormulaSearch {
    /** The work of a short search, and of a full one at the effort 1, in the units of a kernel's cost. */
    private static final double SHORT = 0x1p28;

    private static final double FULL = 0x1p35;

    private FormulaSearch() {}

    public static Certificate full(NamedGoods goods, BoundFormula formula, Certificate.Search search) {
        return run(goods, formula, search, FULL, 50);
    }

    /** The worst violation of the first condition that has one. The search is the same for every seed of the estimate. */
    public static Optional<Certificate.Condition> violation(NamedGoods goods, BoundFormula formula) {
        if (formula.typed().role() == Typed.Role.FUNCTION) {
            return Optional.empty();
        }
        return run(goods, formula, new Certificate.Search(1, 1, 1), SHORT, 1).conditions().stream()
                .filter(condition -> !condition.passed())
                .findFirst();
    }

    private static Certificate run(
            NamedGoods goods, BoundFormula formula, Certificate.Search search, double work, int length) {
        double values = search.effort()
                * Math.clamp(work / formula.costOfFunction(), 100.0 * Math.sqrt(length), 4000.0 * length);
        return formula.typed().isMechanism()
                ? new MechanismSearch(goods.laws(), "formula", formula.mechanism(), OptionalDouble.empty())
                        .inside(search, values)
                : new FlowSearch(goods, formula).run(search, values);
    }

    /** Why the mean is no bound or no revenue, with the point that shows it. */
    public static String explain(Certificate.Condition violation) {
        String good = "z_" + (violation.good().orElse(0) + 1);
        String at = "x = " + Words.point(violation.point());
        String loss = Numbers.rounded(-violation.margin(), 3);
        return switch (violation.name()) {
            case MechanismSearch.IC ->
                untruthful("a buyer with " + at + " gains " + loss + " by reporting " + misreport(violation));
            case MechanismSearch.IR -> untruthful("a buyer with " + at + " loses " + loss + " by taking part");
            case MechanismSearch.ALLOCATION ->
                "the mechanism cannot be carried out, so this mean is not a revenue: at " + at + " it gives good "
                        + (violation.good().orElse(0) + 1) + " with a probability that is " + loss + " outside 0 to 1";
            case DualSearch.NON_NEGATIVE -> infeasible(good + " is negative at " + at);
            case DualSearch.LOWER ->
                infeasible(good + " is too large at the low end of its range, against condition (8), at " + at);
            case DualSearch.UPPER ->
                infeasible(good + " is too small at the high end of its range, against condition (9), at " + at);
            case DualSearch.CONTINUITY -> infeasible(good + " jumps along its own value at " + at);
            default -> infeasible("its divergence is too large, against condition (10), at " + at);
        };
    }

    /** A short list of rounded values may hide how the report differs, and that it is a tie. */
    private static String misreport(Certificate.Condition violation) {
        List<Double> truth = violation.point();
        List<Double> report = violation.misreport();
        String shown = Words.point(report);
        if (shown.equals(Words.point(truth))) {
            int good = IntStream.range(0, truth.size())
                    .boxed()
                    .max(Comparator.comparingDouble(j -> Math.abs(report.get(j) - truth.get(j))))
                    .orElseThrow();
            return Numbers.format(report.get(good)) + " for good " + (good + 1) + ", whose value is "
                    + Numbers.format(truth.get(good));
        }
        return shown + (report.stream().distinct().count() < report.size() ? ", in which values tie" : "");
    }

    private static String untruthful(String why) {
        return "the mechanism is not truthful, so this mean is not its revenue: " + why;
    }

    private static String infeasible(String why) {
        return "the dual is not feasible, so this mean is not a bound on the revenue: " + why;
    }
}
