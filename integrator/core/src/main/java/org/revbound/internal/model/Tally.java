package org.revbound.internal.model;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.PointFunction;
import org.revbound.internal.kernels.program.Program;

/** The kernel behind a breakdown. Its outputs are the payment, the worth of what is bought, whether nothing is, and whether each option is. */
public final class Tally {
    public static final int PAYMENT = 0;
    public static final int WORTH = 1;
    public static final int NOTHING = 2;
    public static final int FIRST_OPTION = 3;

    private Tally() {}

    /** A program where there are few options, and otherwise a function that asks the catalogue. */
    public static Kernel of(Integral integral, Catalogue catalogue) {
        Goods goods = integral.goods().goods();
        Optional<Program> program = integral.subject() instanceof Subject.Revenue revenue
                ? Choices.of(goods, revenue.offer())
                : Optional.empty();
        return program.<Kernel>map(Kernel.Programmed::new).orElseGet(() -> {
            UnaryOperator<double[]> valuation = Buyers.valuation(goods);
            return new Kernel.Custom(
                    goods.count(),
                    FIRST_OPTION + catalogue.size(),
                    (u, totals) -> count(catalogue, valuation.apply(u), totals),
                    catalogue.cost());
        });
    }

    private static void count(Catalogue catalogue, double[] values, PointFunction.Totals totals) {
        boolean[] bought = {false};
        catalogue.buy(values, (option, price, worth) -> {
            totals.add(PAYMENT, price);
            totals.add(WORTH, worth);
            totals.add(FIRST_OPTION + option, 1);
            bought[0] = true;
        });
        totals.add(NOTHING, bought[0] ? 0 : 1);
    }
}
