package org.revbound.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/** Who buys what from a short offer, as a program with the outputs of a {@link Tally}. */
final class Choices {
    /** Each option is an output, and a sum over the goods. */
    private static final int MOST_OPTIONS = 16;

    private Choices() {}

    /** Empty for a long offer, and for prices by size. */
    static Optional<Program> of(Goods goods, Offer offer) {
        if (offer.prices().length > MOST_OPTIONS) {
            return Optional.empty();
        }
        Optional<List<Term>> outputs =
                switch (offer) {
                    case Offer.Single single -> Optional.of(menu(goods, single.allocation(), offer));
                    case Offer.Menu menu -> Optional.of(menu(goods, menu.allocations(), offer));
                    case Offer.Separate(double[] prices) -> Optional.of(separate(goods, prices));
                    case Offer.BySize _ -> Optional.empty();
                };
        return outputs.map(terms -> new Program(goods.count(), 0, terms));
    }

    /** Prices ascend, so a tie goes to the later option. */
    private static List<Term> menu(Goods goods, double[] allocations, Offer offer) {
        int m = goods.count();
        double[] prices = offer.prices();
        Term x = Term.value(PerGood.of(goods.laws()));
        Term best = Term.ZERO;
        Term paid = Term.ZERO;
        Term worth = Term.ZERO;
        Term chosen = Term.literal(-1);
        for (int k = 0; k < prices.length; k++) {
            Term ofOption = x.times(Term.column(Arrays.copyOfRange(allocations, k * m, (k + 1) * m)))
                    .sum();
            Term utility = ofOption.minus(Term.number(goods.tieDiscount(offer) * prices[k]));
            paid = Term.ifLess(utility, best, paid, Term.number(prices[k]));
            worth = Term.ifLess(utility, best, worth, ofOption);
            chosen = Term.ifLess(utility, best, chosen, Term.literal(k));
            best = best.max(utility);
        }
        List<Term> outputs = new ArrayList<>(List.of(paid, worth));
        for (int k = -1; k < prices.length; k++) {
            outputs.add(Term.ifEqual(chosen, Term.literal(k), Term.ONE, Term.ZERO));
        }
        return outputs;
    }

    private static List<Term> separate(Goods goods, double[] prices) {
        Term paid = Term.ZERO;
        Term worth = Term.ZERO;
        Term nothing = Term.ONE;
        List<Term> sales = new ArrayList<>();
        for (int j = 0; j < prices.length; j++) {
            Term x = Term.valueOf(j, goods.law(j));
            Term sale = Term.ifLess(
                    x,
                    Term.number((goods.law(j).discrete() ? Goods.TIE_DISCOUNT : 1) * prices[j]),
                    Term.ZERO,
                    Term.ONE);
            paid = paid.plus(sale.times(Term.number(prices[j])));
            worth = worth.plus(sale.times(x));
            nothing = nothing.times(Term.ONE.minus(sale));
            sales.add(sale);
        }
        return Stream.concat(Stream.of(paid, worth, nothing), sales.stream()).toList();
    }
}
