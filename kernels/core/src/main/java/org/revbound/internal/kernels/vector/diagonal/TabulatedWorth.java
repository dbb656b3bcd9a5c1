package org.revbound.internal.kernels.vector.diagonal;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.fit.NormalTables;
import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.fit.ScoreTable;
import org.revbound.internal.kernels.fit.ScoredGoods;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.vector.goods.RankRows;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.Code;

/** The worth for any continuous values, to the third order, from their {@link ScoreTable}s. */
final class TabulatedWorth implements Worth {
    /** The guess at the root comes from so many equally likely scores, and so many bisections. */
    private static final int NODES = 16;

    private static final int BISECTIONS = 12;

    /** The scores of up to this many goods are kept between passes (8 MB); the rest are made again. */
    private static final int KEPT_GOODS = 1 << 14;

    private final RankRows rows = new RankRows();

    /** A row for each good that is kept, and one for any other. */
    private final double[] scores;

    private final ScoreTable[] tables;
    private final double[] weights;
    private final double offset;
    private final double start;
    private final double[] taylor = new double[4];

    private TabulatedWorth(ScoreTable[] tables, double[] weights, double offset, double start) {
        this.scores = new double[(Math.min(tables.length, KEPT_GOODS) + 1) * BLOCK];
        this.tables = tables;
        this.weights = weights;
        this.offset = offset;
        this.start = start;
    }

    static Supplier<Worth> prepare(Goods goods, Offer.Single offer) {
        ScoredGoods scored = ScoredGoods.of(goods);
        ScoreTable[] tables = scored.tables().toArray(ScoreTable[]::new);
        double[] weights = new double[goods.count()];
        Arrays.setAll(weights, j -> offer.allocation()[j] * scored.scales()[j]);
        double offset = Sum.ofProducts(offer.allocation(), scored.offsets())
                .add(-offer.price())
                .getAsDouble();
        double start = typicalRoot(tables, weights, offset);
        return () -> new TabulatedWorth(tables, weights, offset, start);
    }

    /** The shift at which a typical buyer's surplus is 0. It saves most points a pass. */
    private static double typicalRoot(ScoreTable[] tables, double[] weights, double offset) {
        Map<ScoreTable, Double> distinct = new LinkedHashMap<>();
        IntStream.range(0, tables.length).forEach(j -> distinct.merge(tables[j], weights[j] / NODES, Double::sum));
        double spread = Math.sqrt(1 - 1.0 / tables.length);
        double[] scores = IntStream.range(0, NODES)
                .mapToDouble(i -> spread * NormalTables.score((i + 0.5) / NODES))
                .toArray();
        double[] taylor = new double[4];
        double shift = 0;
        for (int left = BISECTIONS; left > 0; left--) {
            double surplus = offset;
            for (Map.Entry<ScoreTable, Double> good : distinct.entrySet()) {
                for (double score : scores) {
                    good.getKey().taylor(score + shift, taylor);
                    surplus += good.getValue() * taylor[0];
                }
            }
            shift -= Math.copySign(Math.scalb(2.0, left - BISECTIONS), surplus);
        }
        return shift;
    }

    @Override
    public int order() {
        return 3;
    }

    @Override
    public double reach() {
        return 1e-5;
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public void sumScores(Block block, double[] sums) {
        Arrays.fill(sums, 0);
        for (int j = 0; j < tables.length; j++) {
            int at = makeScores(block, j);
            for (int i = 0; i < BLOCK; i++) {
                sums[i] += scores[at + i];
            }
        }
    }

    /** Returns where the good's row is. */
    private int makeScores(Block block, int j) {
        int at = Math.min(j, KEPT_GOODS) * BLOCK;
        rows.evaluate(block, j, NormalTables.SCORES.get(0), scores, at);
        return at;
    }

    @Override
    public void expand(Block block, double[] shift, double[][] sums) {
        Arrays.stream(sums).forEach(row -> Arrays.fill(row, 0));
        boolean simd = block.code() == Code.SIMD && WIDTH == PieceTable.CENTRAL / 2;
        for (int j = 0; j < tables.length; j++) {
            if (j % 1024 == 1023) {
                Cancellation.check();
            }
            int at = j < KEPT_GOODS ? j * BLOCK : makeScores(block, j);
            long left = weights[j] == 0
                    ? 0
                    : simd ? SimdTaylor.add(tables[j].pieces(), weights[j], scores, at, shift, sums) : -1;
            for (; left != 0; left &= left - 1) {
                int i = Long.numberOfTrailingZeros(left);
                tables[j].taylor(scores[at + i] + shift[i], taylor);
                for (int k = 0; k < taylor.length; k++) {
                    sums[k][i] = Math.fma(taylor[k], weights[j], sums[k][i]);
                }
            }
        }
        finish(sums);
    }

    /** The tables' coefficients are in powers of twice the shift. */
    private void finish(double[][] sums) {
        for (int i = 0; i < BLOCK; i++) {
            sums[0][i] += offset;
            sums[1][i] *= 2;
            sums[2][i] *= 4;
            sums[3][i] *= 8;
        }
    }
}
