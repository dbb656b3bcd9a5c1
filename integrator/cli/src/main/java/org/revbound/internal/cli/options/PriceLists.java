package org.revbound.internal.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.revbound.Mechanism;
import picocli.CommandLine.Option;

/** The mechanisms that are typed as a list of prices. */
public final class PriceLists {
    @Option(
            names = "--prices",
            paramLabel = "P",
            split = ",",
            description = "Sells the goods separately, each at its own price.")
    List<Double> byGood = new ArrayList<>();

    @Option(names = "--size-prices", paramLabel = "P", split = ",", description = "A price for each number of goods.")
    List<Double> bySize = new ArrayList<>();

    public Optional<Mechanism> separate() {
        return given(byGood).map(Mechanism::separatePrices);
    }

    public Optional<Mechanism> sizePrices() {
        return given(bySize).map(Mechanism::sizePrices);
    }

    private static Optional<double[]> given(List<Double> prices) {
        return prices.isEmpty()
                ? Optional.empty()
                : Optional.of(prices.stream().mapToDouble(price -> price).toArray());
    }
}
