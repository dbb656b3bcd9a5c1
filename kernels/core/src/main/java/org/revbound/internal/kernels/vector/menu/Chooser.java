package org.revbound.internal.kernels.vector.menu;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.function.Supplier;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.vector.goods.ValueRows;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;

/** One thread's values and best responses, for offers that need a {@link Choice}. As a function, it is the payment. */
public final class Chooser implements BlockFunction {
    private final ValueRows rows;
    private final Choice choice;
    private final double[] values;
    private final double[] scratch;
    private final double[] unused = new double[BLOCK];
    private final double[] saved = new double[BLOCK];

    private Chooser(ValueRows rows, Choice choice) {
        this.rows = rows;
        this.choice = choice;
        this.values = new double[rows.goods() * BLOCK];
        this.scratch = new double[choice.scratchLength()];
    }

    public static Supplier<Chooser> prepare(Goods goods, Offer.Menu menu) {
        MenuChoice exact = new MenuChoice(menu, goods.count(), goods.tieDiscount());
        if (menu.prices().length < Pruning.LEAST_OPTIONS) {
            return prepare(goods, () -> exact);
        }
        Pruning pruning = new Pruning(goods, menu, exact);
        return prepare(goods, () -> new LongMenu(exact, pruning, goods.count()));
    }

    public static Supplier<Chooser> prepare(Goods goods, Offer.BySize bySize) {
        return prepare(goods, () -> new SizeChoice(bySize.prices(), goods.tieDiscount()));
    }

    private static Supplier<Chooser> prepare(Goods goods, Supplier<Choice> choices) {
        Supplier<? extends ValueRows> rows = ValueRows.prepare(goods);
        return () -> new Chooser(rows.get(), choices.get());
    }

    @Override
    public void evaluate(Block block, double[] payment) {
        rows.all(block, values);
        choice.choose(block, values, scratch, unused, payment);
    }

    public void utility(Block block, double[] utility) {
        rows.all(block, values);
        choice.choose(block, values, scratch, utility, unused);
    }

    /** The utilities in the block last seen, had every buyer valued one good at {@code value}. */
    public void utilityWith(Block block, int good, double value, double[] utility) {
        System.arraycopy(values, good * BLOCK, saved, 0, BLOCK);
        Arrays.fill(values, good * BLOCK, (good + 1) * BLOCK, value);
        choice.choose(block, values, scratch, utility, unused);
        System.arraycopy(saved, 0, values, good * BLOCK, BLOCK);
    }
}
