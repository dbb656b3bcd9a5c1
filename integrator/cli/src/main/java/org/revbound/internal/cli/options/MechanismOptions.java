package org.revbound.internal.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.Mechanism;
import org.revbound.Values;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.table.GoodsOrder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which mechanism. */
public final class MechanismOptions {
    enum Name {
        SEPARATE,
        BUNDLE,
        PROPORTIONAL,
        SJA
    }

    @Option(
            names = "--mechanism",
            paramLabel = "separate|bundle|proportional|sja",
            description = "A mechanism at its best prices.")
    @Nullable
    Name name;

    @Option(
            names = "--price",
            paramLabel = "P",
            description =
                    "The price of the bundle, or one price for all separate goods; or a list or a range, for a run at each: 0.5,0.8 or 0..2 or 0..2:0.25.")
    @Nullable
    String price;

    @Option(
            names = "--menu",
            paramLabel = "FILE",
            description =
                    "A table with one option a row: each good's probability, and the price. CSV, .xlsx, .npy, .npz or JSON; - is standard input.")
    @Nullable
    Path menu;

    @Mixin
    PriceLists lists = new PriceLists();

    @Mixin
    TypedMechanismOptions typed = new TypedMechanismOptions();

    @Mixin
    TieOption ties = new TieOption();

    /** Says how a menu was read, and how its columns meet the goods where that matters and neither names nor numbers settle it. */
    public static void explain(Mechanism mechanism, Values values, Terminal terminal) {
        mechanism.notes().forEach(terminal::note);
        List<String> columns = mechanism.goodNames();
        boolean settled =
                GoodsOrder.of(mechanism.name(), columns, Facades.inside(values).allNames())
                                .isPresent()
                        || columns.stream().allMatch(column -> column.matches(".|\\D*\\d+\\D*"));
        if (columns.size() == values.m() && !settled && !values.isIdentical()) {
            terminal.note(mechanism.name() + ": taking its columns as the goods in their order, from "
                    + Numbers.quote(columns.getFirst()) + " to " + Numbers.quote(columns.getLast())
                    + "; a --values-file with the same names would match them");
        }
    }

    /** Says how a list in {@code --price} is read, where it could be meant as a price for each good. */
    public void explainRuns(int runs, Values values, Terminal terminal) {
        if (name == Name.SEPARATE
                && runs > 1
                && runs == values.m()
                && !String.valueOf(price).contains("..")) {
            terminal.note("--price " + Numbers.quote(String.valueOf(price)) + " is read as " + runs
                    + " runs, each with one price for all the goods; for a price for each good, write --prices");
        }
    }

    /** The mechanism, for a command that takes one price. */
    public Mechanism only(SelectionOptions selections) {
        List<Mechanism> all = atEachPrice(selections);
        if (all.size() > 1) {
            throw new InputException("this command takes one " + (price == null ? "value of each --param" : "--price")
                    + (name == Name.SEPARATE ? "; for a price for each good, write --prices" : ""));
        }
        return all.getFirst();
    }

    public List<Mechanism> atEachPrice(SelectionOptions selections) {
        boolean byGood = lists.separate().isPresent();
        if (byGood && (price != null || (name != null && name != Name.SEPARATE))) {
            throw new InputException(
                    "--prices gives each good its price in separate selling, so it goes with no --price and no other --mechanism");
        }
        if (Stream.of(name != null || byGood, menu != null, lists.sizePrices().isPresent())
                                .filter(given -> given)
                                .count()
                        + typed.count()
                != 1) {
            throw new InputException(
                    "give exactly one of --mechanism, --menu, --prices, --size-prices, --utility, and --allocation with --payment");
        }
        if (price != null && name != Name.SEPARATE && name != Name.BUNDLE) {
            throw new InputException("--price goes only with --mechanism separate or bundle");
        }
        List<Mechanism> formulas = typed.atEachValue();
        if (!formulas.isEmpty()) {
            ties.refuseForFormula();
            return formulas;
        }
        Stream<Mechanism> all = price == null
                ? Stream.of(lists.separate().or(lists::sizePrices).orElseGet(() -> unpriced(selections)))
                : Sweeps.ofPrice(price).stream()
                        .map(each -> name == Name.SEPARATE ? Mechanism.separate(each) : Mechanism.bundle(each));
        return all.map(ties::applied).toList();
    }

    private Mechanism unpriced(SelectionOptions selections) {
        if (name == null) {
            return Mechanism.readMenu(
                    Objects.requireNonNull(menu), selections.of("--menu").getFirst());
        }
        return switch (name) {
            case SEPARATE -> Mechanism.separate();
            case BUNDLE -> Mechanism.bundle();
            case PROPORTIONAL -> Mechanism.proportional();
            case SJA -> Mechanism.straightJacket();
        };
    }

    public TieOption ties() {
        return ties;
    }

    public ParameterOptions parameters() {
        return typed.parameters();
    }
}
