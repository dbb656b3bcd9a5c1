package org.revbound.internal.kernels.fit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A function in numbered pieces, each a {@link PieceTree} that is fitted when it is first needed. Nearly all points fall in
 * {@link #CENTRAL} of them, whose coefficients are also laid out for SIMD code.
 */
public final class PieceTable {
    /** As many as two vectors of 512 bits hold. */
    public static final int CENTRAL = 16;

    private static final int LEAST_TERMS = 4;

    /** For a function that has no busy piece without halves. */
    private static final int USUAL_TERMS = 16;

    private final IntFunction<DoubleUnaryOperator> functions;
    private final double floor;
    private final int firstCentral;
    private final @Nullable PieceTree[] pieces;
    private final int terms;
    private final double[] byPiece;
    private final long[] byTerm;

    private PieceTable(
            IntFunction<DoubleUnaryOperator> functions,
            @Nullable PieceTree[] pieces,
            int firstCentral,
            int terms,
            double floor) {
        this.functions = functions;
        this.floor = floor;
        this.firstCentral = firstCentral;
        this.pieces = pieces;
        this.terms = terms;
        this.byPiece = new double[CENTRAL * terms];
        this.byTerm = new long[CENTRAL * terms];
        for (int i = 0; i < CENTRAL; i++) {
            double[] coefficients =
                    Objects.requireNonNull(pieces[firstCentral + i]).coefficients();
            for (int k = 0; k < terms; k++) {
                byPiece[i * terms + k] = coefficients == null ? Double.NaN : coefficients[k];
                byTerm[k * CENTRAL + i] = Double.doubleToRawLongBits(byPiece[i * terms + k]);
            }
        }
    }

    /**
     * The polynomials get the fewest terms that fit the {@code busy} pieces, which are central ones.
     *
     * @param floor values below it are fitted only as closely as it would be
     */
    static PieceTable fit(
            IntFunction<DoubleUnaryOperator> functions, int count, int firstCentral, IntPredicate busy, double floor) {
        List<PieceTree.Samples> samples = IntStream.range(0, CENTRAL)
                .mapToObj(i -> PieceTree.Samples.of(functions.apply(firstCentral + i), floor))
                .toList();
        int terms = IntStream.range(0, CENTRAL)
                .filter(i -> busy.test(firstCentral + i))
                .map(i -> IntStream.rangeClosed(LEAST_TERMS, PieceTree.MOST_TERMS)
                        .filter(samples.get(i)::fit)
                        .findFirst()
                        .orElse(USUAL_TERMS))
                .max()
                .orElseThrow();
        @Nullable PieceTree[] pieces = new PieceTree[count];
        for (int i = 0; i < CENTRAL; i++) {
            pieces[firstCentral + i] = new PieceTree(functions.apply(firstCentral + i), samples.get(i), terms);
        }
        return new PieceTable(functions, pieces, firstCentral, terms, floor);
    }

    public int terms() {
        return terms;
    }

    double floor() {
        return floor;
    }

    public int firstCentral() {
        return firstCentral;
    }

    /** The central pieces' coefficients, piece after piece. Those of a piece with halves are NaN. Not to be changed. */
    public double[] byPiece() {
        return byPiece;
    }

    /** The bits of the same, term after term. Not to be changed. */
    public long[] byTerm() {
        return byTerm;
    }

    private PieceTree piece(int index) {
        PieceTree piece = pieces[index];
        if (piece == null) {
            DoubleUnaryOperator function = functions.apply(index);
            piece = new PieceTree(function, PieceTree.Samples.of(function, floor), terms);
            pieces[index] = piece;
        }
        return piece;
    }

    /** The function at t, from -1 to 1, in a piece. Faster code must follow this order of operations, to give the same bits. */
    public double value(int piece, double t) {
        PieceTree leaf = piece(piece).leaf(t);
        double[] coefficients = Objects.requireNonNull(leaf.coefficients());
        double x = leaf.local(t);
        double value = coefficients[terms - 1];
        for (int k = terms - 2; k >= 0; k--) {
            value = Math.fma(value, x, coefficients[k]);
        }
        return value;
    }

    /** Writes the function's first four Taylor coefficients at t, in powers of t. */
    public void taylor(int piece, double t, double[] out) {
        PieceTree leaf = piece(piece).leaf(t);
        double[] coefficients = Objects.requireNonNull(leaf.coefficients());
        double x = leaf.local(t);
        double value = coefficients[terms - 1];
        double first = 0;
        double second = 0;
        double third = 0;
        for (int k = terms - 2; k >= 0; k--) {
            third = Math.fma(third, x, second);
            second = Math.fma(second, x, first);
            first = Math.fma(first, x, value);
            value = Math.fma(value, x, coefficients[k]);
        }
        double stretch = 1 / leaf.halfWidth();
        out[0] = value;
        out[1] = first * stretch;
        out[2] = second * stretch * stretch;
        out[3] = third * stretch * stretch * stretch;
    }

    /**
     * The first {@code count} pieces in one array, for a device. It holds the number of terms, and then a link for each piece. A
     * positive link is the position of a polynomial. A negative one is minus the position of the links to two halves.
     * Positions count from the array's start.
     *
     * @return empty if the array would be longer than {@code most}
     */
    public Optional<double[]> flattened(int count, int most) {
        List<Double> flat = new ArrayList<>(Collections.nCopies(1 + count, (double) terms));
        Deque<Map.Entry<Integer, PieceTree>> unlinked = new ArrayDeque<>();
        IntStream.range(0, count).forEach(i -> unlinked.add(Map.entry(1 + i, piece(i))));
        while (!unlinked.isEmpty() && flat.size() <= most) {
            Map.Entry<Integer, PieceTree> next = unlinked.remove();
            double[] coefficients = next.getValue().coefficients();
            flat.set(next.getKey(), (double) (coefficients == null ? -flat.size() : flat.size()));
            if (coefficients == null) {
                for (int side = 0; side < 2; side++) {
                    unlinked.add(Map.entry(flat.size(), next.getValue().half(side)));
                    flat.add(0.0);
                }
            } else {
                Arrays.stream(coefficients).forEach(flat::add);
            }
        }
        return flat.size() <= most
                ? Optional.of(flat.stream().mapToDouble(x -> x).toArray())
                : Optional.empty();
    }
}
