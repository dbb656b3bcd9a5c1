package org.revbound.internal.cli.figures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.revbound.Dual;
import org.revbound.Values;
import org.revbound.internal.cli.output.Row;

/** Figure 2: how three duals for two uniform goods share the divergence of 3 between their derivatives. */
final class DualFigure {
    /** A multiple of 3, so that the borders at thirds fall between cells. */
    private static final int CELLS = 240;

    private static final int CSV_EVERY = 4;
    private static final int PANEL = 236;
    private static final int LEGEND = 64;
    private static final double STEP = 1e-7;

    /** Five stops of the viridis colour map, in 60 shades. */
    private record Shades() implements PaintScale {
        private static final int[] STOPS = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

        @Override
        public double getLowerBound() {
            return 0;
        }

        @Override
        public double getUpperBound() {
            return 3;
        }

        @Override
        public Paint getPaint(double value) {
            double at = Math.clamp(Math.rint(value * 20) / 15, 0, 4);
            int stop = Math.min((int) at, 3);
            IntToDoubleFunction channel = shift ->
                    ((STOPS[stop] >> shift) & 255) * (stop + 1 - at) + ((STOPS[stop + 1] >> shift) & 255) * (at - stop);
            return new Color(
                    (int) channel.applyAsDouble(16), (int) channel.applyAsDouble(8), (int) channel.applyAsDouble(0));
        }
    }

    private DualFigure() {}

    static Figure draw() {
        List<Dual> duals = List.of(Dual.trivial(), Dual.optimal(), Dual.paper());
        List<String> titles = List.of("(a) trivial", "(b) optimal", "(c) Theorem 4");
        List<JFreeChart> panels = new ArrayList<>();
        List<Row> data = new ArrayList<>();
        for (int good = 0; good < 2; good++) {
            for (int d = 0; d < duals.size(); d++) {
                double[][] slopes = derivatives(duals.get(d), good, data);
                panels.add(panel(titles.get(d) + (good == 0 ? ": ∂z₁/∂x₁" : ": ∂z₂/∂x₂"), slopes));
            }
        }
        Consumer<Graphics2D> painter = Style.grid(panels, 3, PANEL, PANEL).andThen(DualFigure::drawLegend);
        return new Figure(
                "figure2",
                "Figure 2. Three duals for two uniform goods",
                "The derivatives of the trivial dual, of an optimal one and of Theorem 4's. The top row is the first good's and the bottom row the second's; brighter is steeper. Their sum never exceeds 3, which is the constraint (10), and a dual that stays flat for longer gives a tighter bound. The optimal dual was derived for revbound and may differ from the paper's picture.",
                3 * PANEL + LEGEND,
                2 * PANEL,
                painter,
                data);
    }

    private static double[][] derivatives(Dual dual, int good, List<Row> data) {
        Dual.Function function = dual.function(Values.uniform(2));
        double[][] slopes = new double[CELLS][CELLS];
        double[] before = new double[2];
        double[] after = new double[2];
        for (int row = 0; row < CELLS; row++) {
            for (int column = 0; column < CELLS; column++) {
                double[] x = {(column + 0.5) / CELLS, (row + 0.5) / CELLS};
                double[] moved = x.clone();
                moved[good] += STEP;
                function.evaluate(x, before);
                function.evaluate(moved, after);
                slopes[row][column] = Math.rint(1e5 * (after[good] - before[good]) / STEP) / 1e5;
                if (row % CSV_EVERY == 1 && column % CSV_EVERY == 1) {
                    data.add(new Row()
                            .data("dual", dual.name())
                            .data("good", good + 1)
                            .data("x1", x[0])
                            .data("x2", x[1])
                            .data("derivative", slopes[row][column]));
                }
            }
        }
        return slopes;
    }

    /** Draws each run of cells of one shade as a box. Boxes reach under those drawn after them, so that no seam shows. */
    private static JFreeChart panel(String title, double[][] slopes) {
        XYPlot plot = new XYPlot(
                null, Style.linear("x₁", 0, 1, 0.5), Style.linear("x₂", 0, 1, 0.5), new XYLineAndShapeRenderer());
        List<Paint> below = List.of();
        for (int row = 0; row < CELLS; row++) {
            List<Paint> shades =
                    Arrays.stream(slopes[row]).mapToObj(new Shades()::getPaint).toList();
            int start = 0;
            for (int end = 1; end <= CELLS && !shades.equals(below); end++) {
                if (end == CELLS || !shades.get(end).equals(shades.get(start))) {
                    plot.addAnnotation(
                            new XYBoxAnnotation(
                                    (double) start / CELLS,
                                    (double) row / CELLS,
                                    Math.min(1, (end + 0.6) / CELLS),
                                    1,
                                    null,
                                    null,
                                    shades.get(start)),
                            false);
                    start = end;
                }
            }
            below = shades;
        }
        return Style.chart(title, plot, false);
    }

    private static void drawLegend(Graphics2D graphics) {
        PaintScaleLegend legend = new PaintScaleLegend(new Shades(), Style.linear("derivative", 0, 3, 0.5));
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setStripWidth(12);
        legend.setSubdivisionCount(60);
        legend.setBackgroundPaint(Color.WHITE);
        legend.draw(graphics, new Rectangle2D.Double(3 * PANEL, 24, LEGEND - 4, 2 * PANEL - 66));
    }
}
