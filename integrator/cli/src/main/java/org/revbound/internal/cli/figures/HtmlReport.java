package org.revbound.internal.cli.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Row;

/** One page with the pictures inside it, so that it can be mailed or opened offline. */
final class HtmlReport {
    private final StringBuilder figures = new StringBuilder();

    void add(Figure figure, String svg) {
        figures.append("""
                <figure>
                <h2>%s</h2>
                <img alt="%s" width="%d" src="data:image/svg+xml;base64,%s">
                <figcaption>%s</figcaption>
                </figure>
                <details>
                <summary>The numbers of this figure (%d rows)</summary>
                <div class="numbers">%s</div>
                </details>
                """.formatted(
                        escape(figure.title()),
                        escape(figure.title()),
                        figure.width(),
                        Base64.getEncoder().encodeToString(svg.getBytes(UTF_8)),
                        escape(figure.caption()),
                        figure.data().size(),
                        table(figure.data())));
    }

    private static String table(List<Row> rows) {
        Function<Stream<String>, String> line = cells -> cells.collect(Collectors.joining("", "<tr>", "</tr>\n"));
        return "<table>\n"
                + line.apply(rows.getFirst().fields().keySet().stream()
                        .map(name -> "<th scope=\"col\">" + escape(name) + "</th>"))
                + rows.stream()
                        .map(row -> line.apply(row.fields().values().stream()
                                .map(value -> "<td>"
                                        + escape(
                                                value instanceof Double number
                                                        ? Rounded.digits(number, 7)
                                                        : Objects.toString(value, ""))
                                        + "</td>")))
                        .collect(Collectors.joining())
                + "</table>";
    }

    String page(String method) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>revbound report</title>
                <style>
                body { font: 16px/1.5 system-ui, sans-serif; max-width: 50rem; margin: 2rem auto; padding: 0 1rem; color: #111; background: #fff; }
                figure { margin: 2.5rem 0 0.5rem; }
                summary { cursor: pointer; }
                .numbers { max-height: 24rem; overflow: auto; }
                table { border-collapse: collapse; font-size: 0.85rem; font-variant-numeric: tabular-nums; }
                th, td { padding: 0.1rem 0.7rem; text-align: right; border-bottom: 1px solid #ddd; }
                th { position: sticky; top: 0; background: #fff; }
                h2 { font-size: 1.15rem; }
                img { max-width: 100%%; }
                </style>
                </head>
                <body>
                <h1>Bounding the revenue of selling m goods</h1>
                <p>The figures of Giannakopoulos, <cite>Bounding the Optimal Revenue of Selling Multiple Goods</cite> (2015), recomputed, and two more. One buyer has independent values for m goods. The optimal revenue is not known, so mechanisms are held against upper bounds on it. Numbers in brackets are the paper's equations.</p>
                <p>%s</p>
                %s</body>
                </html>
                """.formatted(escape(method), figures);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
