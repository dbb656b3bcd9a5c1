package org.revbound;

import java.util.List;
import java.util.Optional;
import org.revbound.internal.estimate.Census;
import org.revbound.internal.facade.Facades;

/**
 * Who buys what. Each interval holds on its own, at the integrator's confidence.
 *
 * @param options buying nothing, and then a menu's options in their given order, each size, or each good that is sold separately. A
 *     function of your own has its distinct outcomes, by price; with over 1,000 of them it has none.
 * @param buyerSurplus the mean of the buyer's value for what was bought, less the payment
 * @param welfare the mean of that value alone
 * @param points in each replicate
 * @param warning why the surplus and the welfare cannot be trusted, if that is so
 */
public record Breakdown(
        List<Option> options,
        Interval revenue,
        Interval buyerSurplus,
        Interval welfare,
        long points,
        int replicates,
        Optional<String> warning) {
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
        return new Census(
                        mechanism.integral(Facades.inside(values), Form.PAYMENT),
                        mechanism.menu(),
                        Facades.inside(integrator))
                .take();
    }

    /** The options that no sampled buyer took. */
    public List<Option> neverChosen() {
        return options.stream()
                .filter(option -> option.number > 0 && !option.chosen())
                .toList();
    }
}
