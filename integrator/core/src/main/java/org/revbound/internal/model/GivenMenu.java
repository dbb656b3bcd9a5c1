package org.revbound.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.revbound.InputException;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.table.GoodsOrder;
import org.revbound.internal.table.MenuFile;

/**
 * A user's menu, checked, clamped and sorted by price.
 *
 * @param order for each option, its place among the given ones
 * @param labels in the given order; empty, or one for each option
 */
public record GivenMenu(
        double[] allocations,
        double[] prices,
        int[] order,
        List<String> columns,
        List<String> labels,
        List<String> notes) {
    public static GivenMenu of(String name, MenuFile given) {
        double[][] allocations = given.allocations();
        double[] prices = given.prices();
        Numbers.inRange("the number of options", prices.length, 1, Limits.OPTIONS);
        if (allocations.length != prices.length) {
            throw new InputException(
                    "there are " + allocations.length + " allocations but " + prices.length + " prices");
        }
        int m = Limits.goods(allocations[0].length);
        Numbers.inRange("a menu's options times its goods", (double) m * prices.length, 1, Limits.MENU_CELLS);
        if (prices.length > 1) {
            Numbers.inRange("the number of goods in a menu of several options", m, 1, Limits.MENU_GOODS);
        }
        int[] order = IntStream.range(0, prices.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> prices[k] + 0.0))
                .mapToInt(k -> k)
                .toArray();
        double[] flat = new double[m * prices.length];
        int clamped = 0;
        for (int k = 0; k < order.length; k++) {
            double[] row = allocations[order[k]];
            if (row.length != m) {
                throw new InputException(
                        "option " + (order[k] + 1) + " has " + row.length + " probabilities, but the first has " + m);
            }
            for (int j = 0; j < m; j++) {
                flat[k * m + j] = Math.clamp(Limits.nearProbability(row[j]), 0, 1);
                clamped += flat[k * m + j] == row[j] ? 0 : 1;
            }
        }
        List<String> notes = new ArrayList<>(given.notes());
        if (clamped > 0) {
            notes.add(name + ": clamped " + clamped + (clamped == 1 ? " probability" : " probabilities")
                    + " that lay outside 0 to 1 by 1e-6 or less");
        }
        return new GivenMenu(
                flat,
                Arrays.stream(order)
                        .mapToDouble(k -> Limits.menuPrice(prices[k]))
                        .toArray(),
                order,
                given.goods(),
                given.options(),
                List.copyOf(notes));
    }

    public int goods() {
        return allocations.length / prices.length;
    }

    /** With its columns in the order of the goods, if both have the same names. */
    public Offer offer(String name, NamedGoods goods) {
        double[] aligned = GoodsOrder.of(name, columns, goods.allNames())
                .map(source -> IntStream.range(0, allocations.length)
                        .mapToDouble(i -> allocations[i - i % source.length + source[i % source.length]])
                        .toArray())
                .orElse(allocations);
        return prices.length == 1 ? new Offer.Single(aligned, prices[0]) : new Offer.Menu(aligned, prices);
    }
}
