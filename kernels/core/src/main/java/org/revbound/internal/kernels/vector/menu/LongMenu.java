package org.revbound.internal.kernels.vector.menu;

import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.Code;

/** A menu with enough options to be worth pruning and screening. Neither changes a bit of any result. */
final class LongMenu implements Choice {
    /** Below this many options, screening costs more than it saves. */
    private static final int LEAST_SCREENED = 128;

    private final Pruning pruning;
    private final int goods;
    private final Form whole;
    private Form pruned;

    /** One thread's way through some options. */
    private final class Form {
        private final MenuChoice exact;
        private @Nullable Choice screened;

        Form(MenuChoice exact) {
            this.exact = exact;
        }

        Choice in(Code code) {
            if (code == Code.SCALAR || exact.minusCosts().length < LEAST_SCREENED) {
                return exact;
            }
            screened = screened == null ? ScreenedMenuChoice.of(exact, goods) : screened;
            return screened;
        }
    }

    LongMenu(MenuChoice all, Pruning pruning, int goods) {
        this.pruning = pruning;
        this.goods = goods;
        this.whole = new Form(all);
        this.pruned = whole;
    }

    @Override
    public void choose(Block block, double[] values, double[] scratch, double[] utility, double[] payment) {
        MenuChoice kept = pruning.afterBlock();
        pruned = kept == pruned.exact ? pruned : new Form(kept);
        Form form = pruned != whole && pruning.covers(values) ? pruned : whole;
        form.in(block.code()).choose(block, values, scratch, utility, payment);
    }
}
