package org.revbound.internal.cli.options;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.Dual;
import org.revbound.Formula;
import org.revbound.InputException;
import org.revbound.internal.cli.command.FormulaText;
import org.revbound.internal.kernels.support.Lazy;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which dual. */
public final class DualOptions {
    enum Name {
        PAPER,
        TRIVIAL,
        OPTIMAL,
        SCORE
    }

    @Option(
            names = "--dual",
            paramLabel = "paper|trivial|optimal|score",
            description =
                    "Theorem 4 or 5 (default), Figure 2a, an optimal dual for two uniform goods, or the score dual for any continuous values.")
    @Nullable
    Name name;

    @Option(
            names = "--formula",
            paramLabel = "EXPR",
            description =
                    "A dual of your own: z_j / f for each good, such as '(m+1)/m * x'; @FILE reads it from a file.")
    @Nullable
    FormulaText formula;

    @Mixin
    ParameterOptions parameters = new ParameterOptions();

    @Option(names = "--scale", paramLabel = "C", description = "Multiplies the dual by C.")
    double scale = 1;

    @Mixin
    ShapeOption shapes = new ShapeOption();

    /** Kept, so that a formula's file is read once. */
    private final Lazy<List<Formula>> formulas = new Lazy<>(() ->
            parameters
                    .apply(Stream.ofNullable(formula)
                            .map(text -> text.parse("--formula"))
                            .toList())
                    .stream()
                    .flatMap(List::stream)
                    .toList());

    /** The dual, for a command that takes one value of each parameter. */
    public Dual dual() {
        List<Dual> all = atEachValue();
        if (all.size() > 1) {
            throw new InputException("this command takes one value of each --param");
        }
        return all.getFirst();
    }

    /** The dual at each value of a swept parameter. */
    public List<Dual> atEachValue() {
        if (name != null && formula != null) {
            throw new InputException("give only one of --dual and --formula");
        }
        if (name != Name.SCORE && shapes.given().length > 0) {
            throw new InputException("only the score dual has shapes; add --dual score");
        }
        Stream<Dual> duals = formulas.get().isEmpty()
                ? Stream.of(builtIn())
                : formulas.get().stream().map(Dual::of);
        return duals.map(dual -> dual.scaled(scale)).toList();
    }

    private Dual builtIn() {
        return switch (Objects.requireNonNullElse(name, Name.PAPER)) {
            case PAPER -> Dual.paper();
            case TRIVIAL -> Dual.trivial();
            case OPTIMAL -> Dual.optimal();
            case SCORE -> Dual.score(shapes.given());
        };
    }

    public ParameterOptions parameters() {
        return parameters;
    }

    public OptionalInt goods() {
        return formula != null
                ? formulas.get().getFirst().goods()
                : name == Name.OPTIMAL ? OptionalInt.of(2) : shapes.goods();
    }
}
