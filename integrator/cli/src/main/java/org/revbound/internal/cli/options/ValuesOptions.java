package org.revbound.internal.cli.options;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.Validation;
import org.revbound.Values;
import picocli.CommandLine.Option;

/** The buyer's values, and how many goods there are. */
public final class ValuesOptions {
    @Option(
            names = "--m",
            paramLabel = "LIST",
            description = "The number of goods: 100, 2,10,1000 or 1..100. At most 1e6.")
    @Nullable
    String m;

    @Option(
            names = "--values",
            paramLabel = "SPEC",
            description =
                    "One distribution for all goods, or one for each, comma-separated: uniform (default), uniform(a,b), exp, exp(rate), "
                            + "beta(a,b), lognormal(mu,sigma), lomax(alpha), discrete(value:probability,...). exp(2..1) spaces the rates evenly.")
    @Nullable
    String spec;

    @Option(
            names = "--values-file",
            paramLabel = "FILE",
            description = "A table with one good a row: rate, or low and high, or distribution.")
    @Nullable
    Path file;

    /** The values for each m. Without {@code --m}, the values or else {@code implied} must say how many goods there are. */
    public List<Values> list(OptionalInt implied) {
        return listOr(implied.stream().boxed().toList());
    }

    /** The values for each m, made when asked for. */
    public List<Values> listOr(List<Integer> byDefault) {
        Optional<Values> fixed = fixed();
        if (fixed.isPresent()) {
            return List.of(fixed.get());
        }
        List<Integer> goods = m == null ? byDefault : Counts.goods(m);
        if (goods.isEmpty()) {
            throw new InputException(
                    "say how many goods there are, with --m or with one distribution for each in --values");
        }
        return new AbstractList<>() {
            @Override
            public Values get(int index) {
                return Values.parse(spec == null ? "uniform" : spec, goods.get(index));
            }

            @Override
            public int size() {
                return goods.size();
            }
        };
    }

    public Validation validation(boolean allUtilityForms) {
        return fixed().map(values -> Validation.ofPaper(values, allUtilityForms))
                .orElseGet(() -> Validation.ofPaper(
                        spec == null ? Validation.DEFAULT_VALUES : List.of(spec),
                        m == null ? Validation.DEFAULT_GOODS : Counts.goods(m),
                        allUtilityForms));
    }

    /** Values that list their goods, and so fix m. */
    private Optional<Values> fixed() {
        if (spec != null && file != null) {
            throw new InputException("give --values or --values-file, not both");
        }
        Optional<Values> values = file != null
                ? Optional.of(Values.read(file))
                : Optional.ofNullable(spec).map(Values::parse).filter(parsed -> parsed.m() > 1);
        if (values.isPresent()
                && m != null
                && !Counts.goods(m).equals(List.of(values.get().m()))) {
            throw new InputException((file != null ? file : "--values") + " lists "
                    + values.get().m() + " goods, but --m is " + m + "; drop --m");
        }
        return values;
    }
}
