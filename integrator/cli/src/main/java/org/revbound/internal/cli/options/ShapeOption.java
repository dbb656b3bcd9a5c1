package org.revbound.internal.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import picocli.CommandLine.Option;

/** The shapes of the score bound. */
public final class ShapeOption {
    @Option(
            names = "--shape",
            paramLabel = "K",
            split = ",",
            description = "The score bound's shape for all goods, or one for each. Default: searched for.")
    List<Double> shapes = new ArrayList<>();

    public double[] given() {
        return shapes.stream().mapToDouble(shape -> shape).toArray();
    }

    /** The number of goods, if the shapes tell it. */
    public OptionalInt goods() {
        return shapes.size() > 1 ? OptionalInt.of(shapes.size()) : OptionalInt.empty();
    }
}
