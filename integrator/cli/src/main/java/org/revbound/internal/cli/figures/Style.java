package org.revbound.internal.cli.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;

/** The look that all figures share. */
public final class Style {
    /** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
    public static final List<Color> COLOURS = List.of(
            new Color(0x0072B2),
            new Color(0xD55E00),
            new Color(0x009E73),
            new Color(0xCC79A7),
            new Color(0xE69F00),
            new Color(0x56B4E9));

    /** With the markers, these tell series apart in black and white. */
    private static final float[][] DASHES = {{1, 0}, {6, 3}, {1.5f, 2.5f}, {7, 2.5f, 1.5f, 2.5f}, {3, 3}, {12, 3}};

    private static final List<Shape> MARKERS = List.of(
            new Ellipse2D.Double(-2.4, -2.4, 4.8, 4.8),
            ShapeUtils.createUpTriangle(2.8f),
            new Rectangle2D.Double(-2.1, -2.1, 4.2, 4.2),
            ShapeUtils.createDiamond(3),
            ShapeUtils.createDownTriangle(2.8f),
            ShapeUtils.createDiagonalCross(2.2f, 0.4f));

    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Font SMALL = TEXT.deriveFont(11f);

    private Style() {}

    /** Refuses early where the JDK cannot draw text, as on a bare server. */
    public static void requireFonts() {
        try {
            TEXT.getStringBounds("m", new FontRenderContext(null, true, true));
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new InputException(
                    "drawing needs fontconfig and a font; on Debian, install fontconfig and fonts-dejavu-core", e);
        }
    }

    static NumberAxis linear(String label, double low, double high, double tick) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(low, high);
        axis.setTickUnit(new NumberTickUnit(tick));
        return plain(axis);
    }

    /** Each series gets a colour, a dash and a marker of its own. */
    public static XYLineAndShapeRenderer lines(int count, boolean markers) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, markers);
        distinguish(renderer, count);
        return renderer;
    }

    private static void distinguish(XYLineAndShapeRenderer renderer, int count) {
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
        for (int i = 0; i < count; i++) {
            int look = i % COLOURS.size();
            renderer.setSeriesPaint(i, COLOURS.get(look));
            renderer.setSeriesShape(i, MARKERS.get(look));
            renderer.setSeriesStroke(
                    i,
                    look == 0
                            ? new BasicStroke(1.3f)
                            : new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, DASHES[look], 0));
        }
    }

    static XYErrorRenderer errorBars(int count) {
        XYErrorRenderer renderer = new XYErrorRenderer();
        distinguish(renderer, count);
        renderer.setDrawXError(false);
        renderer.setCapLength(7);
        renderer.setErrorPaint(Color.BLACK);
        renderer.setErrorStroke(new BasicStroke(0.7f));
        return renderer;
    }

    /** An axis that takes the range of its data. */
    static NumberAxis fitted(String label, boolean fromZero) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(fromZero);
        axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
        axis.setStandardTickUnits(new NumberTickUnitSource());
        return plain(axis);
    }

    /** An axis for whole numbers: logarithmic if they span much. */
    static ValueAxis counts(String label, int least, int most) {
        if (most < 30L * least) {
            NumberAxis axis = new NumberAxis(label);
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
            axis.setRange(least - 0.3 - (most - least) / 50.0, most + 0.3 + (most - least) / 50.0);
            return plain(axis);
        }
        LogAxis axis = logarithmic(label, 10, 1);
        axis.setNumberFormatOverride(java.text.NumberFormat.getIntegerInstance(Locale.ROOT));
        axis.setRange(least / 1.15, most * 1.15);
        return axis;
    }

    public static LogAxis logarithmic(String label, int base, double tick) {
        LogAxis axis = new LogAxis(label);
        axis.setBase(base);
        axis.setBaseSymbol(Integer.toString(base));
        axis.setTickUnit(new NumberTickUnit(tick, java.text.NumberFormat.getIntegerInstance(Locale.ROOT), 1));
        axis.setMinorTickMarksVisible(false);
        return plain(axis);
    }

    private static <T extends ValueAxis> T plain(T axis) {
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(SMALL);
        axis.setAxisLineVisible(false);
        axis.setTickMarkPaint(Color.BLACK);
        return axis;
    }

    public static JFreeChart chart(@Nullable String title, XYPlot plot, boolean legend) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Color.BLACK);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(6, 4, 4, 14));
        plot.setDomainGridlinePaint(new Color(0xE4E4E4));
        plot.setRangeGridlinePaint(new Color(0xE4E4E4));
        plot.setDomainGridlineStroke(new BasicStroke(0.5f));
        plot.setRangeGridlineStroke(new BasicStroke(0.5f));
        JFreeChart chart = new JFreeChart(title, TEXT, plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.getRenderingHints().put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        if (legend) {
            chart.getLegend().setItemFont(SMALL);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
        }
        return chart;
    }

    /** Draws charts in a grid, row by row. */
    public static Consumer<Graphics2D> grid(List<JFreeChart> charts, int columns, double width, double height) {
        return graphics -> {
            for (int i = 0; i < charts.size(); i++) {
                int row = i / columns;
                charts.get(i).draw(graphics, new Rectangle2D.Double(i % columns * width, row * height, width, height));
            }
        };
    }
}
