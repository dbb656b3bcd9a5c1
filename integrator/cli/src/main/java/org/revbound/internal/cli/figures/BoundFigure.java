package org.revbound.internal.cli.figures;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.revbound.Bound;
import org.revbound.RowRevenue;
import org.revbound.Values;
import org.revbound.internal.cli.output.Phrases;
import org.revbound.internal.cli.output.Row;

/** The bounds on the optimal revenue, as shares of the surplus, against the number of goods. */
public final class BoundFigure {
    private static final int WIDTH = 620;
    private static final int HEIGHT = 380;
    private static final int LONGEST_TITLE = 77;

    private BoundFigure() {}

    static Figure uniform() {
        return of(IntStream.of(1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 50, 100, 200, 500, 1000)
                .mapToObj(m -> Bound.of(Values.uniform(m)))
                .toList());
    }

    public static Figure of(List<Bound> bounds) {
        Map<String, ToDoubleFunction<Bound>> curves = new LinkedHashMap<>();
        curves.put("the paper's bound", bound -> bound.paperBound().orElse(Double.NaN));
        curves.put("score bound", Bound::scoreBound);
        curves.put("best known revenue", Bound::lowerBound);
        XYSeriesCollection lines = new XYSeriesCollection();
        curves.forEach((label, curve) -> {
            XYSeries line = new XYSeries(label);
            bounds.stream()
                    .filter(bound -> !Double.isNaN(curve.applyAsDouble(bound)))
                    .forEach(bound -> line.add(bound.m(), curve.applyAsDouble(bound) / bound.surplus()));
            lines.addSeries(line);
        });
        XYLineAndShapeRenderer renderer = Style.lines(curves.size(), true);
        renderer.setSeriesVisibleInLegend(0, !lines.getSeries(0).isEmpty());
        IntSummaryStatistics goods = bounds.stream().mapToInt(Bound::m).summaryStatistics();
        double lowest = bounds.stream()
                .mapToDouble(bound -> bound.surplus() > 0 ? bound.lowerBound() / bound.surplus() : 1)
                .min()
                .orElse(0);
        XYPlot plot = new XYPlot(
                lines,
                Style.counts("number of goods m", goods.getMin(), goods.getMax()),
                Style.linear("share of the surplus", Math.max(Math.floor(10 * lowest - 0.2) / 10, 0), 1.02, 0.1),
                renderer);
        return new Figure(
                "bounds",
                "How far from optimal",
                "No mechanism earns more than either bound, and the best one that we know earns the lowest curve. So the optimum lies in the"
                        + " gap under the score bound, which was derived for revbound and is not the paper's. All is divided by the surplus,"
                        + " the mean sum of the values.",
                WIDTH,
                HEIGHT,
                Style.grid(List.of(Style.chart(title(bounds.getLast()), plot, true)), 1, WIDTH, HEIGHT),
                bounds.stream()
                        .map(bound -> new Row()
                                .data("m", bound.m())
                                .data("surplus", bound.surplus())
                                .data("paperBound", bound.paperBound())
                                .data("scoreBound", bound.scoreBound())
                                .data("lowerBound", bound.lowerBound())
                                .data("mechanism", bound.mechanism()))
                        .toList());
    }

    private static String title(Bound bound) {
        return Phrases.shortened(
                bound.onRows().map(RowRevenue::samples).orElse(bound.values() + " values"), LONGEST_TITLE);
    }
}
