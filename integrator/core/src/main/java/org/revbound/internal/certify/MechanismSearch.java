package org.revbound.internal.certify;

import java.util.List;
import java.util.OptionalDouble;
import org.revbound.Certificate;
import org.revbound.Mechanism;
import org.revbound.internal.guard.UserFunction;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.law.Law;

/** Looks for a buyer who would lose by taking part, or gain by another's report. */
public final class MechanismSearch {
    public static final int MAX_GOODS = 100_000;

    static final String IC = "incentiveCompatible";
    static final String IR = "individuallyRational";
    static final String ALLOCATION = "allocationInRange";
    private static final int BISECTIONS = 40;

    private record Outcome(double[] report, double[] allocation, double payment) {
        double value(double[] x) {
            double value = 0;
            for (int j = 0; j < x.length; j++) {
                value += allocation[j] * x[j];
            }
            return value;
        }

        double distance(Outcome other) {
            double distance = Math.abs(payment - other.payment);
            for (int j = 0; j < report.length; j++) {
                distance += Math.abs(allocation[j] - other.allocation[j]) * (report[j] + other.report[j]);
            }
            return distance;
        }
    }

    private final List<Law> laws;
    private final String name;
    private final Mechanism.Function mechanism;
    private final double cost;

    /** {@code cost} is that of one outcome, in the units of {@link Kernel#cost}, if it is known. */
    public MechanismSearch(List<Law> laws, String name, Mechanism.Function mechanism, OptionalDouble cost) {
        this.laws = laws;
        this.name = name;
        this.mechanism = mechanism;
        this.cost = Math.max(cost.orElse(0), 20.0 * laws.size());
    }

    public Certificate run(Certificate.Search search) {
        return run(search, (int) Math.max(12, search.effort() * Math.clamp(2e7 / cost, 24, 2000)), BISECTIONS, 0);
    }

    /** A search of about so many outcomes that keeps off the very ends of the ranges, where a formula such as {@code x log x} has no value. */
    Certificate inside(Certificate.Search search, double outcomes) {
        int bisections = (int) Math.clamp(outcomes / 25, 4, BISECTIONS);
        return run(
                search, (int) Math.max(outcomes / (2 * bisections + 5), 1), bisections, Probes.MARGIN * Probes.MARGIN);
    }

    private Certificate run(Certificate.Search search, int points, int bisections, double lowest) {
        int m = laws.size();
        Findings findings = Probes.inParallel(search, 0, points, (index, random, found) -> {
            double[] u = Probes.point(index, m, random);
            Outcome truth = outcome(Probes.values(laws, u), found);
            // Reports nearby find a wrong slope, and those far off a wrong price.
            closeIn(bisections, truth, outcome(Probes.values(laws, Probes.near(u, random)), found), found);
            closeIn(
                    bisections,
                    truth,
                    outcome(Probes.values(laws, Probes.point(random.nextInt(1 << 20), m, random)), found),
                    found);
            for (double corner : new double[] {lowest, 1 - Probes.MARGIN}) {
                compare(truth, outcome(Probes.values(laws, Goods.filled(m, corner)), found), found);
            }
        });
        return findings.certificate(List.of(IC, IR, ALLOCATION), points);
    }

    /** Bisects towards where the outcome changes. A buyer there must be indifferent, so a small error in a price shows. */
    private void closeIn(int bisections, Outcome first, Outcome second, Findings findings) {
        Outcome a = first;
        Outcome b = second;
        compare(a, b, findings);
        for (int i = 0; i < bisections && a.distance(b) > 0; i++) {
            Outcome middle = outcome(between(a.report, b.report), findings);
            if (middle.distance(a) >= middle.distance(b)) {
                b = middle;
            } else {
                a = middle;
            }
            compare(a, b, findings);
        }
    }

    /** The midpoint; but a discrete good has no values in between, so it takes one end's. */
    private double[] between(double[] a, double[] b) {
        double[] middle = new double[a.length];
        boolean fromA = false;
        for (int j = 0; j < a.length; j++) {
            boolean discrete = laws.get(j).discrete();
            fromA ^= discrete && a[j] != b[j];
            middle[j] = !discrete ? (a[j] + b[j]) / 2 : fromA ? a[j] : b[j];
        }
        return middle;
    }

    private static void compare(Outcome a, Outcome b, Findings findings) {
        tempt(a, b, findings);
        tempt(b, a, findings);
    }

    private static void tempt(Outcome truth, Outcome lie, Findings findings) {
        double honest = truth.value(truth.report);
        double lying = lie.value(truth.report);
        double size = Math.abs(honest) + Math.abs(lying) + Math.abs(truth.payment) + Math.abs(lie.payment);
        findings.add(
                IC,
                (honest - truth.payment) - (lying - lie.payment),
                1e-9 * size,
                truth.report,
                Findings.NO_GOOD,
                lie.report);
    }

    private Outcome outcome(double[] x, Findings findings) {
        double[] allocation = new double[x.length];
        Outcome outcome = new Outcome(x, allocation, mechanism.outcome(x.clone(), allocation));
        double utility = outcome.value(x) - outcome.payment;
        if (!Double.isFinite(utility)) {
            throw UserFunction.notFinite(
                    "the mechanism " + name, Double.isFinite(outcome.payment) ? utility : outcome.payment, x);
        }
        findings.add(IR, utility, 1e-9 * Math.abs(outcome.payment), x, Findings.NO_GOOD);
        int worst = 0;
        for (int j = 1; j < x.length; j++) {
            worst = Math.abs(allocation[j] - 0.5) > Math.abs(allocation[worst] - 0.5) ? j : worst;
        }
        findings.add(ALLOCATION, Math.min(allocation[worst], 1 - allocation[worst]), 1e-12, x, worst);
        return outcome;
    }
}
