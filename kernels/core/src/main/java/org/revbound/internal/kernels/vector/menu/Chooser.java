package org.revbound.internal.kernels.vector.menu;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.function.Supplier;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.integrands.Buyer;
import org.revbound.internal.kernels.vector.compiled.CompiledProgram;
import org.revbound.internal.kernels.vector.compiled.Machine;
import org.revbound.internal.kernels.vector.compiled.Programs;
import org.revbound.internal.kernels.vector.loops.Block;

/** One thread's values and best responses, for offers that need a {@link Choice}. */
public final class Chooser {
    private final Machine rows;
    private final Choice choice;
    private final double[] values;
    private final double[] scratch;
    private final double[] unused = new double[BLOCK];
    private final double[] saved = new double[BLOCK];

    private Chooser(Machine rows, Choice choice) {
        this.rows = rows;
        this.choice = choice;
        this.values = rows.totals();
        this.scratch = new double[choice.scratchLength()];
    }

    public static Supplier<Chooser> prepare(Programs programs, Goods goods, Offer.Menu menu) {
        MenuChoice exact = new MenuChoice(menu, goods.count(), goods.tieDiscount());
        if (menu.prices().length < Pruning.LEAST_OPTIONS) {
            return prepare(programs, goods, () -> exact);
        }
        Pruning pruning = new Pruning(goods, menu, exact);
        return prepare(programs, goods, () -> new LongMenu(exact, pruning, goods.count()));
    }

    public static Supplier<Chooser> prepare(Programs programs, Goods goods, Offer.BySize bySize) {
        return prepare(programs, goods, () -> new SizeChoice(bySize.prices(), goods.tieDiscount()));
    }

    private static Supplier<Chooser> prepare(Programs programs, Goods goods, Supplier<Choice> choices) {
        Buyer buyer = new Buyer(goods);
        CompiledProgram rows = programs.forEachGood(buyer.program(buyer.values()));
        return () -> new Chooser(rows.get(), choices.get());
    }

    public void payment(Block block, double[] payment) {
        rows.add(block);
        choice.choose(block, values, scratch, unused, payment);
    }

    public void utility(Block block, double[] utility) {
        rows.add(block);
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
