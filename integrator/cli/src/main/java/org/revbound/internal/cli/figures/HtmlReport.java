package org.revbound.internal.cli.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;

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
                """.formatted(
                        escape(figure.title()),
                        escape(figure.title()),
                        figure.width(),
                        Base64.getEncoder().encodeToString(svg.getBytes(UTF_8)),
                        escape(figure.caption())));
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
                figure { margin: 2.5rem 0; }
                h2 { font-size: 1.15rem; }
                img { max-width: 100%%; }
                </style>
                </head>
                <body>
                <h1>Bounding the revenue of selling m goods</h1>
                <p>The figures of Giannakopoulos, <cite>Bounding the Optimal Revenue of Selling Multiple Goods</cite> (2015), recomputed. %s</p>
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
