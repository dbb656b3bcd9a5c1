package org.revbound.internal.cli.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.revbound.Dual;
import org.revbound.Integration;
import org.revbound.Integrator;
import org.revbound.Mechanism;
import org.revbound.Method;
import org.revbound.Problem;
import org.revbound.Sampler;
import org.revbound.Values;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.Rows;

/** The true error against the number of points, for Sobol and random sampling. */
record ConvergenceFigure(Integrator integrator) {
    private static final int REPLICATES = 24;
    private static final int WIDTH = 380;
    private static final int HEIGHT = 340;

    Figure draw() {
        List<Row> data = new ArrayList<>();
        List<JFreeChart> panels = List.of(
                panel("Theorem 4's dual, m = 10", Problem.dual(Values.uniform(10), Dual.paper()), false, data),
                panel("Uniform bundle, m = 100", Problem.revenue(Values.uniform(100), Mechanism.bundle()), true, data));
        return new Figure(
                "convergence",
                "Error against points",
                "The root mean square of one replicate's relative error from the closed form, over " + REPLICATES
                        + " replicates. The thin lines show the slopes of Monte Carlo, 1/√n, and of quasi-Monte Carlo at its best, 1/n. On a step in the sum of many values, Sobol points gain little until the integrand is smoothed.",
                2 * WIDTH,
                HEIGHT,
                Style.grid(panels, 2, WIDTH, HEIGHT),
                data);
    }

    private JFreeChart panel(String title, Problem problem, boolean smooth, List<Row> data) {
        XYSeriesCollection curves = new XYSeriesCollection();
        curves.addSeries(curve("random", problem, Sampler.RANDOM, Method.DIRECT, data));
        curves.addSeries(curve("Sobol", problem, Sampler.SOBOL, Method.DIRECT, data));
        if (smooth) {
            curves.addSeries(curve("Sobol, smoothed", problem, Sampler.SOBOL, Method.SMOOTH, data));
        }
        XYLineAndShapeRenderer renderer = Style.lines(curves.getSeriesCount(), true);
        XYPlot plot = new XYPlot(
                curves, Style.logarithmic("points n", 2, 2), Style.logarithmic("relative error", 10, 1), renderer);
        plot.getRangeAxis().setRange(1e-6, 1e-1);
        plot.getDomainAxis().setRange(48, 1 << 18);
        addGuide(plot, 2.5 * curves.getYValue(0, 0), 0.5, "1/√n");
        addGuide(plot, 0.3 * curves.getYValue(curves.getSeriesCount() - 1, 0), 1, "1/n");
        return Style.chart(title, plot, true);
    }

    /** A line that falls as a power of the points, from the first of them to the last or to the bottom. */
    private static void addGuide(XYPlot plot, double start, double power, String label) {
        double end = Math.min(1 << 16, 64 * Math.pow(start / 2e-6, 1 / power));
        double error = start * Math.pow(64 / end, power);
        plot.addAnnotation(new XYLineAnnotation(64, start, end, error, new BasicStroke(0.6f), Color.GRAY));
        XYTextAnnotation text = new XYTextAnnotation(" " + label, end, error);
        text.setFont(Style.SMALL);
        text.setTextAnchor(TextAnchor.CENTER_LEFT);
        plot.addAnnotation(text);
    }

    private XYSeries curve(String label, Problem problem, Sampler sampler, Method method, List<Row> data) {
        XYSeries series = new XYSeries(label);
        double exact = problem.exact().orElseThrow();
        double[] sums = new double[REPLICATES];
        try (Integration integration = integrator
                .withSampler(sampler)
                .withMethod(method)
                .withReplicates(REPLICATES)
                .open(problem)) {
            for (long from = 0, to = 1 << 6; to <= 1 << 16; from = to, to *= 2) {
                double squares = 0;
                for (int r = 0; r < REPLICATES; r++) {
                    sums[r] += integration.sum(r, from, to).orElseThrow().doubleValue();
                    squares += Math.pow(sums[r] / (double) to / exact - 1, 2);
                }
                double error = Math.sqrt(squares / REPLICATES);
                series.add((double) to, error);
                data.add(new Row()
                        .data("quantity", problem.quantity())
                        .data("m", problem.m())
                        .data("sampler", Rows.lower(sampler))
                        .data("method", Rows.lower(method))
                        .data("points", to)
                        .data("relativeError", error));
            }
        }
        return series;
    }
}
