package org.revbound;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.files.Content;
import org.revbound.internal.formula.Typed;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.model.GivenMenu;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.model.Pricing;
import org.revbound.internal.table.MenuFile;

/** A way of selling the goods. The buyer takes the option of highest utility, or nothing; ties go to the higher price. */
public final class Mechanism {
    public static final int MAX_OPTIONS = Limits.OPTIONS;

    /** The most probabilities in a menu: its options times its goods. */
    public static final int MAX_MENU_CELLS = Limits.MENU_CELLS;

    /** The most goods with a menu of several options or with prices by size, where each thread holds all of a block's values. */
    public static final int MAX_MENU_GOODS = Limits.MENU_GOODS;

    /** A mechanism of your own. It is called from many threads. */
    @FunctionalInterface
    public interface Function {
        /** Writes each good's probability for the report x to {@code allocation}, which starts as zeros, and returns the payment. */
        double outcome(double[] x, double[] allocation);
    }

    /** Makes the revenue's integral for given goods. */
    private interface Rule {
        Integral integral(String name, NamedGoods goods, Form form);
    }

    private final String name;
    private final OptionalInt goods;
    private final Optional<GivenMenu> menu;
    private final double tieTolerance;
    private final Rule rule;

    private Mechanism(String name, OptionalInt goods, Rule rule) {
        this(name, goods, Optional.empty(), 0, rule);
    }

    private Mechanism(String name, OptionalInt goods, Optional<GivenMenu> menu, double tieTolerance, Rule rule) {
        this.name = name;
        this.goods = goods;
        this.menu = menu;
        this.tieTolerance = tieTolerance;
        this.rule = rule;
    }

    private static Rule priced(java.util.function.Function<NamedGoods, Pricing> pricing) {
        return (name, goods, form) -> Integral.ofRevenue(name, goods, pricing.apply(goods), form);
    }

    private static Mechanism forAnyGoods(String name, java.util.function.Function<NamedGoods, Pricing> pricing) {
        return new Mechanism(name, OptionalInt.empty(), priced(pricing));
    }

    /** Each good at its own best price, (3). */
    public static Mechanism separate() {
        return forAnyGoods("separate", Pricing::separate);
    }

    /** Each good at the same price. */
    public static Mechanism separate(double price) {
        Limits.price(price);
        return forAnyGoods(
                "separate", goods -> Pricing.given(goods, new Offer.Separate(Goods.filled(goods.m(), price))));
    }

    /** Each good at a price of its own: good j costs {@code prices[j]}, in the order of the values. */
    public static Mechanism separatePrices(double... prices) {
        Numbers.inRange("the number of prices", prices.length, 1, Limits.GOODS);
        double[] checked = Arrays.stream(prices).map(Limits::price).toArray();
        return new Mechanism(
                "separate",
                OptionalInt.of(checked.length),
                priced(goods -> Pricing.given(goods, new Offer.Separate(checked))));
    }

    /** All goods together at the best price: from a formula, or from convolving the values' laws. Where neither can be had, it is sought on a sample, with a note. */
    public static Mechanism bundle() {
        return forAnyGoods("bundle", Pricing::bundle);
    }

    public static Mechanism bundle(double price) {
        Limits.price(price);
        return forAnyGoods(
                "bundle", goods -> Pricing.given(goods, new Offer.Single(Goods.filled(goods.m(), 1), price)));
    }

    /** Definition 1, for exponential values with rates in any order. */
    public static Mechanism proportional() {
        return forAnyGoods("proportional", Pricing::proportional);
    }

    /**
     * The Straight-Jacket Auction, for up to 64 goods. Its prices are made for identical values U[0,b]; any other values get
     * those for U[0,1].
     */
    public static Mechanism straightJacket() {
        return forAnyGoods("sja", Pricing::straightJacket);
    }

    /** Any r goods cost {@code prices[r - 1]}; there is a price for each number of goods from 1 to m. */
    public static Mechanism sizePrices(double... prices) {
        Numbers.inRange("the number of prices by size", prices.length, 1, MAX_MENU_GOODS);
        double[] capped = Arrays.stream(prices).map(Limits::price).toArray();
        // Values are not negative, so nobody pays more for fewer goods.
        for (int r = capped.length - 2; r >= 0; r--) {
            capped[r] = Math.min(capped[r], capped[r + 1]);
        }
        return new Mechanism(
                "size-prices",
                OptionalInt.of(prices.length),
                priced(goods -> Pricing.given(goods, new Offer.BySize(capped))));
    }

