package org.revbound.internal.kernels.compiler;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfcx;
import org.revbound.internal.kernels.fit.Chebyshev;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Scope;
import org.revbound.internal.kernels.program.Term;
import org.revbound.internal.kernels.support.Lazy;

/**
 * The elementary functions in plain arithmetic. The JDK's SIMD versions change their last bit once they are compiled, and some of
 * TornadoVM's generators compute theirs in single precision. Each function spells out its special cases, and the {@link Simplifier} drops
 * those that its argument cannot meet.
 */
public final class Elementary {
    static final double LN2 = 0.6931471805599453;

    /** The leading 32 bits of log 2, whose small multiples are exact, and the rest. */
    private static final double[] LN2_PARTS = {0x1.62e42feep-1, 0x1.a39ef35793c76p-33};

    /** Pi in parts of 26 bits, and the rest. */
    private static final double[] PI_PARTS = {0x1.921fb5p1, 0x1.110b46p-25, 0x1.1a62633145c07p-53};

    private static final double SQRT2 = Math.sqrt(2);

    /** Adding it and taking it away again rounds to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    /** Higher whole powers go through the logarithm. */
    private static final int MOST_FACTORS = 64;

    /** {@code 2 atanh(f) / (f log 2)} as a polynomial in {@code f^2}, interpolated at Chebyshev nodes for {@code |f| < 0.172}. */
    private static final double[] ROUGH_LOG2 = {
        2.885390081777851,
        0.9617966941122649,
        0.5770779426603044,
        0.4122092240611044,
        0.31990680380701336,
        0.2828850234074824
    };

    /** Mills' ratio at s, the normal tail over the density, is fitted in {@code (s - PIVOT) / (s + PIVOT)}. */
    private static final double PIVOT = 4.5;

    private static final Lazy<double[]> MILLS = new Lazy<>(() ->
            Chebyshev.fit(t -> Math.sqrt(Math.PI / 2) * Erfcx.value(PIVOT * (1 + t) / (1 - t) / SQRT2), 1e-16));

    /** The normal tail beyond this score rounds to 0. */
    private static final double LARGEST_SCORE = 40;

    // Not literals, since a device's source code has no way to write them.
    static final Term INFINITY = Term.number(Double.POSITIVE_INFINITY);
    static final Term NAN = Term.number(Double.NaN);

    private Elementary() {}

    private static Term polynomial(Term t, double... coefficients) {
        Term sum = Term.literal(coefficients[coefficients.length - 1]);
        for (int k = coefficients.length - 2; k >= 0; k--) {
            sum = t.timesPlus(sum, Term.literal(coefficients[k]));
        }
        return sum;
    }

    private static Term series(Term t, int terms, IntToDoubleFunction coefficient) {
        return polynomial(t, IntStream.range(0, terms).mapToDouble(coefficient).toArray());
    }

