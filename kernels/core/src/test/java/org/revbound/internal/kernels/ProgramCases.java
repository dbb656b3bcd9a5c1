package org.revbound.internal.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/** Programs for the contract suite. */
public final class ProgramCases {
    /** Arguments at which functions have special cases, and ordinary ones of every size. */
    private static final double[] ARGUMENTS = {
        Double.NaN,
        Double.NEGATIVE_INFINITY,
        -1e300,
        -745,
        -37.5,
        -3,
        -1,
        -0.5,
        -1e-300,
        0,
        Double.MIN_VALUE,
        1e-310,
        1e-250,
        1e-17,
        1e-3,
        0.25,
        0.5,
        1 - 1e-10,
        1,
        1 + 1e-10,
        1.5,
        2,
        3,
        9.75,
        11,
        100,
        709.5,
        711,
        12_345.678,
        2e15,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY
    };

    static final List<Law> CONTINUOUS =
            List.of(new TestLaws.Weibull(0.8), new UniformLaw(0.25, 1), new ExponentialLaw(2), new TestLaws.Weibull(3));
    static final List<Law> MIXED =
            List.of(new TestLaws.Steps(16), new TestLaws.Weibull(2), new TestLaws.Steps(2), new UniformLaw(0, 3));

    /** A function of one number, and the size below which its results may differ by as much as results of that size may. */
    record Function(String name, UnaryOperator<Term> of, double floor) {
        @Override
        public String toString() {
            return name;
        }

        /** The first coordinate picks the argument, so each of 32 points has its own. Results that are not finite become numbers that tell them apart. */
        Kernel atEachArgument() {
            Term u = Term.coordinate(0);
            Term argument = u;
            for (int i = ARGUMENTS.length; i > 0; i--) {
                argument = Term.ifLess(
                        u, Term.number((double) i / ARGUMENTS.length), Term.number(ARGUMENTS[i - 1]), argument);
            }
            Term result = of.apply(argument);
            Term largest = Term.number(1e295);
            Term finite = Term.ifLess(
                    largest, result, Term.number(77), Term.ifLess(result, largest.negated(), Term.number(-77), result));
            return new Kernel.Programmed(new Program(1, Term.ifEqual(result, result, finite, Term.number(99))));
        }
    }

    private ProgramCases() {}

    static Stream<Function> functions() {
        List<Function> all = new ArrayList<>();
        Stream.of(Op.ABS, Op.SQRT, Op.EXP, Op.LOG, Op.PHI)
                .forEach(op -> all.add(new Function(op.name(), x -> x.apply(op), 1e-290)));
        Stream.of(Op.SIN, Op.COS, Op.PHI_INVERSE).forEach(op -> all.add(new Function(op.name(), x -> x.apply(op), 1)));
        for (double exponent : new double[] {0, 3, -2, 0.3, 65}) {
            all.add(new Function("x^" + exponent, x -> Term.of(Op.POWER, x, Term.number(exponent)), 1e-290));
        }
        all.add(new Function("(-2)^x", x -> Term.of(Op.POWER, Term.number(-2), x.clamped(-1e9, 1e9)), 1e-290));
        all.add(new Function("max(x, 0)", x -> x.max(Term.ZERO), 0));
        all.add(new Function("min(x, -x / 2)", x -> x.min(x.times(-0.5)), 1e-290));
        all.add(new Function("x <= 1", x -> Term.ifAtMost(x, Term.ONE, Term.literal(5), x), 0));
        for (double k : new double[] {0.05, 10, 12_000}) {
            all.add(new Function(
                    "T(" + k + ", x)", x -> x.max(Term.number(1e-280)).apply(Op.TAIL_RATIO, new Gamma(k)), 1e-290));
        }
        for (Law law : List.of(
                new UniformLaw(0.25, 3), new ExponentialLaw(2), new TestLaws.Weibull(1.5), new TestLaws.Steps(16))) {
            for (Op op : law.discrete() ? List.of(Op.CDF, Op.QUANTILE) : List.of(Op.PDF, Op.CDF, Op.QUANTILE)) {
                all.add(new Function(
                        op + " of " + law,
                        x -> x.min(Term.number(1e100)).apply(op, PerGood.of(List.of(law))),
                        op == Op.QUANTILE ? 1e-290 : 0.01));
            }
        }
        return all.stream();
    }

    static Stream<KernelCases.Case> programs() {
        Term x = Term.value(PerGood.of(CONTINUOUS));
        Term y = Term.value(PerGood.of(MIXED));
        Term u = Term.RANK;
        Term spread = x.minus(x.sum().times(0.25)).apply(Op.ABS);
        return Stream.of(
                program(
                        "every reduction",
                        4,
                        x.apply(Op.LARGEST)
                                .plus(x.apply(Op.SMALLEST))
                                .plus(x.plus(1).apply(Op.PRODUCT))),
                program(
                        "nested reductions",
                        4,
                        spread.over(spread.apply(Op.LARGEST)).sum()),
                program(
                        "virtual values",
                        4,
                        x.minus(Term.ONE.minus(x.apply(Op.CDF, x.laws())).over(x.apply(Op.PDF, x.laws())))
                                .max(Term.ZERO)
                                .sum()),
                program(
                        "laws at a sum",
                        4,
                        y.sum()
                                .times(0.2)
                                .apply(Op.CDF, y.laws())
                                .times(u.times(u).apply(Op.QUANTILE, y.laws()))
                                .sum()),
                program(
                        "single goods",
                        4,
                        Term.valueOf(2, CONTINUOUS.get(2))
                                .times(Term.valueOf(0, CONTINUOUS.getFirst()))
                                .plus(Term.coordinate(3))),
                program("a constant", 2, Term.number(2.5)),
                program(
                        "normal scores",
                        300,
                        u.apply(Op.PHI_INVERSE).apply(Op.ABS).sum().apply(Op.SQRT)),
                program(
                        "extremes of many goods",
                        3000,
                        u.apply(Op.LARGEST)
                                .minus(u.apply(Op.SMALLEST))
                                .times(u.times(1e-3).plus(1).apply(Op.PRODUCT))));
    }

    private static KernelCases.Case program(String name, int goods, Term output) {
        return new KernelCases.Case("program of " + name, new Kernel.Programmed(new Program(goods, output)));
    }
}
