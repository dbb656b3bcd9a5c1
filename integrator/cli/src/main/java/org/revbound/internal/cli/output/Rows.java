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
import org.revbound.Version;
import org.revbound.internal.input.Numbers;

/** The rows for estimates and checks. Scripts depend on the fields' names. */
public final class Rows {
    private Rows() {}

    public static Row of(Estimate estimate) {
        return addData(new Row(), estimate)
                .shown("quantity", estimate.quantity())
                .shown("values", estimate.values())
                .shown("m", estimate.m())
                .shown("price", price(estimate))
                .shown("estimate", Rounded.within(estimate.estimate(), estimate.halfWidth()))
                .shown(
                        "+- (" + Numbers.format(Math.round(1e11 * estimate.confidence()) / 1e9) + "%)",
                        Rounded.error(estimate.halfWidth()))
                .shown("exact", Rounded.known(estimate.exact().orElse(Double.NaN), estimate.exactError()))
                .minor("points", points(estimate))
                .minor("method", lower(estimate.method()))
                .minor("seconds", Rounded.digits(estimate.execution().seconds(), 2))
                .with(trust(Optional.of(estimate)));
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
                        estimate.map(e -> e.trusted() ? "" : "NOT TO BE TRUSTED")
                                .orElse(""));
    }

    public static Row of(Check check) {
        Optional<Estimate> estimate = check.estimate();
        Row row = new Row();
        addFields(row, estimate);
        return row.shown("claim", check.claim())
                .both("quantity", check.quantity())
                .both("values", check.values())
                .both("m", check.m())
                .data("estimate", check.value())
                .shown(
                        "computed",
                        estimate.map(e -> Rounded.within(check.value(), e.stdError()))
                                .orElse(Rounded.digits(check.value(), check.kind() == Check.Kind.SEARCH ? 2 : 10)))
                .minor(
                        "method",
                        estimate.filter(e -> e.method() == Method.SMOOTH)
                                .map(Estimate::transform)
                                .orElse(""))
                .shown(
                        "std. error",
                        estimate.map(e -> Rounded.error(e.stdError())).orElse(""))
                .data("exact", check.expected())
                .shown("expected", check.relation() + " " + Rounded.digits(check.expected(), 10))
                .minor("points", estimate.map(Rows::points).orElse(lower(check.kind())))
                .data("kind", lower(check.kind()))
                .data("claim", check.claim())
                .data("relation", check.relation())
                .data("passed", check.passed())
                .with(trust(estimate))
                .data("verdict", lower(check.verdict()))
                .shown("verdict", check.passed() ? "ok" : check.verdict().name());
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
        return many
                ? "(" + estimate.m() + " prices)"
                : Rounded.list(estimate.prices(), estimate.prices().size() == 1 ? 10 : 4);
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