    private static double factorial(int n) {
        return IntStream.rangeClosed(1, n).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    /** The whole number nearest to {@code x * factor}, which is below 2^51. */
    private static Term rounded(Term x, double factor) {
        return x.timesPlus(Term.literal(factor), Term.literal(ROUNDER)).minus(ROUNDER);
    }

    /** {@code x - k c}, for a constant that is given in parts. */
    private static Term reduced(Term x, Term k, double[] parts) {
        Term rest = x;
        for (double part : parts) {
            rest = k.timesPlus(Term.literal(-part), rest);
        }
        return rest;
    }

    static Term exp(Term x, Range range) {
        Term limited = x.clamped(-746, 710);
        Term k = rounded(limited, 1 / LN2);
        Term value = series(reduced(limited, k, LN2_PARTS), 14, n -> 1 / factorial(n))
                .within(0.7, 1.42);
        // Near overflow and underflow, the power of two is itself out of range, so it is applied in two halves.
        Term half = range.within(-700, 700) ? Term.ZERO : rounded(k, 0.5);
        Term scaled = value.times(k.minus(half).apply(Op.POWER_OF_TWO));
        return (half.is(0) ? scaled : scaled.times(half.apply(Op.POWER_OF_TWO)))
                .within(StrictMath.exp(range.low() - 1e-9), StrictMath.exp(range.high() + 1e-9));
    }

    /** For {@code x = 2^k z} with z near 1, {@code log z = 2 atanh(f)}, where {@code f = (z - 1) / (z + 1)}. */
    static Term log(Term x, Range range) {
        Term tiny = Term.ifLess(x, Term.literal(Double.MIN_NORMAL), Term.literal(64), Term.ZERO);
        Term normal = x.times(Term.ifEqual(tiny, Term.ZERO, Term.ONE, Term.literal(0x1p64)));
        Term mantissa = normal.apply(Op.MANTISSA);
        Term large = Term.ifLess(Term.literal(SQRT2), mantissa, Term.ONE, Term.ZERO);
        Term z = mantissa.times(Term.ONE.minus(large.times(0.5)));
        Term f = z.minus(1).over(z.plus(1));
        Term k = normal.apply(Op.EXPONENT).plus(large).minus(tiny);
        Term ordinary = f.timesPlus(series(f.times(f), 10, n -> 2.0 / (2 * n + 1)), k.times(LN2));
        Term positive = Term.ifLess(x, INFINITY, ordinary, x);
        Term any = Term.ifAtMost(x, Term.ZERO, Term.ifEqual(x, Term.ZERO, INFINITY.negated(), NAN), positive);
        double high = StrictMath.log(range.high());
        return any.within(StrictMath.log(Math.max(range.low(), 0)) - 1e-9, high == 0 ? 0 : high + 1e-9);
    }

    /** {@code log2(x) - 1/2} to within 2e-14, for a positive normal x. That is close enough for one term of a sum, and takes a third fewer operations. */
    static Term roughLog2LessHalf(Term x) {
        Term z = x.apply(Op.MANTISSA);
        Term f = z.minus(SQRT2).over(z.plus(SQRT2));
        return f.timesPlus(polynomial(f.times(f), ROUGH_LOG2), x.apply(Op.EXPONENT));
    }

    /** The sine of {@code x + halfTurns * pi}, where that is 0 or 1/2. */
    static Term sine(Term x, double halfTurns) {
        Term turns = rounded(x.timesPlus(Term.literal(1 / Math.PI), Term.literal(halfTurns)), 1);
        Term r = reduced(x, turns.minus(halfTurns), PI_PARTS);
        Term sine = r.times(series(r.times(r), 13, n -> (n % 2 == 0 ? 1 : -1) / factorial(2 * n + 1)));
        Term signed = sine.times(Term.ifEqual(rounded(turns, 0.5).times(2), turns, Term.ONE, Term.literal(-1)));
        return Term.ifAtMost(x.apply(Op.ABS), Term.literal(Interpreter.LARGEST_ANGLE), signed.clamped(-1, 1), NAN);
    }

    static Term power(Term base, Term exponent) {
        double constant = exponent.scope() == Scope.NUMBER ? exponent.constant(0) : Double.NaN;
        if (2 * constant == Math.rint(2 * constant) && Math.abs(constant) <= MOST_FACTORS) {
            Term whole = wholePower(base, (int) Math.abs(constant));
            Term power = constant == Math.rint(constant) ? whole : whole.times(base.apply(Op.SQRT));
            return constant == 0 ? base.unlessNaN(Term.ONE) : constant > 0 ? power : Term.ONE.over(power);
        }
        Term size = exponent.times(base.apply(Op.ABS).apply(Op.LOG)).apply(Op.EXP);
        // An exponent past 2^50 counts as even. It makes the size 0, 1 or infinite.
        Term limited = exponent.clamped(-0x1p50, 0x1p50);
        Term odd = Term.ifEqual(rounded(limited, 1), limited, Term.literal(-1), NAN);
        Term sign = Term.ifEqual(rounded(limited, 0.5).times(2), limited, Term.ONE, odd);
        Term signed = size.times(Term.ifLess(base, Term.ZERO, sign, Term.ONE));
        return Term.ifEqual(exponent, Term.ZERO, base.unlessNaN(Term.ONE), signed);
    }

    private static Term wholePower(Term base, int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? Term.ONE : base;
        }
        Term root = wholePower(base, exponent / 2);
        return exponent % 2 == 0 ? root.times(root) : root.times(root).times(base);
    }

    public static Term normalDensity(Term x) {
        return x.times(x)
                .timesPlus(Term.literal(-0.5), Term.literal(-0.5 * StrictMath.log(2 * Math.PI)))
                .apply(Op.EXP);
    }

    static Term normalDistribution(Term x) {
        Term size = x.apply(Op.ABS).min(Term.literal(LARGEST_SCORE));
        Term mills = polynomial(size.minus(PIVOT).over(size.plus(PIVOT)).within(-1, 1), MILLS.get());
        Term tail = normalDensity(x).times(mills.within(0, 2)).within(0, 0.51);
        return Term.ifLess(x, Term.ZERO, tail, Term.ONE.minus(tail));
    }
}
