package org.revbound.internal.cli.figures;

import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Consumer;
import org.revbound.internal.cli.output.Row;

/**
 * A picture, its caption and its data.
 *
 * @param name the stem of its files' names
 * @param painter draws it on an area of {@code width} by {@code height} points
 */
public record Figure(
        String name,
        String title,
        String caption,
        int width,
        int height,
        Consumer<Graphics2D> painter,
        List<Row> data) {}
