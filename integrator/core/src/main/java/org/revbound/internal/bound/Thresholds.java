package org.revbound.internal.bound;

/** Integrates {@code worth - drain * T} over a row of panels from the top down, and stops at each root to look at the total so far. */
final class Thresholds implements Good.Gain {
    /** The total is flat at a root, so these steps leave next to nothing of its error. */
    private static final int ROOT_STEPS = 6;

    private final Good.Rule rule;
    private final double negligible;
    private final double[] scores;
    private final double[] logScores;
    private final double[] worths;
    private final double[] drains;
    private final double[] values = new double[Panel.NODES];
    private double total;
    private double best;

    /** No root is sought between values that are {@code negligible}: far in a tail they are noise. */
    Thresholds(int panels, Good.Rule rule, double negligible) {
        this.negligible = negligible;
        this.rule = rule;
        this.scores = new double[panels * Panel.NODES];
        this.logScores = new double[scores.length];
        this.worths = new double[scores.length];
        this.drains = new double[scores.length];
    }

    /** The worth and the drain are for a panel from -1 to 1. */
    void set(int node, double logScore, double worth, double drain) {
        logScores[node] = logScore;
        scores[node] = Math.exp(logScore);
        worths[node] = worth;
        drains[node] = drain;
    }

    @Override
    public double given(Good.Rest rest) {
        total = 0;
        best = 0;
        for (int at = scores.length - Panel.NODES; at >= 0; at -= Panel.NODES) {
            double integral = 0;
            int positive = 0;
            int negative = 0;
            for (int i = 0; i < Panel.NODES; i++) {
                values[i] = worths[at + i] - drains[at + i] * rest.ratioAt(scores[at + i], logScores[at + i]);
                integral += Panel.WEIGHTS[i] * values[i];
                positive += values[i] > negligible ? 1 : 0;
                negative += values[i] < -negligible ? 1 : 0;
            }
            if (positive == 0 || negative == 0) {
                add(integral);
            } else {
                addBetweenRoots();
            }
        }
        return best;
    }

    private void add(double integral) {
        total += rule == Good.Rule.POSITIVE ? Math.max(integral, 0) : integral;
        best = Math.max(best, total);
    }

    private void addBetweenRoots() {
        Panel panel = Panel.through(values, -1, 1);
        Panel area = panel.antiderivative();
        double before = area.at(1);
        for (int i = Panel.DEGREE; i > 0; i--) {
            if ((values[i] > 0) != (values[i - 1] > 0)) {
                double here = area.at(root(panel, Panel.PLACES[i - 1], values[i - 1], Panel.PLACES[i], values[i]));
                add(before - here);
                before = here;
            }
        }
        add(before - area.at(-1));
    }

    /** By the Illinois method. */
    private static double root(Panel panel, double left, double atLeft, double right, double atRight) {
        double kept = left;
        double atKept = atLeft;
        double last = right;
        double atLast = atRight;
        for (int step = 0; step < ROOT_STEPS && atLast != atKept; step++) {
            double next = last - atLast * (last - kept) / (atLast - atKept);
            double atNext = panel.at(next);
            boolean crossed = (atNext > 0) != (atLast > 0);
            kept = crossed ? last : kept;
            atKept = crossed ? atLast : atKept / 2;
            last = next;
            atLast = atNext;
        }
        return last;
    }
}
