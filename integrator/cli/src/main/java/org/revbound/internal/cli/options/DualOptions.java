package org.revbound.internal.cli.options;

import java.util.OptionalInt;
import org.revbound.Dual;
import picocli.CommandLine.Option;

/** Which dual. */
public final class DualOptions {
    enum Name {
        PAPER,
        TRIVIAL,
        OPTIMAL
    }

    @Option(
            names = "--dual",
            paramLabel = "paper|trivial|optimal",
            description = "Theorem 4 or 5 (default), Figure 2a, or an optimal dual for two uniform goods.")
    Name name = Name.PAPER;

    @Option(names = "--scale", paramLabel = "C", description = "Multiplies the dual by C.")
    double scale = 1;

    public Dual dual() {
        Dual dual =
                switch (name) {
                    case PAPER -> Dual.paper();
                    case TRIVIAL -> Dual.trivial();
                    case OPTIMAL -> Dual.optimal();
                };
        return dual.scaled(scale);
    }

    public OptionalInt goods() {
        return name == Name.OPTIMAL ? OptionalInt.of(2) : OptionalInt.empty();
    }
}
