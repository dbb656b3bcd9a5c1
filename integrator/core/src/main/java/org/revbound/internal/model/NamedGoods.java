package org.revbound.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.RowRevenue;
import org.revbound.internal.input.Limits;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.kernels.support.Memo;
import org.revbound.internal.law.Families;
import org.revbound.internal.law.Specs;
import org.revbound.internal.rows.ObservedRows;
import org.revbound.internal.table.Samples;
import org.revbound.internal.table.ValuesFile;

/** Goods together with what the user calls them. */
public final class NamedGoods {
    private static final int LONGEST_LIST_SHOWN = 32;

    private final List<Law> laws;
    private final List<List<String>> names;
    private final Goods goods;
    private final boolean identical;

    /** The spec, if the goods were given as {@code exp(first..last)} or with repeats. */
    private final @Nullable String range;

    private final @Nullable Samples samples;

    /** Whether the user has said that the goods are independent, whatever the samples show. */
    private final boolean declaredIndependent;

    private final @Nullable ObservedRows rows;

    private NamedGoods(List<Law> laws, List<List<String>> names, @Nullable String range) {
        this(laws, names, range, null, false);
    }

    private NamedGoods(
            List<Law> laws,
            List<List<String>> names,
            @Nullable String range,
            @Nullable Samples samples,
            boolean declaredIndependent) {
        Limits.goods(laws.size());
        this.samples = samples;
        this.declaredIndependent = declaredIndependent;
        this.rows = samples == null ? null : new ObservedRows(samples, declaredIndependent);
        this.laws = laws;
        this.names = names;
        this.range = range;
        this.goods = Goods.of(laws);
        this.identical = laws.stream().allMatch(law -> law.equals(laws.getFirst()));
    }

    /** {@code names} has any number of lists, each with a name for every good. */
    public static NamedGoods of(List<Law> laws, List<List<String>> names) {
        return new NamedGoods(laws, names, null);
    }

    public static NamedGoods of(ValuesFile file) {
        return new NamedGoods(file.laws(), file.names(), null, file.samples().orElse(null), false);
    }

    public static NamedGoods identical(Law law, int m) {
        return of(Collections.nCopies(Limits.goods(m), law), List.of());
    }

    /** Reads one spec for all m goods, a comma-separated list with one for each, or {@code exp(first..last)}. */
    public static NamedGoods parse(String specs, int m) {
        Optional<double[]> rates = Specs.rateRange(specs, Limits.goods(m));
        if (rates.isPresent()) {
            return new NamedGoods(
                    Arrays.stream(rates.get()).mapToObj(Families::exponential).toList(), List.of(), specs.strip());
        }
        Memo<String, Law> parsed = new Memo<>(1024, Specs::parse);
        List<Specs.Run> runs = Specs.runs(specs);
        List<Law> laws = new ArrayList<>(Specs.count(specs));
        runs.forEach(run -> laws.addAll(Collections.nCopies(run.count(), parsed.get(run.spec()))));
        if (laws.size() != 1 && laws.size() != m) {
            throw new InputException(
                    "there are " + laws.size() + " distributions for m = " + m + "; give one, or one for each good");
        }
        if (runs.size() == 1 || runs.size() == m) {
            return runs.size() == 1 ? identical(laws.getFirst(), m) : of(laws, List.of());
        }
        return new NamedGoods(
                laws,
                List.of(),
                runs.stream()
                        .map(run -> Specs.exact(parsed.get(run.spec())) + (run.count() > 1 ? " x" + run.count() : ""))
                        .collect(Collectors.joining(",")));
    }

    public NamedGoods declaredIndependent() {
        return new NamedGoods(laws, names, range, samples, true);
    }

    public boolean isDeclaredIndependent() {
        return declaredIndependent;
    }

    /** The rows that the goods were made from, if they were observed. */
    public Optional<Samples> samples() {
        return Optional.ofNullable(samples);
    }

    /** The same rows, ready to meet a mechanism. */
    public Optional<ObservedRows> rows() {
        return Optional.ofNullable(rows);
    }

    /** What an offer earns on the rows, if the goods were observed. */
    public Optional<RowRevenue> onRows(Offer offer) {
        return rows().map(observed ->
                observed.revenue(Purchases.of(goods, offer, 0).forRows()));
    }

    /** What tables and figures call the goods: samples by their file, and others by their specs. */
    public String title() {
        return samples == null ? toString() : samples.title();
    }

    public int m() {
        return laws.size();
    }

    public List<Law> laws() {
        return laws;
    }

    public List<String> names() {
        return names.isEmpty() ? List.of() : names.getFirst();
    }

    /** The names in each text column of a values file. */
    public List<List<String>> allNames() {
        return names;
    }

    public Goods goods() {
        return goods;
    }

    public boolean isIdentical() {
        return identical;
    }

    /** The expected sum of the values. It may be infinite. */
    public double surplus() {
        Sum sum = Sum.create();
        laws.forEach(law -> sum.add(law.mean()));
        return sum.getAsDouble();
    }

    /** The b of values that are all uniform on [0,b]. */
    public OptionalDouble uniformScale() {
        return identical && laws.getFirst() instanceof UniformLaw(double low, double high) && low == 0
                ? OptionalDouble.of(high)
                : OptionalDouble.empty();
    }

    /** The values at a point of the unit cube, in a new array. */
    public double[] at(double[] u) {
        double[] x = new double[u.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = laws.get(j).quantile(u[j]);
        }
        return x;
    }

    /** The text from which {@link #parse} makes the same goods, to the last bit, though without their names. */
    public String definition() {
        return list(Specs::exact);
    }

    /** The specs as results show them; a long list is shortened. */
    @Override
    public String toString() {
        return range != null || identical || m() <= LONGEST_LIST_SHOWN
                ? list(Specs::shown)
                : Specs.shown(laws.get(0)) + "," + Specs.shown(laws.get(1)) + ",...," + Specs.shown(laws.getLast());
    }

    private String list(Function<Law, String> spec) {
        if (range != null) {
            return range;
        }
        return identical ? spec.apply(laws.getFirst()) : laws.stream().map(spec).collect(Collectors.joining(","));
    }
}
