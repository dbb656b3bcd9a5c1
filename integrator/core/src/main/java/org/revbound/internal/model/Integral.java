package org.revbound.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.revbound.Certificate;
import org.revbound.Form;
import org.revbound.InputException;
import org.revbound.Mechanism;
import org.revbound.RowRevenue;
import org.revbound.internal.bound.ScoreBound;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.guard.UserFunction;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.rows.Payment;

/** One integral. Its prices and its exact value may take long to find, so each is found once, when it is first needed. */
public final class Integral {
    private static final int MOST_PRICES_REPORTED = 100;

    private final String quantity;
    private final NamedGoods goods;
    private final Lazy<Subject> subject;
    private final Lazy<Optional<Exact>> exact;
    private final Supplier<List<String>> notes;
    private final Lazy<Optional<RowRevenue>> onRows =
            new Lazy<>(() -> goods().rows().flatMap(rows -> payment().map(rows::revenue)));
    private final Lazy<Integrands> integrands = new Lazy<>(() -> Integrands.of(this));

    public Integral(String quantity, NamedGoods goods, Supplier<Subject> subject, Supplier<Optional<Exact>> exact) {
        this(quantity, goods, subject, exact, List::of);
    }

    private Integral(
            String quantity,
            NamedGoods goods,
            Supplier<Subject> subject,
            Supplier<Optional<Exact>> exact,
            Supplier<List<String>> notes) {
        this.notes = notes;
        this.quantity = quantity;
        this.goods = goods;
        this.subject = new Lazy<>(subject);
        this.exact = new Lazy<>(exact);
    }

    public static Integral ofDual(NamedGoods goods, BuiltInDual dual, double scale) {
        double objective = scale * dual.objective(goods);
        return new Integral(
                "dual:" + dualName(dual.label(), scale),
                goods,
                () -> new Subject.KnownDual(dual, scale),
                () -> Exact.closedForm(objective));
    }

    /** With no shapes given, they are searched for. */
    public static Integral ofScoreDual(NamedGoods goods, double[] given, double scale) {
        if (goods.goods().hasAtoms()) {
            throw new InputException(
                    "the score dual needs a density, which discrete values lack; `revbound bound` takes them");
        }
        ScoreBound score = new ScoreBound(goods.laws(), _ -> {});
        double[] checked =
                given.length == 0 ? given : ScoreBound.shapes(given, goods.m(), Kernel.ScoreDual.LEAST_SHAPE);
        Lazy<double[]> shapes =
                new Lazy<>(() -> given.length == 0 ? score.search(Kernel.ScoreDual.LEAST_SHAPE) : checked);
        return new Integral(
                "dual:" + dualName("score", scale),
                goods,
                () -> new Subject.ScoreDual(shapes.get(), scale),
                () -> Optional.of(score.positiveParts(shapes.get()))
                        .map(exact -> new Exact(scale * exact.value(), Math.abs(scale) * exact.error())));
    }

    public static String dualName(String name, double scale) {
        return scale == 1 ? name : name + " x " + Numbers.format(scale);
    }

    public static Integral ofRevenue(String name, NamedGoods goods, Pricing pricing, Form form) {
        return new Integral(
                revenueName(name, goods, form),
                goods,
                () -> new Subject.Revenue(pricing.offer(), form),
                pricing::revenue,
                pricing::notes);
    }

    public static Integral ofOwnMechanism(String name, NamedGoods goods, Mechanism.Function function, Form form) {
        return new Integral(
                revenueName(name, goods, form),
                goods,
                () -> new Subject.OwnMechanism(name, function, form),
                Optional::empty);
    }

    /** {@code search} looks for a violated condition. */
    public static Integral ofFormula(
            String name,
            NamedGoods goods,
            BoundFormula formula,
            Form form,
            Supplier<Optional<Certificate.Condition>> search) {
        String quantity =
                switch (formula.typed().role()) {
                    case FUNCTION -> name;
                    case DUAL -> "dual:" + dualName(name, formula.scale());
                    case UTILITY, RULES -> revenueName(name, goods, form);
                };
        Subject subject = new Subject.Formula(formula, form, new Lazy<>(search));
        return new Integral(quantity, goods, () -> subject, Optional::empty);
    }

    /** Empty unless the subject was typed. */
    public Optional<BoundFormula> formula() {
        return subject() instanceof Subject.Formula typed ? Optional.of(typed.formula()) : Optional.empty();
    }

