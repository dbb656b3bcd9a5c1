package org.revbound.internal.kernels.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.law.Law;

/** Evaluates terms one point at a time, just as they are written and with the libraries' own functions. It serves one thread. */
public final class Interpreter {
    /** The sine and the cosine of a larger angle count as NaN, since rounding has left nothing of its phase. */
    public static final double LARGEST_ANGLE = 1e15;

    /** The inverse of a distribution function takes a smaller positive probability for this one. */
    public static final double LEAST_SHARE = 1e-300;

    /** A term, with the arrays of its operands and of its result. */
    private record Step(Term term, double[][] operands, double[] out) {}

    private final Program program;
    private final Map<Term, double[]> results = new HashMap<>();
    private final List<Step> varying = new ArrayList<>();

    public Interpreter(Program program) {
        this.program = program;
        for (Term term : Term.inOrder(program.outputs())) {
            results.put(term, new double[term.scope().perGood() ? program.goods() : 1]);
            double[][] operands = term.operands().stream().map(this::result).toArray(double[][]::new);
            if (term.scope().fixed()) {
                compute(term, operands, program.goods(), result(term));
            } else {
                varying.add(new Step(term, operands, result(term)));
            }
        }
    }

    /** Evaluates the program at a point of the unit cube. */
    public void at(double[] point) {
        at(point, null);
    }

    /** The same where the goods' values are known already. */
    public void at(double[] point, double @Nullable [] values) {
        for (Step step : varying) {
            Term term = step.term;
            double[] out = step.out;
            switch (term.op()) {
                case RANK -> System.arraycopy(point, program.firstRank(), out, 0, out.length);
                case COORDINATE -> out[0] = point[term.index()];
                case VALUE -> {
                    if (values != null) {
                        System.arraycopy(values, 0, out, 0, out.length);
                    } else {
                        Arrays.setAll(out, j -> term.laws().get(j).quantile(point[program.firstRank() + j]));
                    }
                }
                case VALUE_OF -> {
                    int good = term.operand(0).index();
                    out[0] = values != null
                            ? values[good]
                            : term.laws().get(good).quantile(point[good]);
                }
                default -> compute(term, step.operands, program.goods(), out);
            }
        }
    }

    /** A term's value at the last point: one number, or one for each good. The array is reused. */
    public double[] result(Term term) {
        return Objects.requireNonNull(results.get(term));
    }

    public double output(int index) {
        return result(program.outputs().get(index))[0];
    }

    /** Writes a term's values from those of its operands. An array of one number stands for all the goods. */
    public static void compute(Term term, double[][] operands, int goods, double[] out) {
        if (term.isConstant()) {
            Arrays.setAll(out, term::constant);
        } else if (term.op().reduces()) {
            out[0] = reduce(term.op(), operands[0], goods);
        } else {
            double[] a = operands[0];
            double[] b = operands[Math.min(1, operands.length - 1)];
            double[] c = operands[Math.min(2, operands.length - 1)];
            double[] d = operands[operands.length - 1];
            for (int j = 0; j < out.length; j++) {
                out[j] = apply(term, j, of(a, j), of(b, j), of(c, j), of(d, j));
            }
        }
    }

    private static double of(double[] values, int good) {
        return values[values.length == 1 ? 0 : good];
    }

    private static double reduce(Op op, double[] terms, int goods) {
        if (op == Op.SUM) {
            return terms.length == 1 ? goods * terms[0] : Sum.of(terms).getAsDouble();
        }
        double result = op.identity();
        for (int j = 0; j < goods; j++) {
            double term = of(terms, j);
            result = op == Op.PRODUCT
                    ? result * term
                    : op == Op.LARGEST ? Math.max(result, term) : Math.min(result, term);
        }
        return result;
    }

    private static double apply(Term term, int good, double a, double b, double c, double d) {
        return switch (term.op()) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MULTIPLY_ADD -> Math.fma(a, b, c);
            case WITHIN -> a;
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case MAX -> Math.max(a, b);
            case MIN -> Math.min(a, b);
            case IF_LESS -> a < b ? c : d;
            case IF_AT_MOST -> a <= b ? c : d;
            case IF_EQUAL -> a == b ? c : d;
            default -> Double.isNaN(a) ? a : function(term, good, a, b);
        };
    }

    /** StrictMath, since the compiler folds constants with these, and a sum must have the same bits on every machine. */
    private static double function(Term term, int good, double a, double b) {
        return switch (term.op()) {
            case POWER -> a < 0 && b != Math.rint(b) ? Double.NaN : StrictMath.pow(a, b);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case SIN -> Math.abs(a) <= LARGEST_ANGLE ? StrictMath.sin(a) : Double.NaN;
            case COS -> Math.abs(a) <= LARGEST_ANGLE ? StrictMath.cos(a) : Double.NaN;
            case PHI -> Erfc.value(-a / Math.sqrt(2)) / 2;
            case PHI_INVERSE -> -Math.sqrt(2) * InverseErfc.value(2 * share(a));
            case TAIL_RATIO -> tailRatio((Gamma) Objects.requireNonNull(term.data()), a);
            case PDF -> density(term.laws().get(good), a);
            case CDF -> term.laws().get(good).atMost(a);
            case QUANTILE -> a < 0 || a > 1 ? Double.NaN : term.laws().get(good).quantile(share(a));
            case AT_RANK, LOOK_UP -> term.tables().get(good).at(a);
            default -> throw new IllegalArgumentException("a program cannot hold " + term.op());
        };
    }

    private static double share(double probability) {
        return probability > 0 ? Math.max(probability, LEAST_SHARE) : probability;
    }

    private static double tailRatio(Gamma gamma, double w) {
        if (w <= 0) {
            return w == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return Double.isInfinite(w) ? 0 : gamma.tailRatio(w);
    }

    private static double density(Law law, double x) {
        return x < law.low() || x > law.high() || Double.isInfinite(x) ? 0 : law.density(x);
    }
}
