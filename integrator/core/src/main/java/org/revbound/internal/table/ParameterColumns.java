package org.revbound.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Memo;
import org.revbound.internal.law.Specs;

/** The names that a values file may give each family's parameters. */
final class ParameterColumns {
    private static final String LOW = "low|min|minimum|lower|lower bound|lo|lb|from|min value";
    private static final String HIGH = "high|max|maximum|upper|upper bound|hi|ub|to|max value";
    private static final String MEAN = "mean|average|avg|mean value|expected value";
    private static final String RATE = "rate|lambda";

    /** One set of columns that fixes a law, and how its numbers become those of the spec. */
    private record Way(String family, UnaryOperator<double[]> toSpec, String... names) {
        Way(String family, String... names) {
            this(family, x -> x, names);
        }
    }

    private static final List<Way> WAYS = List.of(
            new Way("exp", RATE),
            new Way("exp", x -> new double[] {1 / x[0]}, MEAN + "|scale"),
            new Way("uniform", LOW + "|a", HIGH + "|b"),
            new Way("uniform", x -> new double[] {x[0], x[0] + x[1]}, "loc", "scale"),
            new Way("uniform", x -> new double[] {0, x[0]}, HIGH),
            new Way("beta", "a|alpha|shape1", "b|beta|shape2"),
            new Way("lognormal", "mu|meanlog", "sigma|sdlog"),
            new Way("lomax", "alpha|shape"),
            new Way("gamma", "shape|k|alpha", "scale|theta"),
            new Way("gamma", x -> new double[] {x[0], 1 / x[1]}, "shape|k|alpha", RATE),
            new Way("weibull", "shape|k", "scale|lambda"),
            new Way("pareto", "alpha|shape", LOW + "|xm|scale"),
            new Way("truncnormal", MEAN + "|mu", "sd|sigma|std|stdev|std dev|standard deviation", LOW, HIGH));

    private static final Pattern BY_POSITION = Pattern.compile("(?:p|par|params?|parameters?|args?) ?([1-4])");
    private static final Pattern ANY = Pattern.compile(WAYS.stream()
            .flatMap(way -> Arrays.stream(way.names))
            .collect(Collectors.joining("|", "", "|" + BY_POSITION.pattern())));

    private final Table table;
    private final NumberCells numbers;
    private final Map<Integer, String> names = new LinkedHashMap<>();
    private final Memo<String, Law> parsed = new Memo<>(1024, Specs::parse);
    private final Memo<String, List<Integer>> matching = new Memo<>(
            64,
            pattern -> names.keySet().stream()
                    .filter(column -> Objects.requireNonNull(names.get(column)).matches(pattern))
                    .toList());

    ParameterColumns(Table table, List<Integer> columns, List<Integer> leftOut) {
        this.table = table;
        this.numbers = new NumberCells(table, columns, leftOut);
        columns.forEach(
                column -> names.put(column, CellText.words(table.header().get(column))));
    }

    static boolean isParameter(String name) {
        return ANY.matcher(CellText.words(name)).matches();
    }

    /** A row's law, from its cell in the column {@code distribution}, which may be -1, and from every parameter that it fills in. */
    Law law(Cells row, int distribution) {
        List<Integer> left = new ArrayList<>(names.keySet().stream()
                .filter(column -> !CellText.isMissing(row.get(column)))
                .toList());
        String spec = row.get(distribution);
        Law law = spec.isEmpty()
                ? fromColumns(row, implied(row, distribution, left), left)
                : spec.matches("[\\p{L} _-]+") && !left.isEmpty()
                        ? fromColumns(row, table.at(row, distribution, () -> Specs.family(spec)), left)
                        : table.at(row, distribution, () -> parsed.get(spec));
        left.forEach(column -> check(row, column, law));
        return law;
    }

    /** The row's parameters as they stand, with NaN for those that it lacks. */
    double[] numbers(Cells row) {
        return names.keySet().stream()
                .mapToDouble(column -> CellText.isMissing(row.get(column)) ? Double.NaN : number(row, column))
                .toArray();
    }

    /** See {@link NumberCells#settled}. */
    List<String> settled() {
        return numbers.settled();
    }

    private int find(String pattern, List<Integer> among) {
        return matching.get(pattern).stream()
                .filter(among::contains)
                .findFirst()
                .orElse(-1);
    }