    /** A condition that a typed dual or mechanism violates. */
    public Optional<Certificate.Condition> violation() {
        return subject() instanceof Subject.Formula typed ? typed.violation().get() : Optional.empty();
    }

    private static String revenueName(String name, NamedGoods goods, Form form) {
        if (form == Form.UTILITY && goods.goods() instanceof Goods.General) {
            throw new InputException(
                    "the utility form needs values that are all uniform or all exponential; use --form payment");
        }
        return "revenue:" + name + (form == Form.UTILITY ? ":utility" : "");
    }

    /** Only discrete values have ties, and a mechanism of the user's own breaks them itself. */
    public Integral withTieTolerance(double tolerance) {
        if (tolerance == 0 || !goods.goods().hasAtoms() || !(subject() instanceof Subject.Revenue revenue)) {
            return this;
        }
        return new Integral(
                quantity,
                goods,
                () -> new Subject.Tolerant(revenue.offer(), tolerance),
                () -> Buyers.revenue(goods.goods(), Purchases.of(goods.goods(), revenue.offer(), tolerance)));
    }

    /** The offer whose revenue this is, if it is one's. */
    public Optional<Offer> offer() {
        return subject() instanceof Subject.Revenue revenue
                ? Optional.of(revenue.offer())
                : subject() instanceof Subject.Tolerant tolerant ? Optional.of(tolerant.offer()) : Optional.empty();
    }

    public Optional<Purchases> purchases() {
        return offer().map(offer -> Purchases.of(
                goods.goods(), offer, subject() instanceof Subject.Tolerant tolerant ? tolerant.tolerance() : 0));
    }

    /** The allocation and the payment whose revenue this is. */
    public Mechanism.Function outcomes() {
        return subject() instanceof Subject.OwnMechanism own
                ? own.function()
                : formula()
                        .map(BoundFormula::mechanism)
                        .orElseGet(() -> purchases().orElseThrow().function());
    }

    /** What this revenue's mechanism earns on the rows of the goods, if they were observed. */
    public Optional<RowRevenue> onRows() {
        return onRows.get();
    }

    /** One buyer's payment, if this is a revenue. */
    private Optional<Payment> payment() {
        return switch (subject()) {
            case Subject.Revenue _, Subject.Tolerant _ -> purchases().map(Purchases::forRows);
            case Subject.OwnMechanism own ->
                Optional.of(new Payment.General(x -> paidTo(own, x), Payment.costOfReading(goods.m())));
            case Subject.Formula _ ->
                formula()
                        .filter(formula -> formula.typed().isMechanism())
                        .map(formula -> new Payment.General(formula::integrand, formula.costOfFunction()));
            case Subject.KnownDual _, Subject.ScoreDual _, Subject.OwnDual _, Subject.OwnFunction _ -> Optional.empty();
        };
    }

    private static double paidTo(Subject.OwnMechanism own, double[] x) {
        double paid = own.function().outcome(x.clone(), new double[x.length]);
        if (!Double.isFinite(paid)) {
            throw UserFunction.notFinite("the mechanism " + own.name(), paid, x);
        }
        return paid;
    }

    public Integral withExact(double value) {
        return new Integral(quantity, goods, subject, () -> Exact.closedForm(value), notes);
    }

    /** A name such as {@code dual:paper} or {@code revenue:bundle:utility}. */
    public String quantity() {
        return quantity;
    }

    public NamedGoods goods() {
        return goods;
    }

    public Subject subject() {
        return subject.get();
    }

    public Optional<Exact> exact() {
        return exact.get();
    }

    /** Kept, since finding the tilts for a rare sale takes a while. */
    public Integrands integrands() {
        return integrands.get();
    }

    /** See {@link Pricing#notes}. */
    public List<String> notes() {
        return notes.get();
    }

    /** The prices that an estimate reports: not a menu's, and not one for each of many different goods. */
    public List<Double> prices() {
        return offer().map(Integral::prices)
                .filter(prices -> prices.size() <= MOST_PRICES_REPORTED)
                .orElse(List.of());
    }

    /** One price for the bundle or for all goods alike, else one for each good or size. A menu has none. */
    public static List<Double> prices(Offer offer) {
        double[] prices =
                switch (offer) {
                    case Offer.Single single -> new double[] {single.price()};
                    case Offer.BySize bySize -> bySize.prices();
                    case Offer.Separate(double[] each) ->
                        Arrays.stream(each).allMatch(price -> price == each[0]) ? new double[] {each[0]} : each;
                    case Offer.Menu _ -> new double[0];
                };
        return Arrays.stream(prices).boxed().toList();
    }
}
