package org.revbound.internal.kernels.vector.diagonal;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.gamma.InverseErf;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.compiler.Elementary;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;
import org.revbound.internal.kernels.vector.compiled.CompiledProgram;
import org.revbound.internal.kernels.vector.compiled.Machine;
import org.revbound.internal.kernels.vector.compiled.Programs;
import org.revbound.internal.kernels.vector.loops.Block;

/**
 * The worth for uniform values, a weighted sum of Phi(t). Its derivatives are Hermite polynomials times the density, so
 * the moments of t under that density give order 7 for a few more operations: one pass, from about 100 goods on.
 */
record UniformWorth(Machine scores, Machine coefficients, double start, double reach) implements Worth {
    private static final int ORDER = 7;

    /** The normal density is negligible beyond this score. */
    private static final double LARGEST_SCORE = 37;

    static Supplier<Worth> prepare(Programs programs, Goods.Uniform goods, Offer.Single offer) {
        int m = goods.count();
        double[] weights = new double[m];
        Arrays.setAll(weights, j -> offer.allocation()[j] * goods.width(j));
        double range = Sum.of(weights).getAsDouble();
        // The surplus of a buyer with all values at their middles.
        double offset = Sum.ofProducts(offer.allocation(), goods.low())
                .add(range / 2)
                .add(-offer.price())
                .getAsDouble();
        // The mean of Phi(y + s) over normal y is Phi(s / sqrt 2).
        double start = range == 0 ? 0 : 2 * InverseErf.value(Math.clamp(-2 * offset / range, -1, 1));
        Term score = Term.RANK.apply(Op.PHI_INVERSE);
        CompiledProgram scores = programs.summing(new Program(m, score.sum()));
        CompiledProgram coefficients =
                programs.summing(new Program(m, 0, taylor(score.plus(Term.input(0)), Term.column(weights), offset)));
        return () -> new UniformWorth(scores.get(), coefficients.get(), start, m < 32 ? 0.002 : 0.02);
    }

    /** Coefficient k + 1 is the sum of {@code (-1)^k He_k(t) phi(t) / (k+1)!}. */
    private static List<Term> taylor(Term score, Term weight, double offset) {
        Term t = score.clamped(-LARGEST_SCORE, LARGEST_SCORE);
        Term[] moment = new Term[ORDER];
        Term term = Elementary.normalDensity(t).times(weight);
        moment[0] = term.sum();
        for (int k = 1; k < ORDER; k++) {
            term = term.times(t);
            moment[k] = term.sum();
        }
        return List.of(
                t.apply(Op.PHI).minus(0.5).times(weight).sum().plus(Term.number(offset)),
                moment[0],
                moment[1].times(-1.0 / 2),
                moment[2].minus(moment[0]).times(1.0 / 6),
                moment[1].times(3).minus(moment[3]).times(1.0 / 24),
                moment[4].minus(moment[2].times(6)).plus(moment[0].times(3)).times(1.0 / 120),
                moment[3].times(10).minus(moment[1].times(15)).minus(moment[5]).times(1.0 / 720),
                moment[6]
                        .minus(moment[4].times(15))
                        .plus(moment[2].times(45))
                        .minus(moment[0].times(15))
                        .times(1.0 / 5040));
    }

    @Override
    public int order() {
        return ORDER;
    }

    @Override
    public void sumScores(Block block, double[] sums) {
        System.arraycopy(scores.evaluate(block), 0, sums, 0, BLOCK);
    }

    @Override
    public void expand(Block block, double[] shift, double[][] taylor) {
        coefficients.setInput(shift);
        double[] rows = coefficients.evaluate(block);
        for (int k = 0; k <= ORDER; k++) {
            System.arraycopy(rows, k * BLOCK, taylor[k], 0, BLOCK);
        }
    }
}