    private String implied(Cells row, int distribution, List<Integer> filled) {
        int rate = find(RATE, filled);
        int end = Math.max(find(LOW, filled), find(HIGH, filled));
        if (rate >= 0 && end >= 0) {
            throw table.error(row, Math.max(rate, end), "give only one of rate, low and high, or distribution");
        }
        if (rate < 0 && (find(LOW, filled) < 0 || find(HIGH, filled) < 0)) {
            int lacking = Stream.of(
                            end >= 0 ? List.<Integer>of() : List.of(distribution),
                            matching.get(RATE),
                            matching.get(LOW),
                            matching.get(HIGH))
                    .flatMap(List::stream)
                    .filter(column -> column >= 0 && !filled.contains(column))
                    .findFirst()
                    .orElse(filled.isEmpty() ? 0 : filled.getFirst());
            throw table.error(row, lacking, "the row needs a rate, or low and high, or a distribution");
        }
        return rate >= 0 ? "exp" : "uniform";
    }

    /** Takes the columns that it uses out of {@code left}. */
    private Law fromColumns(Cells row, String family, List<Integer> left) {
        for (Way way : WAYS) {
            List<Integer> used = way.family.equals(family)
                    ? Arrays.stream(way.names).map(name -> find(name, left)).toList()
                    : List.of(-1);
            // A range starts at 0 only in a table that has no column for its start.
            boolean lacksLow =
                    way.names[0].equals(HIGH) && !matching.get(LOW + "|a").isEmpty();
            if (!used.contains(-1) && !lacksLow) {
                return make(row, family, way.toSpec, used, left);
            }
        }
        List<Integer> numbered = IntStream.rangeClosed(1, 4)
                .mapToObj(i -> find(BY_POSITION.pattern().replace("[1-4]", Integer.toString(i)), left))
                .takeWhile(column -> column >= 0)
                .toList();
        if (numbered.isEmpty() && !family.matches("uniform|exp")) {
            throw table.error(
                    row,
                    left.getFirst(),
                    family + " needs the columns "
                            + WAYS.stream()
                                    .filter(way -> way.family.equals(family))
                                    .map(way -> Arrays.stream(way.names)
                                            .map(name -> name.split("\\|", 2)[0])
                                            .collect(Collectors.joining(", ")))
                                    .findFirst()
                                    .orElse("of no table: write its spec"));
        }
        return numbered.isEmpty() ? parsed.get(family) : make(row, family, x -> x, numbered, left);
    }

    private Law make(Cells row, String family, UnaryOperator<double[]> toSpec, List<Integer> used, List<Integer> left) {
        left.removeAll(used);
        double[] x = used.stream().mapToDouble(column -> number(row, column)).toArray();
        return table.at(row, x[0] < 0 ? used.getFirst() : used.getLast(), () -> Specs.make(family, toSpec.apply(x)));
    }

    private double number(Cells row, int column) {
        return Specs.isInfinity(row.get(column)) ? Double.POSITIVE_INFINITY : numbers.money(row, column);
    }

    /** A column that the law did not need must say what is true of it. */
    private void check(Cells row, int column, Law law) {
        String name = Objects.requireNonNull(names.get(column));
        double truth = name.matches(MEAN)
                ? law.mean()
                : name.matches(LOW)
                        ? law.low()
                        : name.matches(HIGH)
                                ? law.high()
                                : name.matches(RATE) && law instanceof ExponentialLaw ? 1 / law.mean() : Double.NaN;
        double given = number(row, column);
        // A mean may be rounded, if to two digits or more.
        double rounding = name.matches(MEAN) && Double.isFinite(given)
                ? Math.min(BigDecimal.valueOf(given).ulp().doubleValue() / 2, 0.05 * truth)
                : 0;
        if (Double.isNaN(truth)
                || (given != truth
                        && (Double.isInfinite(truth) || Math.abs(given - truth) > Math.max(5e-3 * truth, rounding)))) {
            throw table.error(
                    row,
                    column,
                    (Double.isNaN(truth) ? "this is no parameter of " : "this contradicts ")
                            + Numbers.quote(Specs.shown(law))
                            + "; empty the cell, give the whole spec in the column distribution, or leave this column out with --columns");
        }
    }
}
