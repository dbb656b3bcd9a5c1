package org.revbound.internal.cli.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.revbound.InputException;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Rows;

/** Writes a figure as SVG, PNG, PDF and CSV. */
public final class FigureFiles {
    private static final int PIXELS_PER_POINT = 3;

    private FigureFiles() {}

    enum Kind {
        PDF,
        SVG,
        PNG;

        static Kind of(Path file) {
            return Arrays.stream(values())
                    .filter(kind -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + kind))
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException("cannot tell how to draw " + file + "; name a .pdf, .svg or .png file"));
        }
    }

    static void writeOne(Figure figure, Path file) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            switch (Kind.of(file)) {
                case PDF -> Pdf.write(figure, graphics -> paint(figure, graphics), bytes);
                case SVG -> bytes.write(svg(figure).getBytes(UTF_8));
                case PNG -> ImageIO.write(raster(figure), "png", bytes);
            }
            Files.write(file, bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file, e);
        }
    }

    /** Writes every kind of file, and returns the SVG. */
    public static String write(Figure figure, Path folder) {
        try {
            Files.createDirectories(folder);
            try (PrintWriter csv = new PrintWriter(Files.newBufferedWriter(folder.resolve(figure.name() + ".csv")))) {
                figure.data().forEach(Format.CSV.open(csv, () -> {})::add);
                if (csv.checkError()) {
                    throw new IOException("the disk may be full");
                }
            }
            for (Kind kind : Kind.values()) {
                writeOne(figure, folder.resolve(figure.name() + "." + Rows.lower(kind)));
            }
            return Files.readString(folder.resolve(figure.name() + ".svg"));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the figures to " + folder, e);
        }
    }

    private static BufferedImage raster(Figure figure) {
        BufferedImage image = new BufferedImage(
                figure.width() * PIXELS_PER_POINT, figure.height() * PIXELS_PER_POINT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
        paint(figure, graphics);
        return image;
    }

    private static String svg(Figure figure) throws IOException {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setPrecision(2);
            // Text becomes outlines, so the picture does not depend on the reader's fonts.
            SVGGraphics2D graphics = new SVGGraphics2D(context, true);
            graphics.setSVGCanvasSize(new Dimension(figure.width(), figure.height()));
            paint(figure, graphics);
            org.w3c.dom.Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + figure.width() + " " + figure.height());
            StringWriter svg = new StringWriter();
            graphics.stream(root, svg, false, false);
            return svg.toString();
        } catch (ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    private static void paint(Figure figure, Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, figure.width(), figure.height());
        figure.painter().accept(graphics);
    }
}
