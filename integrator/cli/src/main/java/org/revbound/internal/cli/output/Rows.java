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
                .shown("estimate", estimate.estimate())
                .shown(
                        "+- (" + Numbers.format(Math.round(1e11 * estimate.confidence()) / 1e9) + "%)",
                        Row.digits(estimate.halfWidth(), 2))
                .shown("exact", estimate.exact())
                .shown("price", price(estimate))
                .shown("points", points(estimate))
                .shown("method", lower(estimate.method()))
                .shown("seconds", Row.digits(estimate.execution().seconds(), 2))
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
                .shown("computed", Row.digits(check.value(), check.kind() == Check.Kind.SEARCH ? 2 : 10))
                .shown(
                        "method",
                        estimate.filter(e -> e.method() == Method.SMOOTH)
                                .map(Estimate::transform)
                                .orElse(""))
                .shown(
                        "std. error",
                        estimate.map(e -> Row.digits(e.stdError(), 2)).orElse(""))
                .data("exact", check.expected())
                .shown("expected", check.relation() + " " + Row.digits(check.expected(), 10))
                .shown("points", estimate.map(Rows::points).orElse(lower(check.kind())))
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

    /** A share that is guaranteed, rounded down. */
    public static String atLeast(double share) {
        return String.format(Locale.ROOT, ">= %.3f%%", Math.floor(1e5 * share) / 1e3);
    }

    public static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static String price(Estimate estimate) {
        return estimate.prices().size() == 1 ? Row.digits(estimate.prices().getFirst(), 10) : "";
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
