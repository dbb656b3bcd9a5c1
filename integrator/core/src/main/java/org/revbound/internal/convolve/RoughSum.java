package org.revbound.internal.convolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.law.Term;

/**
 * The bundle's best revenue to three or four digits, erring low, at about a millisecond for each distinct good. It takes a {@link RoughPass}
 * at the scale of the sum's bulk, and another at each larger scale at which a few goods could make a better price. The goods have finite
 * means.
 */
public final class RoughSum {
    /** Below this mean a lattice's step could underflow, so no pass is taken. */
    static final double TINY = 1e-250;

    /** A pass sees the distances within this factor of its spread. */
    private static final double SEEN = 4;

    /** The least cells of a pass that is to give a revenue, and of one that is only to say where the best price lies. */
    private static final int CELLS = 1 << 17;

    private static final int LOCATING_CELLS = 1 << 12;

    private RoughSum() {}

    public static Sale best(List<Term> terms) {
        return best(terms, passes(terms, CELLS));
    }

    /** For each scale at which the best price may lie, a price that it does not exceed there. */
    static List<Double> rivals(List<Term> terms) {
        List<RoughPass> passes = passes(terms, LOCATING_CELLS);
        double earned = best(terms, passes).revenue();
        return passes.stream()
                .filter(pass -> pass.mostRevenue() >= earned)
                .map(RoughPass::highestRival)
                .toList();
    }

    static Sale best(List<Term> terms, List<RoughPass> passes) {
        double lowest = Term.total(terms, Law::low).doubleValue();
        return passes.stream().map(RoughPass::best).reduce(new Sale(lowest, lowest), Sale::better);
    }

    static List<RoughPass> passes(List<Term> terms, int cells) {
        double mean = Term.total(terms, Law::mean).doubleValue();
        if (mean < TINY) {
            return List.of();
        }
        Scales scales = Scales.of(terms, mean);
        List<RoughPass> passes = new ArrayList<>(List.of(RoughPass.of(terms, scales.spread(), cells)));
        Sale bulk = passes.getFirst().best();
        ToDoubleFunction<Scales.Rung> promise = rung -> promise(rung, bulk);
        List<Scales.Rung> rungs = scales.occupied().stream()
                .filter(rung -> rung.distance() > scales.spread())
                .sorted(Comparator.comparingDouble(promise).reversed())
                .toList();
        for (Scales.Rung rung : rungs) {
            boolean seen = passes.stream()
                    .anyMatch(
                            pass -> pass.spread() <= SEEN * rung.distance() && rung.distance() <= SEEN * pass.spread());
            if (!seen && promise(rung, bulk) > best(terms, passes).revenue()) {
                passes.add(RoughPass.of(terms, rung.distance(), cells));
            }
        }
        return passes;
    }

    /** About the most that a price could earn, if it were moved from the bulk's by the rung's distance, or by up to twice that. */
    private static double promise(Scales.Rung rung, Sale bulk) {
        double raised = (bulk.price() + 3 * rung.distance()) * rung.above();
        double lowered = (bulk.price() - rung.distance()) * Math.min(bulk.revenue() / bulk.price() + rung.below(), 1);
        return bulk.price() > rung.distance() ? Math.max(raised, lowered) : raised;
    }
}
