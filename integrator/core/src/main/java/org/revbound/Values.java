package org.revbound;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.table.ValuesFile;
import org.revbound.internal.values.DiscreteLaw;
import org.revbound.internal.values.Law;
import org.revbound.internal.values.LawParser;
import org.revbound.internal.values.Numbers;

/** The buyer's independent values for m goods. */
public final class Values {
    public static final int MAX_GOODS = 1_000_000;

    private static final int LONGEST_LIST_SHOWN = 32;

    private final List<Law> laws;
    private final @Nullable String label;
    private final List<String> names;
    private final Goods goods;
    private final boolean identical;

    private Values(List<Law> laws, @Nullable String label, List<String> names) {
        this.laws = laws;
        this.label = label;
        this.names = names;
        this.goods = toGoods(laws);
        this.identical = laws.stream().allMatch(laws.getFirst()::equals);
    }

    /** m goods, each uniform on [0,1]. */
    public static Values uniform(int m) {
        return identical(Distribution.uniform(0, 1), m);
    }

    /** One exponential good for each rate, in any order. */
    public static Values exponential(double... rates) {
        return exponential(rates, null);
    }

    private static Values exponential(double[] rates, @Nullable String label) {
        checkCount(rates.length);
        return new Values(
                Arrays.stream(rates).<Law>mapToObj(Law.Exponential::new).toList(), label, List.of());
    }

    public static Values identical(Distribution distribution, int m) {
        return new Values(Collections.nCopies(checkCount(m), distribution.law()), null, List.of());
    }

    public static Values of(List<Distribution> goods) {
        checkCount(goods.size());
        return new Values(goods.stream().map(Distribution::law).toList(), null, List.of());
    }

    /** Reads a comma-separated list with one distribution for each good. */
    public static Values parse(String specs) {
        return parse(specs, LawParser.split(specs).size());
    }

    /**
     * Reads one distribution for all m goods, a comma-separated list with one for each, or {@code exp(first..last)} for evenly
     * spaced rates.
     */
    public static Values parse(String specs, int m) {
        Optional<double[]> rates = LawParser.rateRange(specs, checkCount(m));
        if (rates.isPresent()) {
            return exponential(rates.get(), specs.strip());
        }
        List<Distribution> goods =
                LawParser.split(specs).stream().map(Distribution::parse).toList();
        if (goods.size() != 1 && goods.size() != m) {
            throw new InputException(
                    "there are " + goods.size() + " distributions for m = " + m + "; give one, or one for each good");
        }
        return goods.size() == 1 ? identical(goods.getFirst(), m) : of(goods);
    }

    /** Reads a table with one good a row: {@code rate}, or {@code low} and {@code high}, or {@code distribution}. */
    public static Values read(Path file) {
        ValuesFile table = ValuesFile.read(file, MAX_GOODS);
        return new Values(table.laws(), null, table.names());
    }

    static int checkCount(int m) {
        return (int) Numbers.inRange("the number of goods m", m, 1, MAX_GOODS);
    }

    private static Goods toGoods(List<Law> laws) {
        if (laws.stream().allMatch(Law.Uniform.class::isInstance)) {
            return new Goods.Uniform(
                    laws.stream().mapToDouble(law -> ((Law.Uniform) law).low()).toArray(),
                    laws.stream().mapToDouble(law -> ((Law.Uniform) law).high()).toArray());
        }
        if (laws.stream().allMatch(Law.Exponential.class::isInstance)) {
            return new Goods.Exponential(
                    laws.stream()
                            .mapToDouble(law -> ((Law.Exponential) law).rate())
                            .toArray(),
                    false);
        }
        return new Goods.General(
                laws.stream().map(Law::marginal).toList(), laws.stream().anyMatch(DiscreteLaw.class::isInstance));
    }

    /** The number of goods. */
    public int m() {
        return laws.size();
    }

    /** The names that a values file gave the goods; empty if it gave none. */
    public List<String> names() {
        return names;
    }

    /** The expected sum of the values, an upper bound on any revenue. It may be infinite. */
    public double surplus() {
        Sum sum = Sum.create();
        laws.forEach(law -> sum.add(law.mean()));
        return sum.getAsDouble();
    }

    List<Law> laws() {
        return laws;
    }

    Goods goods() {
        return goods;
    }

    /** Whether all goods have the same distribution. */
    public boolean isIdentical() {
        return identical;
    }

    boolean hasAtoms() {
        return goods instanceof Goods.General general && general.atoms();
    }

    /** The b of values that are all uniform on [0,b]. */
    OptionalDouble uniformScale() {
        return identical && laws.getFirst() instanceof Law.Uniform(double low, double high) && low == 0
                ? OptionalDouble.of(high)
                : OptionalDouble.empty();
    }

    /** The values at a point of the unit cube, in a new array. */
    double[] at(double[] u) {
        double[] x = new double[u.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = goods.marginal(j).quantile(u[j]);
        }
        return x;
    }

    /** The form that {@link #parse} reads; a list of more than 32 different goods is shortened. */
    @Override
    public String toString() {
        if (label != null) {
            return label;
        }
        if (identical) {
            return laws.getFirst().spec();
        }
        if (m() > LONGEST_LIST_SHOWN) {
            return laws.get(0).spec() + "," + laws.get(1).spec() + ",...,"
                    + laws.getLast().spec();
        }
        return laws.stream().map(Law::spec).collect(Collectors.joining(","));
    }
}
