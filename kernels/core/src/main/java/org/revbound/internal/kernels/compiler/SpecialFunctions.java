package org.revbound.internal.kernels.compiler;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.revbound.internal.kernels.fit.LogTable;
import org.revbound.internal.kernels.fit.NormalTables;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Table;
import org.revbound.internal.kernels.program.Term;
import org.revbound.internal.kernels.support.Memo;

/** The functions that come from fitted tables, whatever the goods are. */
final class SpecialFunctions {
    /** The pieces of the table of T in a unit of its argument. */
    private static final double STRETCH = 8;

    /** From this multiple of k on, {@code T(k,w)} rounds to {@code 1/w}. */
    private static final double FAR = 1e19;

    /** The table of T ends where T is about {@code e^690}, near the largest double. */
    private static final double LOG_OF_LARGEST = 690;

    private static final Memo<Double, UnaryOperator<Term>> TAIL_RATIOS = new Memo<>(16, SpecialFunctions::tailRatio);

    private SpecialFunctions() {}

    static Term logOdds(Term share) {
        return share.max(Term.literal(Interpreter.LEAST_SHARE))
                .over(Term.ONE.minus(share))
                .apply(Op.LOG);
    }

    /** A function of a probability, with its values at 0 and 1. Outside them it is NaN. */
    static Term ofShare(Term share, Term atZero, Term between, Term atOne) {
        Term atEnd = Term.ifEqual(share, Term.ZERO, atZero, Term.ifEqual(share, Term.ONE, atOne, Elementary.NAN));
        return Term.ifLess(Term.ZERO, share, Term.ifLess(share, Term.ONE, between, atEnd), atEnd);
    }

    static Term normalScoreOfRank(Term rank) {
        return rank.apply(Op.AT_RANK, NormalTables.SCORES).within(-NormalTables.MAX_SCORE, NormalTables.MAX_SCORE);
    }

    static Term normalScore(Term share) {
        Term score = logOdds(share)
                .apply(Op.LOOK_UP, NormalTables.SCORES_BY_LOG_ODDS)
                .within(-40, 40);
        return ofShare(share, Elementary.INFINITY.negated(), score, Elementary.INFINITY);
    }

    static Term tailRatio(Gamma gamma, Term w) {
        return TAIL_RATIOS.get(gamma.shape()).apply(w);
    }

    /**
     * T varies on the scale of {@code sqrt(k)} near k, and of w itself far from it. So its table goes by {@code y = log(1 + (r - 1) s)}, where r is the larger of
     * {@code w/k} and {@code k/w}, and s grows as {@code sqrt(k)}. y is negative below k.
     */
    private static UnaryOperator<Term> tailRatio(double k) {
        Gamma gamma = new Gamma(k);
        double s = Math.max(Math.sqrt(k) / 4, 1);
        double least = Math.max(gamma.score(gamma.edge(LOG_OF_LARGEST, false)), 1e-290);
        DoubleUnaryOperator atY = y -> {
            double ratio = 1 + StrictMath.expm1(Math.abs(y)) / s;
            return Math.min(gamma.tailRatio(y < 0 ? k / ratio : k * ratio), 1e305);
        };
        PerGood<Table> table = PerGood.shared(() ->
                LogTable.around(-StrictMath.log1p((k / least - 1) * s), StrictMath.log(FAR * s), STRETCH, atY, 0));
        return w -> {
            Term shape = Term.number(k);
            Term size = w.max(shape)
                    .over(w.min(shape))
                    .minus(1)
                    .timesPlus(Term.number(s), Term.ONE)
                    .apply(Op.LOG);
            Term fitted = Term.ifLess(w, shape, size.negated(), size)
                    .apply(Op.LOOK_UP, table)
                    .within(0, Double.MAX_VALUE);
            Term positive = Term.ifLess(w, Term.number(FAR * k), fitted, Term.ONE.over(w));
            return Term.ifLess(
                    w, Term.number(least), Term.ifLess(w, Term.ZERO, Elementary.NAN, Elementary.INFINITY), positive);
        };
    }
}
