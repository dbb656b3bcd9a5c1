package org.revbound;

import java.util.List;
import java.util.Optional;
import org.revbound.internal.estimate.Census;
import org.revbound.internal.estimate.Deadline;
import org.revbound.internal.estimate.RowCheck;
import org.revbound.internal.estimate.Settings;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.model.Integral;

/**
 * Who buys what. Each interval holds on its own, at the integrator's confidence.
 *
 * @param options buying nothing, and then a menu's options in their given order, each size, or each good that is sold separately. A
 *     function of your own has its distinct outcomes, by price; with over 1,000 of them it has none.
 * @param buyerSurplus the mean of the buyer's value for what was bought, less the payment
 * @param welfare the mean of that value alone
 * @param points in each replicate
 * @param warning why the surplus and the welfare cannot be trusted, or the figures do not hold for the buyers of the samples, if that is so
 * @param onRows for {@linkplain Values#readSamples samples}, what the mechanism earns on their rows
 */
public record Breakdown(
        List<Option> options,
        Interval revenue,
        Interval buyerSurplus,
        Interval welfare,
        long points,
        int replicates,
        Optional<String> warning,
        Optional<RowRevenue> onRows) {

    /** A breakdown that has no rows of samples beside it. */
    public Breakdown(
            List<Option> options,
            Interval revenue,
            Interval buyerSurplus,
            Interval welfare,
            long points,
            int replicates,
            Optional<String> warning) {
        this(options, revenue, buyerSurplus, welfare, points, replicates, warning, Optional.empty());
    }

    public record Interval(double estimate, double low, double high) {}

    /**
     * One option.
     *
     * @param number from 1; 0 for buying nothing
     * @param buyerShare the share of the buyers who take it
     * @param revenueShare its share of the revenue; NaN where there was none
     */
    public record Option(int number, String label, double price, Interval buyerShare, Interval revenueShare) {
        /** Whether any sampled buyer took it. If none did, {@code buyerShare} bounds how many might. */
        public boolean chosen() {
            return buyerShare.estimate > 0;
        }
    }

    /**
     * Samples buyers on the CPU by the direct method. With a fixed budget it takes the integrator's points. Otherwise it doubles them
     * until the revenue meets the tolerance, or for a few seconds.
     */
    public static Breakdown of(Integrator integrator, Values values, Mechanism mechanism) {
        Integral integral = mechanism.integral(Facades.inside(values), Form.PAYMENT);
        Settings settings = Facades.inside(integrator);
        Optional<RowRevenue> onRows = RowCheck.within(new Deadline(settings), integral);
        Breakdown counted = new Census(integral, mechanism.menu(), settings).take();
        return new Breakdown(
                counted.options,
                counted.revenue,
                counted.buyerSurplus,
                counted.welfare,
                counted.points,
                counted.replicates,
                counted.warning.or(() -> onRows.flatMap(RowRevenue::warning)),
                onRows);
    }

    /** The options that no sampled buyer took. */
    public List<Option> neverChosen() {
        return options.stream()
                .filter(option -> option.number > 0 && !option.chosen())
                .toList();
    }
}
