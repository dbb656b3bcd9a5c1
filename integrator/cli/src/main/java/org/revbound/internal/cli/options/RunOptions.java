package org.revbound.internal.cli.options;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.revbound.Integrator;
import org.revbound.Method;
import org.revbound.Sampler;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.input.Numbers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to integrate, and when to stop. */
public final class RunOptions {
    @Option(
            names = "--points",
            paramLabel = "N",
            description =
                    "Points in each replicate: 2^20, 1048576 or 1e6 (rounded up). With a tolerance or time limit, the number to start from.")
    @Nullable
    String points;

    @Option(names = "--replicates", paramLabel = "R", description = "Independent randomizations. Default: 16.")
    @Nullable
    Integer replicates;

    @Option(
            names = "--rel-tol",
            paramLabel = "E",
            description = "Doubles the points until the half-width is at most E times the estimate. Default: 1e-4.")
    @Nullable
    Double relativeTolerance;

    @Option(
            names = "--abs-tol",
            paramLabel = "E",
            description = "Doubles the points until the half-width is at most E.")
    @Nullable
    Double absoluteTolerance;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stops doubling after this time, for each integral.")
    @Nullable
    Double timeLimit;

    @Option(names = "--confidence", paramLabel = "C", description = "Such as 0.95 or 95. Default: 0.99.")
    @Nullable
    String confidence;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    @Nullable
    Long seed;

    @Option(
            names = "--method",
            paramLabel = "auto|direct|smooth",
            description = "smooth changes variables to cut the error. Default: auto, but direct for validate.")
    Method method = Method.AUTO;

    @Option(
            names = "--sampler",
            paramLabel = "sobol|random",
            description = "random is plain Monte Carlo. Default: sobol.")
    Sampler sampler = Sampler.SOBOL;

    @Mixin
    HardwareOptions hardware = new HardwareOptions();

    public Integrator integrator(Terminal terminal) {
        Integrator integrator =
                hardware.integrator().withMethod(method).withSampler(sampler).withMonitor(terminal);
        integrator = points == null ? integrator : integrator.withPoints(Counts.points(points, terminal));
        integrator = replicates == null ? integrator : integrator.withReplicates(replicates);
        integrator = relativeTolerance == null ? integrator : integrator.withRelativeTolerance(relativeTolerance);
        integrator = absoluteTolerance == null ? integrator : integrator.withAbsoluteTolerance(absoluteTolerance);
        integrator = confidence == null ? integrator : integrator.withConfidence(share(confidence));
        integrator = seed == null ? integrator : integrator.withSeed(seed);
        return timeLimit == null
                ? integrator
                : integrator.withTimeLimit(
                        Duration.ofNanos((long) (1e9 * Numbers.inRange("--time-limit", timeLimit, 1e-3, 1e9))));
    }

    /** No confidence is below one half, so a number from 50 on is a percentage. */
    private static double share(String text) {
        double number = Numbers.parse(text.replaceFirst("%$", ""));
        return text.endsWith("%") || (number >= 50 && number < 100)
                ? BigDecimal.valueOf(number).movePointLeft(2).doubleValue()
                : number;
    }

    public boolean hasTimeLimit() {
        return timeLimit != null;
    }
}
