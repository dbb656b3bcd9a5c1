package org.revbound;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.revbound.internal.facade.Facade;
import org.revbound.internal.input.Limits;
import org.revbound.internal.law.Families;
import org.revbound.internal.law.Specs;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.table.SamplesFile;
import org.revbound.internal.table.ValuesFile;

/** The buyer's independent values for m goods. */
public final class Values extends Facade<NamedGoods> {
    public static final int MAX_GOODS = Limits.GOODS;

    private final NamedGoods goods;

    private final List<String> notes;

    private Values(NamedGoods goods) {
        this(goods, List.of());
    }

    private Values(ValuesFile file) {
        this(NamedGoods.of(file), file.notes());
    }

    private Values(NamedGoods goods, List<String> notes) {
        super(goods);
        this.notes = notes;
        this.goods = goods;
    }

    /** m goods, each uniform on [0,1]. */
    public static Values uniform(int m) {
        return identical(Distribution.uniform(0, 1), m);
    }

    /** One exponential good for each rate, in any order. */
    public static Values exponential(double... rates) {
        return new Values(NamedGoods.of(
                Arrays.stream(rates).mapToObj(Families::exponential).toList(), List.of()));
    }

    public static Values identical(Distribution distribution, int m) {
        return new Values(NamedGoods.identical(distribution.law(), m));
    }

    public static Values of(List<Distribution> goods) {
        return new Values(NamedGoods.of(goods.stream().map(Distribution::law).toList(), List.of()));
    }

    /** Reads a comma-separated list with one distribution for each good. {@code exp(1)x10} stands for ten goods. */
    public static Values parse(String specs) {
        return parse(specs, Specs.count(specs));
    }

    /**
     * Reads one distribution for all m goods, a comma-separated list with one for each, or {@code exp(first..last)} for evenly
     * spaced rates.
     */
    public static Values parse(String specs, int m) {
        return new Values(NamedGoods.parse(specs, m));
    }

    /**
     * Reads a table with one good a row: {@code rate}, or {@code low} and {@code high}, or {@code distribution} with any parameters
     * beside it. It may be text, .xlsx, .npz or JSON, and the path {@code -} is standard input.
     */
    public static Values read(Path file) {
        return read(file, Selection.automatic());
    }

    /** The same from a chosen sheet, or from chosen columns: the distribution, its parameters, and perhaps the goods' names. */
    public static Values read(Path file, Selection selection) {
        return new Values(ValuesFile.read(file, selection));
    }

    /** Reads up to 10^6 rows of observed values, a column for each good, as independent empirical distributions. See {@link #notes}. */
    public static Values readSamples(Path file) {
        return readSamples(file, Selection.automatic());
    }

    /** The same from a chosen sheet, or from chosen columns, which are the goods in their order. */
    public static Values readSamples(Path file, Selection selection) {
        return new Values(SamplesFile.read(file, selection));
    }

    /**
     * The same values, with your word that the goods are independent. A revenue is then trusted even if the mechanism earns
     * something else on the rows of the samples.
     */
    public Values assumingIndependence() {
        return new Values(goods.declaredIndependent(), notes);
    }

    /** How a file was read, and a warning if its samples are correlated; empty for values that come from no file. */
    public List<String> notes() {
        return notes;
    }

    /** The number of goods. */
    public int m() {
        return goods.m();
    }

    /** The names that a values file gave the goods; empty if it gave none. */
    public List<String> names() {
        return goods.names();
    }

    /** The expected sum of the values, an upper bound on any revenue. It may be infinite. */
    public double surplus() {
        return goods.surplus();
    }

    /** Whether all goods have the same distribution. */
    public boolean isIdentical() {
        return goods.isIdentical();
    }

    /** The form that {@link #parse} reads; a list of more than 32 different goods is shortened. */
    @Override
    public String toString() {
        return goods.toString();
    }
}
