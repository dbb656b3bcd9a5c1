package org.revbound.internal.cli.options;

import java.util.OptionalInt;
import org.revbound.Dual;
import org.revbound.InputException;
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
    Name name = Name.PAPER;

    @Option(names = "--scale", paramLabel = "C", description = "Multiplies the dual by C.")
    double scale = 1;

    @Mixin
    ShapeOption shapes = new ShapeOption();

    public Dual dual() {
        if (name != Name.SCORE && shapes.given().length > 0) {
            throw new InputException("only the score dual has shapes; add --dual score");
        }
        Dual dual =
                switch (name) {
                    case PAPER -> Dual.paper();
                    case TRIVIAL -> Dual.trivial();
                    case OPTIMAL -> Dual.optimal();
                    case SCORE -> Dual.score(shapes.given());
                };
        return dual.scaled(scale);
    }

    public OptionalInt goods() {
        return name == Name.OPTIMAL ? OptionalInt.of(2) : shapes.goods();
    }
}
