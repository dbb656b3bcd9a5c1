package org.revbound.internal.bench;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.revbound.Engine;
import org.revbound.Estimate;
import org.revbound.Integrator;
import org.revbound.Method;
import org.revbound.Problem;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Row;

/** How long one thread takes to reach a relative half-width of 1e-6. A figure marked ~ is extrapolated. */
record TimeToTolerance(Optional<PythonPeer> scipy, boolean quick) {
    private static final double TOLERANCE = 1e-6;

    Row measure(Workload workload, int m) {
        Problem problem = workload.problem(m);
        Integrator direct =
                Integrator.create().withEngine(Engine.VECTOR).withThreads(1).withMethod(Method.DIRECT);
        Integrator smooth = direct.withMethod(Method.SMOOTH);
        // Many replicates, since the ratio of two standard errors is noisy. This also warms both up.
        UnaryOperator<Integrator> fixed =
                integrator -> integrator.withThreads(2).withPoints(1 << 14).withReplicates(quick ? 24 : 128);
        double gain = fixed.apply(direct).integrate(problem).stdError()
                / fixed.apply(smooth).integrate(problem).stdError();
        Estimate reached = smooth.withRelativeTolerance(TOLERANCE).integrate(problem);
        double smoothSeconds =
                reached.execution().seconds() + reached.execution().setupSeconds();
        // At these m the direct method's error falls at the Monte Carlo rate. SciPy's points are as good, so it needs
        // as many.
        Estimate sample = direct.withReplicates(64)
                .withPoints(Long.highestOneBit((quick ? 1L << 24 : 1L << 28) / m))
                .integrate(problem);
        double growth = Math.pow(
                reached.halfWidth() / reached.stdError() * sample.stdError() / (TOLERANCE * sample.estimate()), 2);
        double directSeconds = growth * sample.execution().seconds();
        Optional<Double> scipySeconds = scipy.map(peer -> growth
                * (double) sample.points()
                * sample.replicates()
                * m
                / peer.measure(Contender.SCIPY, workload, m, quick ? 0.2 : 1).rate());
        return new Row()
                .shown("integrand", workload.label())
                .shown("m", m)
                .shown("error gain", Rounded.digits(gain, 3))
                .shown("smooth s", Rounded.digits(smoothSeconds, 3))
                .shown("direct s", "~" + Rounded.digits(directSeconds, 3))
                .shown(
                        "scipy s",
                        scipySeconds.map(s -> "~" + Rounded.digits(s, 3)).orElse(""))
                .shown("x direct", "~" + Rounded.digits(directSeconds / smoothSeconds, 3))
                .shown(
                        "x scipy",
                        scipySeconds
                                .map(s -> "~" + Rounded.digits(s / smoothSeconds, 3))
                                .orElse(""));
    }
}
