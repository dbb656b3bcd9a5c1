package org.revbound.internal.cli.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.revbound.Check;
import org.revbound.Estimate;
import org.revbound.Method;
import org.revbound.RowRevenue;
import org.revbound.Version;
import org.revbound.internal.input.Numbers;

/** The rows for estimates and checks. Scripts depend on the fields' names. */
public final class Rows {
    private Rows() {}

    public static Row of(Estimate estimate) {
        return of(estimate, new Row());
    }

    /** The fields of {@code more} come before those that are newer than they are, so that every released column of CSV keeps its place. */
    public static Row of(Estimate estimate, Row more) {
        Notation notation = notation(estimate);
        return addData(new Row(), estimate)
                .shown("quantity", estimate.quantity())
                .shown("values", title(estimate))
                .shown("m", estimate.m())
                .shown("price", price(estimate))
                .with(FormulaRows.cells(estimate))
                .shown("estimate", notation.within(estimate.estimate(), estimate.halfWidth()))
                .shown(
                        "+- (" + Numbers.format(Math.round(1e11 * estimate.confidence()) / 1e9) + "%)",
                        notation.error(estimate.halfWidth()))
                .shown("exact", notation.known(estimate.exact().orElse(Double.NaN), estimate.exactError()))
                .shown("rowRevenue", SampleRows.cell(estimate.onRows(), notation))
                .minor("points", points(estimate))
                .minor("method", lower(estimate.method()))
                .minor("seconds", Notation.PLAIN.digits(estimate.execution().seconds(), 2))
                .with(trust(Optional.of(estimate)))
                .with(more)
                .with(SampleRows.fields(estimate.onRows()))
                .with(FormulaRows.fields(estimate));
    }

    static Notation notation(Estimate estimate) {
        return Notation.of(estimate.estimate(), estimate.halfWidth());
    }

    /** Samples go by their file and goods, and other values by their specs. */
    public static String title(Estimate estimate) {
        return estimate.onRows().map(RowRevenue::samples).orElse(estimate.values());
    }

    /** A claim's place in the paper, and what it is about. */
    public static String claim(Check check) {
        return check.claim() + (check.claimInWords().isEmpty() ? "" : ": " + check.claimInWords());
    }

    /** These fields came after the first release. They go last, so that every column of its CSV keeps its place. */
    public static Row trust(Optional<Estimate> estimate) {
        return new Row()
                .data(
                        "exactError",
                        estimate.filter(e -> e.exact().isPresent())
                                .map(Estimate::exactError)
                                .orElse(null))
                .data("trusted", estimate.map(Estimate::trusted).orElse(null))
                .data(
                        "warning",
                        estimate.flatMap(e -> e.contradictsExact()
                                        ? Optional.of("it contradicts the exact value")
                                        : e.warning())
                                .orElse(null))
                .shown(
                        "warning",
                        estimate.map(e -> e.trusted()
                                        ? ""
                                        : e.violation().isEmpty()
                                                ? "NOT TO BE TRUSTED"
                                                : e.quantity().startsWith("dual") ? "NOT A BOUND" : "NOT A REVENUE")
                                .orElse(""));
    }

    public static Row of(Check check) {
        Optional<Estimate> estimate = check.estimate();
        Row row = new Row();
        addFields(row, estimate);
        Notation notation = Notation.of(
                check.value(),
                check.expected(),
                estimate.map(Estimate::stdError).orElse(0.0));
        Optional<RowRevenue> onRows = estimate.flatMap(Estimate::onRows);
        return row.shown("claim", claim(check))
                .both("quantity", check.quantity())
                .data("values", check.values())
                .shown("values", estimate.map(Rows::title).orElse(check.values()))
                .both("m", check.m())
                .data("estimate", check.value())
                .shown(
                        "computed",
                        estimate.map(e -> notation.within(check.value(), e.stdError()))
                                .orElse(notation.digits(check.value(), check.kind() == Check.Kind.SEARCH ? 2 : 10)))
                .shown(
                        "std. error",
                        estimate.map(e -> notation.error(e.stdError())).orElse(""))
                .data("exact", check.expected())
                .shown("expected", check.relation() + " " + notation.digits(check.expected(), 10))
                .shown("rowRevenue", SampleRows.cell(onRows, notation))
                .shown(
                        "method",
                        estimate.filter(e -> e.method() == Method.SMOOTH)
                                .map(Estimate::transform)
                                .orElse(""))
                .minor("points", estimate.map(Rows::points).orElse(lower(check.kind())))
                .data("kind", lower(check.kind()))
                .data("claim", check.claim())
                .data("relation", check.relation())
                .data("passed", check.passed())
                .with(trust(estimate))
                .data("verdict", lower(check.verdict()))
                .shown("verdict", check.passed() ? "ok" : check.verdict().name())
                .data("claimInWords", check.claimInWords())
                .with(SampleRows.fields(onRows));
    }

    public static Row addData(Row row, Estimate estimate) {
        addFields(row, Optional.of(estimate));
        return row;
    }

    /** Without an estimate the fields are null, so that all of a command's rows have the same ones. */
    private static void addFields(Row row, Optional<Estimate> estimate) {
        BiConsumer<String, Function<Estimate, @Nullable Object>> field =
                (name, value) -> row.data(name, estimate.isPresent() ? value.apply(estimate.get()) : null);
        field.accept("quantity", Estimate::quantity);
        field.accept("values", Estimate::values);
        field.accept("m", Estimate::m);
        field.accept("estimate", Estimate::estimate);
        field.accept("stdError", Estimate::stdError);
        field.accept("ciLow", Estimate::ciLow);
        field.accept("ciHigh", Estimate::ciHigh);
        field.accept("confidence", Estimate::confidence);
        field.accept("exact", Estimate::exact);
        field.accept("prices", e -> e.prices().isEmpty() ? null : e.prices());
        field.accept("points", Estimate::points);
        field.accept("replicates", Estimate::replicates);
        field.accept("seed", Estimate::seed);
        field.accept("method", e -> lower(e.method()));
        field.accept("transform", Estimate::transform);
        field.accept("sampler", e -> lower(e.sampler()));
        field.accept("backend", e -> e.execution().backend());
        field.accept("device", e -> e.execution().device());
        field.accept("threads", e -> e.execution().threads());
        field.accept("seconds", e -> e.execution().seconds());
        field.accept("setupSeconds", e -> e.execution().setupSeconds());
        field.accept("converged", e -> e.outcome() == Estimate.Outcome.BUDGET_SPENT ? null : e.complete());
        row.data("version", Version.current());
    }

    public static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static String price(Estimate estimate) {
        boolean many = estimate.prices().isEmpty()
                && estimate.quantity().matches("revenue:(separate|size-prices)(:utility)?")
                && estimate.points() > 0;
        return many ? Rounded.counted(estimate.m()) : Rounded.prices(estimate.prices());
    }

    /** The back ends and devices that computed the estimates. */
    public static String hardware(List<Estimate> estimates) {
        return estimates.stream()
                .filter(estimate -> estimate.points() > 0)
                .map(Estimate::execution)
                .map(run -> run.backend() + ", " + run.device())
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    private static String points(Estimate estimate) {
        long points = estimate.points();
        return estimate.replicates() + " x "
                + (Long.bitCount(points) == 1 ? "2^" + Long.numberOfTrailingZeros(points) : points);
    }
}
