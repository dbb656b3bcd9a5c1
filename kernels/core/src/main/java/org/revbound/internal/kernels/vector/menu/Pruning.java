package org.revbound.internal.kernels.vector.menu;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.law.Law;

/**
 * Drops the options that no buyer in a box of values takes. It works in instalments of a fraction of the time that the job has
 * taken so far, so a short job never pays for a long proof. All threads share it.
 */
final class Pruning {
    static final int LEAST_OPTIONS = 16;

    /** A proof keeps a square matrix with a row for each good. */
    private static final int MOST_GOODS = 256;

    /** The share of buyers that the box may leave out. Their blocks see the whole menu. */
    private static final double OUTSIDE = 1e-5;

    /** A step of a proof takes about as long as 16 of the menu's multiply-adds. It gets half as much time as those have taken. */
    private static final double STEPS_PER_PRODUCT = 1.0 / 32;

    /** Once so many options have all stayed, the menu is likely to be dense, and the proof gets only an eighth of that time. */
    private static final int PATIENCE = 64;

    private final Goods goods;
    private final Offer.Menu menu;
    private final double[] high;
    private final int[] unbounded;
    private final AtomicLong blocks = new AtomicLong();
    private final Supplier<Contenders> start;
    private @Nullable Contenders contenders;
    private int keptCount;
    private volatile MenuChoice kept;
    private volatile boolean finished;

    Pruning(Goods goods, Offer.Menu menu, MenuChoice all) {
        this.goods = goods;
        this.menu = menu;
        this.kept = all;
        this.keptCount = menu.prices().length;
        this.finished = goods.count() > MOST_GOODS;
        List<Law> laws = finished ? List.of() : goods.laws();
        this.unbounded = IntStream.range(0, laws.size())
                .filter(j -> Double.isInfinite(laws.get(j).high()))
                .toArray();
        this.high = laws.stream()
                .mapToDouble(
                        law -> Double.isInfinite(law.high()) ? law.upperQuantile(OUTSIDE / laws.size()) : law.high())
                .toArray();
        this.start = () -> new Contenders(
                menu, goods.tieDiscount(), laws.stream().mapToDouble(Law::low).toArray(), high);
    }

    /** Counts a block, and returns the options that are left. */
    MenuChoice afterBlock() {
        if (!finished) {
            long done = blocks.incrementAndGet();
            if (done >= 64 && Long.bitCount(done) == 1) {
                prove(STEPS_PER_PRODUCT * (double) (done * BLOCK) * menu.allocations().length);
            }
        }
        return kept;
    }

    private synchronized void prove(double steps) {
        contenders = contenders == null ? start.get() : contenders;
        boolean last = contenders.examine(contenders.fruitlessAfter(PATIENCE) ? steps / 8 : steps);
        int[] left = contenders.left();
        if (left.length < keptCount) {
            keptCount = left.length;
            kept = new MenuChoice(only(left), goods.count(), goods.tieDiscount());
        }
        finished = last;
    }

    private Offer.Menu only(int[] options) {
        int m = goods.count();
        return new Offer.Menu(
                Arrays.stream(options)
                        .boxed()
                        .flatMapToDouble(k -> Arrays.stream(menu.allocations(), k * m, (k + 1) * m))
                        .toArray(),
                Arrays.stream(options).mapToDouble(k -> menu.prices()[k]).toArray());
    }

    /** Whether all of a block's buyers lie in the box. */
    boolean covers(double[] values) {
        for (int j : unbounded) {
            for (int i = j * BLOCK; i < (j + 1) * BLOCK; i++) {
                if (values[i] >= high[j]) {
                    return false;
                }
            }
        }
        return true;
    }
}
