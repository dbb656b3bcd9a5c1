package org.revbound.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.compiler.Lowering;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/**
 * Finds what a formula may hide at rare points. A part such as {@code max(x) < 0.01} has one value at nearly all points, though its bounds allow
 * another. So each such part is given the values at the ends of its bounds, to see how far that moves the result.
 */
final class StillParts {
    /** A part is still if it has one value at so many points, or at as many as the work allows. */
    private static final int MOST_POINTS = 64;

    private static final double MOST_WORK = 0x1p31;

    /** So many still parts are tried, the outermost first, each at so many points. */
    private static final int PARTS_TRIED = 32;

    private static final int POINTS_TRIED = 4;

    private final BoundFormula formula;
    private final List<Law> laws;
    private final Syntax syntax;

    private StillParts(BoundFormula formula, List<Law> laws) {
        this.formula = formula;
        this.laws = laws;
        this.syntax = formula.typed().formulas().getLast();
    }

    /** The largest move of a function or of a dual's objective. */
    static double largestMove(BoundFormula formula, List<Law> laws) {
        return new StillParts(formula, laws).largestMove();
    }

    private double largestMove() {
        Binder binder = binder();
        Term result = result(binder);
        List<Part> still = new ArrayList<>(syntax.parts().reversed());
        still.removeIf(part -> binder.termOf(part).scope().fixed());
        Evaluator all = new Evaluator(
                new Program(
                        laws.size(),
                        0,
                        Stream.concat(Stream.of(result), still.stream().map(binder::termOf))
                                .toList()),
                laws);
        Map<Part, double[]> first = new HashMap<>();
        for (int i = 0; i < Math.clamp(MOST_WORK / all.cost(), POINTS_TRIED, MOST_POINTS) && !still.isEmpty(); i++) {
            Interpreter here = at(all, i);
            still.removeIf(part -> {
                double[] values = here.result(binder.termOf(part));
                return !Arrays.equals(values, first.computeIfAbsent(part, _ -> values.clone()));
            });
        }
        return still.stream()
                .limit(PARTS_TRIED)
                .mapToDouble(part -> move(all, part, binder.termOf(part)))
                .max()
                .orElse(0);
    }

    private double move(Evaluator unchanged, Part part, Term term) {
        double largest = 0;
        for (double end : Lowering.bounds(laws.size(), term)) {
            Evaluator changed = new Evaluator(new Program(laws.size(), result(binder().holding(part, end))), laws);
            for (int i = 0; i < POINTS_TRIED; i++) {
                double move =
                        Math.abs(at(changed, i).output(0) - at(unchanged, i).output(0));
                largest = move <= Numbers.LARGEST ? Math.max(largest, move) : largest;
            }
        }
        return largest;
    }

    private Binder binder() {
        return new Binder(laws, formula.typed().parameters(), Binder.Values.AS_THEY_ARE);
    }

    private Term result(Binder binder) {
        Term written = binder.bind(syntax).times(Term.number(formula.scale()));
        return formula.typed().role() == Typed.Role.DUAL ? written.sum() : written;
    }

    private Interpreter at(Evaluator evaluator, int index) {
        double[] point =
                new SplittableRandom(index).doubles(laws.size(), 0x1p-53, 1).toArray();
        return evaluator.at(
                point,
                IntStream.range(0, point.length)
                        .mapToDouble(j -> laws.get(j).quantile(point[j]))
                        .toArray());
    }
}
