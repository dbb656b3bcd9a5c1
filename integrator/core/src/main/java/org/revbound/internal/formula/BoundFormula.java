package org.revbound.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revbound.Dual;
import org.revbound.InputException;
import org.revbound.Mechanism;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;
import org.revbound.internal.kernels.support.Lazy;

/** What a user has typed, for given goods: the program to integrate, and the same as functions of one buyer. Any number of threads may share it. */
public final class BoundFormula {
    /** The most operations times goods. The interpreter holds a number for each, on every thread. */
    private static final double MOST_NUMBERS = 1e8;

    /** A dual's own slopes {@code dr_j/dx_j}, where {@code r = z / f}, and the slopes of the log densities. */
    public record Slopes(double[] values, double[] own, double[] logDensity) {}

    private final Typed typed;
    private final double scale;
    private final List<Law> laws;
    private final Term values;
    private final Map<Term, String> labels;

    /** The last formula's own term. */
    private final Term written;

    private final Term integrand;
    private final Lazy<Evaluator> forEachGood;
    private final Lazy<Evaluator> slopes;
    private final Lazy<Evaluator> alone;

    /** A dual is multiplied by {@code scale}. */
    public BoundFormula(Typed typed, List<Law> laws, double scale) {
        this.scale = scale;
        this.typed = typed;
        this.laws = laws;
        check();
        Binder binder = new Binder(
                laws,
                typed.parameters(),
                typed.role() == Typed.Role.UTILITY ? Binder.Values.RAISED_PAST_TIES : Binder.Values.AS_THEY_ARE);
        List<Term> terms = typed.formulas().stream().map(binder::bind).toList();
        this.values = binder.values();
        this.labels = binder.labels();
        this.written = scale == 1 ? terms.getLast() : terms.getLast().times(Term.number(scale));
        Derivatives derivatives = new Derivatives(laws.size(), values);
        if (typed.role() == Typed.Role.UTILITY && derivatives.passThrough(written, Op.PDF)) {
            throw new InputException(
                    "the utility takes pdf of the values, whose derivative is not known exactly; give --allocation and --payment instead");
        }
        if (typed.role() == Typed.Role.UTILITY
                && laws.stream().anyMatch(Law::discrete)
                && (derivatives.passThrough(written, Op.CDF) || derivatives.passThrough(written, Op.QUANTILE))) {
            throw new InputException(
                    "the utility takes cdf or quantile of discrete values, which has no derivative; give --allocation and --payment instead");
        }
        this.integrand = switch (typed.role()) {
            case FUNCTION, RULES -> written;
            case DUAL -> written.sum();
            case UTILITY -> derivatives.payment(written);
        };
        this.alone = new Lazy<>(() -> evaluator(integrand));
        this.forEachGood = new Lazy<>(() -> switch (typed.role()) {
            case FUNCTION, DUAL -> evaluator(written);
            case RULES -> evaluator(terms.getFirst(), integrand);
            case UTILITY -> evaluator(allocation(new Derivatives(laws.size(), values).gradient(written)), integrand);
        });
        this.slopes = new Lazy<>(() -> evaluator(
                written,
                new Derivatives(laws.size(), values).ownSlopes(written),
                Derivatives.densitySlope(values, values.laws()).over(values.apply(Op.PDF, values.laws()))));
    }

    /** Undoes the raising of discrete values; see {@link Binder.Values}. */
    private Term allocation(Term gradient) {
        return gradient.times(values.laws().column(law -> law.discrete() ? Goods.TIE_DISCOUNT : 1));
    }

    private void check() {
        boolean discrete = laws.stream().anyMatch(Law::discrete);
        if (discrete && typed.role() == Typed.Role.DUAL) {
            throw new InputException("a dual needs a density, which discrete values lack");
        }
        for (Syntax formula : typed.formulas()) {
            long operations = formula.parts().stream()
                    .filter(part -> part.perGood() && !part.operands.isEmpty())
                    .count();
            if ((double) operations * laws.size() > MOST_NUMBERS) {
                throw new InputException(formula.source().name() + " has " + operations + " operations for each of "
                        + laws.size() + " goods, and the limit is " + Numbers.format(MOST_NUMBERS) + " in all");
            }
            for (Part part : formula.parts()) {
                if (discrete && typed.isMechanism() && part.operation == Operation.RANK) {
                    throw formula.source()
                            .error(
                                    part.start,
                                    "a discrete value has many ranks, and a mechanism sees only the value; write it in terms of x");
                }
            }
        }
    }

    private Evaluator evaluator(Term... outputs) {
        return new Evaluator(new Program(laws.size(), 0, List.of(outputs)), laws);
    }

    public Typed typed() {
        return typed;
    }

    public double scale() {
        return scale;
    }

    /** Its mean is the formula's, the dual's objective, or the revenue. */
    public Program program() {
        return new Program(laws.size(), integrand);
    }

    /** The rough time of one of this object's functions, in the units of a kernel's cost. */
    public double costOfFunction() {
        return forEachGood.get().cost();
    }

    /** How far rare points may move the integrand; see {@link StillParts}. A mechanism has other bounds. */
    public double hiddenStep() {
        return typed.isMechanism() ? 0 : StillParts.largestMove(this, laws);
    }

    /** Whether the goods may be swapped without changing the integrand. */
    public boolean symmetric() {
        return values.laws().isShared()
                && Term.inOrder(List.of(integrand)).stream()
                        .noneMatch(term -> term.op() == Op.COLUMN || term.op() == Op.COORDINATE);
    }

    /** The integrand at a point of the unit cube whose values are known. It need not be finite. */
    public double integrand(double[] point, double[] x) {
        return alone.get().at(point, x).output(0);
    }

    /** The integrand for a buyer with these values. */
    public double integrand(double[] x) {
        return finite(alone.get(), x).output(0);
    }

    public Dual.Function dual() {
        return (x, z) -> Evaluator.copy(finite(forEachGood.get(), x).result(written), z);
    }

    public Mechanism.Function mechanism() {
        return (x, allocation) -> {
            Interpreter outcome = finite(forEachGood.get(), x);
            Evaluator.copy(outcome.result(forEachGood.get().output(0)), allocation);
            return outcome.output(1);
        };
    }

    public Slopes slopes(double[] x) {
        Interpreter found = finite(slopes.get(), x);
        double[][] each = new double[3][x.length];
        for (int i = 0; i < each.length; i++) {
            Evaluator.copy(found.result(slopes.get().output(i)), each[i]);
        }
        return new Slopes(each[0], each[1], each[2]);
    }

    private Interpreter finite(Evaluator evaluator, double[] x) {
        Interpreter interpreter = evaluator.at(x);
        new Culprit(typed, labels, interpreter).find(evaluator.outputs(), x).ifPresent(message -> {
            throw new InputException(message);
        });
        return interpreter;
    }

    /** Names the values at a point of the unit cube, and the part of the formula that is not finite there. */
    public Optional<String> whyNotFinite(double[] point) {
        double[] x = IntStream.range(0, point.length)
                .mapToDouble(j -> laws.get(j).quantile(point[j]))
                .toArray();
        Interpreter interpreter = evaluator(integrand, written).at(point, x);
        Culprit culprit = new Culprit(typed, labels, interpreter);
        return Double.isFinite(interpreter.output(0)) ? Optional.empty() : culprit.find(List.of(written, integrand), x);
    }
}
