package org.revbound.internal.cli.options;

import org.revbound.Mechanism;
import picocli.CommandLine.Option;

/** How near a tie must be. */
public final class TieOption {
    @Option(
            names = "--tie-tolerance",
            paramLabel = "T",
            description =
                    "With discrete values, the buyer takes the dearest option whose utility is within T of the best. For a solver's menu, try 1e-6.")
    double tolerance;

    public Mechanism applied(Mechanism mechanism) {
        return mechanism.withTieTolerance(tolerance);
    }
}