    /** Option k gives good j with probability {@code allocations[k][j]}, for {@code prices[k]}, which may be negative. A probability within 1e-6 of its range is clamped, with a {@linkplain #notes note}. */
    public static Mechanism menu(String name, double[][] allocations, double[] prices) {
        return menu(name, new MenuFile(allocations, prices, List.of(), List.of(), List.of()));
    }

    /** Reads a menu file: one option a row, a column for each good and one for the price. It may be text, .xlsx, .npy, .npz or JSON, and the path {@code -} is standard input. */
    public static Mechanism readMenu(Path file) {
        return readMenu(file, Selection.automatic());
    }

    /**
     * The same from a chosen sheet, or from chosen columns, which are the goods in their order. The price is the chosen column that is
     * named for it, or else the table's own column of that name, or else the last one chosen.
     */
    public static Mechanism readMenu(Path file, Selection selection) {
        String name = Content.isStandardInput(file) ? "menu" : String.valueOf(file.getFileName());
        return menu(name, MenuFile.read(file, selection));
    }

    private static Mechanism menu(String name, MenuFile given) {
        GivenMenu menu = GivenMenu.of(name, given);
        return new Mechanism(
                name,
                OptionalInt.of(menu.goods()),
                Optional.of(menu),
                0,
                priced(goods -> Pricing.given(goods, menu.offer(name, goods))));
    }

    public static Mechanism of(String name, Function function) {
        return new Mechanism(
                name,
                OptionalInt.empty(),
                (named, goods, form) -> Integral.ofOwnMechanism(named, goods, function, form));
    }

    /**
     * The mechanism in which the buyer has this utility. Its allocation is the utility's gradient, and its payment is {@code x . gradient - utility}. An
     * estimate of it includes a short search for untruthfulness; see {@link Estimate#violation}.
     */
    public static Mechanism ofUtility(Formula utility) {
        return typed(Formula.typed(Typed.Role.UTILITY, utility));
    }

    /** The same from each good's probability and the payment. */
    public static Mechanism ofRules(Formula allocation, Formula payment) {
        return typed(Formula.typed(Typed.Role.RULES, allocation, payment));
    }

    private static Mechanism typed(Typed typed) {
        return new Mechanism(
                "formula", typed.goods(), (name, goods, form) -> Formula.integral(name, goods, typed, 1, form));
    }

    public String name() {
        return name;
    }

    /** The same mechanism under another name. */
    public Mechanism named(String name) {
        return new Mechanism(name, goods, menu, tieTolerance, rule);
    }

    /**
     * The same for a buyer who takes the dearest of the options whose utility is within {@code tolerance} of the best, in the prices' unit.
     * That mends the ties of a solver's menu that rounding has broken. It changes nothing unless some value is discrete, nor for a function of your own.
     */
    public Mechanism withTieTolerance(double tolerance) {
        return new Mechanism(
                name, goods, menu, Numbers.inRange("the tie tolerance", tolerance, 0, Numbers.LARGEST), rule);
    }

    /** How a menu's file was read, and whether probabilities were clamped. */
    public List<String> notes() {
        return menu.map(GivenMenu::notes).orElse(List.of());
    }

    Optional<GivenMenu> menu() {
        return menu;
    }

    /** The names of a menu file's goods, in the order in which they meet values that lack those names. Otherwise empty. */
    public List<String> goodNames() {
        return menu.map(GivenMenu::columns).orElse(List.of());
    }

    /** The number of goods, if the mechanism fixes it. */
    public OptionalInt goods() {
        return goods;
    }

    /** The allocation and payment under the given distributions, as a function of the report. */
    public Function function(Values values) {
        return integral(Facades.inside(values), Form.PAYMENT).outcomes();
    }

    Integral integral(NamedGoods given, Form form) {
        if (goods.orElse(given.m()) != given.m()) {
            throw new InputException(name + " is for " + Words.count(goods.orElseThrow(), "good")
                    + ", but the values are for m = " + given.m());
        }
        return rule.integral(name, given, form).withTieTolerance(tieTolerance);
    }
}
