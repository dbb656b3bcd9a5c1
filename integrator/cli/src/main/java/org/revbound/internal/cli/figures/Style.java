package org.revbound.internal.cli.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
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
