package org.revbound.internal.cli.options;

import org.revbound.Comparison;
import org.revbound.Estimate;
import org.revbound.InputException;
import org.revbound.Mechanism;
import org.revbound.Values;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.facade.Facades;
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

    public void explain(Values values, Terminal terminal) {
        if (tolerance > 0 && !Facades.inside(values).goods().hasAtoms()) {
            terminal.note("--tie-tolerance changes nothing, since continuous values have no ties");
        }
    }

    public void explain(Comparison comparison, Terminal terminal) {
        for (Comparison.Entry entry : comparison.ranking()) {
            Estimate revenue = entry.revenue();
            if (tolerance > 0 && revenue.trusted() && revenue.ciLow() > comparison.upperBound()) {
                terminal.note(
                        entry.mechanism() + " earns more than the upper bound at m = " + revenue.m()
                                + ", since --tie-tolerance lets buyers pay more than they should; the bound is for buyers who do not");
            }
        }
    }

    void refuseForFormula() {
        if (tolerance > 0) {
            throw new InputException("--tie-tolerance is for menus and prices, not for a formula");
        }
    }
}
