package org.revbound.internal.kernels.vector.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockTables;
import org.revbound.internal.kernels.vector.loops.Code;

/** A block of buyers with given values, a row for each good. */
record Shoppers(double[] rows) {
    /** What each buyer gains and pays. */
    record Purchases(double[] utility, double[] payment) {
        /** Rows that hold what an earlier block left in them. */
        static Purchases stale() {
            return new Purchases(Goods.filled(BLOCK, 1e9), Goods.filled(BLOCK, 1e9));
        }

        void agreeWith(Purchases expected, double allowedInUtility) {
            assertThat(payment).containsExactly(expected.payment);
            assertThat(utility).containsExactly(expected.utility, within(allowedInUtility));
        }
    }

    static Shoppers of(IntFunction<double[]> valuesOfBuyer) {
        double[][] buyers = IntStream.range(0, BLOCK).mapToObj(valuesOfBuyer).toArray(double[][]::new);
        double[] rows = new double[buyers[0].length * BLOCK];
        Arrays.setAll(rows, at -> buyers[at % BLOCK][at / BLOCK]);
        return new Shoppers(rows);
    }

    static Shoppers random(int goods, SplittableRandom random) {
        return new Shoppers(random.doubles((long) goods * BLOCK).toArray());
    }

    /** Multiples of 1/4 up to 1, whose sums are exact and often tie. */
    static double[] quarters(int count, SplittableRandom random) {
        return random.ints(count, 0, 5).mapToDouble(n -> n / 4.0).toArray();
    }

    static Block block(int dimensions, Code code) {
        BlockTables tables = BlockTables.of(DigitalSequence.of(new Points(Points.Kind.SOBOL, 1), 0, dimensions, 12));
        Block block = new Block(tables);
        block.seek(tables, 0, code);
        return block;
    }

    int goods() {
        return rows.length / BLOCK;
    }

    double[] buyer(int i) {
        return IntStream.range(0, goods()).mapToDouble(j -> rows[j * BLOCK + i]).toArray();
    }

    Purchases ask(Choice choice, Code code) {
        Purchases purchases = Purchases.stale();
        double[] values = rows.clone();
        choice.choose(block(1, code), values, new double[choice.scratchLength()], purchases.utility, purchases.payment);
        assertThat(values).containsExactly(rows);
        return purchases;
    }

    /** Each buyer looks at every option. A tie goes to the later one, which costs more. */
    Purchases browse(Offer.Menu menu, double discount) {
        Purchases purchases = new Purchases(new double[BLOCK], new double[BLOCK]);
        int m = goods();
        for (int i = 0; i < BLOCK; i++) {
            for (int k = 0; k < menu.prices().length; k++) {
                double utility = -discount * menu.prices()[k];
                for (int j = 0; j < m; j++) {
                    utility += menu.allocations()[k * m + j] * rows[j * BLOCK + i];
                }
                if (utility >= purchases.utility[i]) {
                    purchases.utility[i] = utility;
                    purchases.payment[i] = menu.prices()[k];
                }
            }
        }
        return purchases;
    }
}
