package org.revbound.internal.cli.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.revbound.Dual;
import org.revbound.Estimate;
import org.revbound.Integrator;
import org.revbound.Mechanism;
import org.revbound.Problem;
import org.revbound.Values;
import org.revbound.internal.cli.output.Row;

/** Figures 1 and 3: approximation ratios as closed-form curves, with integrated points on them. */
record RatioFigures(Integrator integrator) {
    private static final int MAX_GOODS = 100;
    private static final Set<Integer> INTEGRATED = Set.of(1, 2, 3, 5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100);
    private static final int WIDTH = 620;
    private static final int HEIGHT = 380;

    private record Curve(String label, Mechanism mechanism) {}

    Figure uniform() {
        return figure(
                "figure1",
                "Figure 1. Uniform values",
                "The bound of Theorem 4 over the revenue of selling separately (22) and of the bundle (23). A ratio of 1 would prove a mechanism optimal. Selling separately may lose up to half of the optimum, while the bundle comes ever nearer to it as m grows.",
                "uniform",
                List.of(new Curve("separate", Mechanism.separate()), new Curve("bundle", Mechanism.bundle())),
                2,
                "2",
                0.2);
    }

    Figure exponential() {
        return figure(
                "figure3",
                "Figure 3. Exponential values",
                "The bound of Theorem 5 over the revenue of selling separately (27), which is the same for all rates. The ratio stays below e, so selling separately earns at least 1/e of the optimum.",
                "exp",
                List.of(new Curve("separate", Mechanism.separate())),
                Math.E,
                "e",
                0.25);
    }

    private Figure figure(
            String name,
            String title,
            String caption,
            String spec,
            List<Curve> curves,
            double limit,
            String limitName,
            double tick) {
        List<Row> data = new ArrayList<>();
        XYSeriesCollection lines = new XYSeriesCollection();
        YIntervalSeriesCollection points = new YIntervalSeriesCollection();
        for (Curve curve : curves) {
            XYSeries line = new XYSeries(curve.label + ", closed form");
            YIntervalSeries integrated = new YIntervalSeries(curve.label + ", integrated");
            for (int m = 1; m <= MAX_GOODS; m++) {
                data.add(addPoint(curve, Values.parse(spec, m), line, integrated));
            }
            lines.addSeries(line);
            points.addSeries(integrated);
        }
        XYPlot plot = new XYPlot(
                lines,
                Style.linear("number of goods m", 0, MAX_GOODS + 2, 20),
                Style.linear("upper bound / revenue", 1 - tick / 3, limit + tick / 2, tick),
                Style.lines(curves.size(), false));
        plot.setDataset(1, points);
        plot.setRenderer(1, Style.errorBars(curves.size()));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        ValueMarker marker = new ValueMarker(
                limit,
                Color.DARK_GRAY,
                new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, new float[] {4, 3}, 0));
        marker.setLabel("  limit " + limitName);
        marker.setLabelFont(Style.SMALL);
        marker.setLabelBackgroundColor(Color.WHITE);
        marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
        marker.setLabelTextAnchor(TextAnchor.BOTTOM_LEFT);
        plot.addRangeMarker(marker);
        return new Figure(
                name,
                title,
                caption
                        + " Each point divides two direct integrals; its bar spans the ratios of the ends of their intervals.",
                WIDTH,
                HEIGHT,
                Style.grid(List.of(Style.chart(null, plot, true)), 1, WIDTH, HEIGHT),
                data);
    }

    private Row addPoint(Curve curve, Values values, XYSeries line, YIntervalSeries integrated) {
        Problem bound = Problem.dual(values, Dual.paper());
        Problem revenue = Problem.revenue(values, curve.mechanism);
        double exact = bound.exact().orElseThrow() / revenue.exact().orElseThrow();
        line.add(values.m(), exact);
        Row row = new Row()
                .data("mechanism", curve.label)
                .data("m", values.m())
                .data("exact", exact)
                .data("estimate", null)
                .data("ciLow", null)
                .data("ciHigh", null);
        if (!INTEGRATED.contains(values.m())) {
            return row;
        }
        Estimate above = integrator.integrate(bound);
        Estimate below = integrator.integrate(revenue);
        double ratio = above.estimate() / below.estimate();
        double low = above.ciLow() / below.ciHigh();
        double high = above.ciHigh() / Math.max(below.ciLow(), 1e-9);
        integrated.add(values.m(), ratio, low, high);
        return row.data("estimate", ratio).data("ciLow", low).data("ciHigh", high);
    }
}
