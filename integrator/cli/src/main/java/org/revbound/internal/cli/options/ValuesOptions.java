package org.revbound.internal.cli.options;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.Validation;
import org.revbound.Values;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.kernels.support.Lists;
import org.revbound.internal.law.Families;
import org.revbound.internal.law.Specs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The buyer's values, and how many goods there are. */
public final class ValuesOptions {
    @Option(
            names = {"--m", "-m"},
            paramLabel = "LIST",
            description = "The number of goods: 100, 2,10,1000 or 1..100. At most 1e6.")
    @Nullable
    String m;

    @Option(
            names = "--values",
            paramLabel = "SPEC",
            description =
                    "One distribution for all goods, or one for each, comma-separated: ${COMPLETION-CANDIDATES}. exp(1)x10 repeats, and exp(2..1) spaces the rates evenly. Default: uniform.",
            completionCandidates = Forms.class)
    @Nullable
    String spec;

    @Option(
            names = "--values-file",
            paramLabel = "FILE",
            description = "A table with one good a row: rate, or low and high, or distribution and its parameters.")
    @Nullable
    Path file;

    @Option(
            names = "--samples",
            paramLabel = "FILE",
            description = "Observed values, a column for each good, taken as independent.")
    @Nullable
    Path samples;

    @Mixin
    SelectionOptions selections = new SelectionOptions();

    @Option(
            names = "--independent",
            description = "Trusts a revenue for independent goods even if the rows of --samples earn something else.")
    boolean independent;

    /** The forms of spec, which the help lists. */
    static final class Forms implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Families.forms().iterator();
        }
    }

    /** For all of the command's files, a menu's too. */
    public SelectionOptions selections() {
        return selections;
    }

    /** The values for each m. Without {@code --m}, the values or else {@code implied} must say how many goods there are. */
    public List<Values> list(Terminal terminal, OptionalInt implied) {
        return listOr(terminal, implied.stream().boxed().toList());
    }

    /** The values for each m, made when asked for. */
    public List<Values> listOr(Terminal terminal, List<Integer> byDefault) {
        Optional<Values> fixed = fixed(terminal);
        if (fixed.isPresent()) {
            return List.of(fixed.get());
        }
        List<Integer> goods = m == null ? byDefault : Counts.goods(m);
        if (goods.isEmpty()) {
            throw new InputException(
                    "say how many goods there are, with --m or with one distribution for each in --values");
        }
        return Lists.onDemand(goods.size(), index -> Values.parse(spec == null ? "uniform" : spec, goods.get(index)));
    }

    public Validation validation(Terminal terminal, boolean allUtilityForms) {
        return fixed(terminal)
                .map(values -> Validation.ofPaper(values, allUtilityForms))
                .orElseGet(() -> {
                    List<Integer> goods = m == null ? Validation.DEFAULT_GOODS : Counts.goods(m);
                    return spec == null
                            ? Validation.standard(goods, allUtilityForms)
                            : Validation.ofPaper(List.of(spec), goods, allUtilityForms);
                });
    }

    /** The values for each m and, if the user named none, for each of {@code specs}. */
    public List<Values> each(Terminal terminal, List<Integer> goodsByDefault, List<String> specs) {
        if (spec != null || file != null) {
            return listOr(terminal, goodsByDefault);
        }
        List<Integer> goods = m == null ? goodsByDefault : Counts.goods(m);
        return Lists.onDemand(
                goods.size() * specs.size(),
                index -> Values.parse(specs.get(index % specs.size()), goods.get(index / specs.size())));
    }

    /** Values that list their goods, and so fix m. */
    private Optional<Values> fixed(Terminal terminal) {
        if (Stream.of(spec, file, samples).filter(Objects::nonNull).count() > 1) {
            throw new InputException("give only one of --values, --values-file and --samples");
        }
        if (independent && samples == null) {
            throw new InputException("--independent goes only with --samples; other values are always independent");
        }
        selections.check();
        Optional<Values> values = samples != null
                ? Optional.of(Values.readSamples(
                                samples, selections.of("--samples").getFirst()))
                        .map(read -> independent ? read.assumingIndependence() : read)
                : file != null
                        ? Optional.of(
                                Values.read(file, selections.of("--values-file").getFirst()))
                        : Optional.ofNullable(spec)
                                .map(Values::parse)
                                .filter(parsed -> parsed.m() > 1 || Specs.endsWithRepeat(String.valueOf(spec)));
        if (values.isPresent()
                && m != null
                && !Counts.goods(m).equals(List.of(values.get().m()))) {
            throw new InputException((file != null ? file : samples != null ? samples : "--values") + " lists "
                    + values.get().m() + " goods, but --m is " + m + "; drop --m");
        }
        values.ifPresent(read -> read.notes().forEach(terminal::note));
        return values;
    }
}
