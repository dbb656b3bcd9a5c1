package org.revbound.internal.cli.output;

/** Prints rows. JSON and CSV appear as they come; a table, once it is closed. Closing twice does no harm. */
public interface Report extends AutoCloseable {
    void add(Row row);

    /** A line under a table. JSON and CSV hold the same facts in their fields. */
    default void footer(String text) {}

    @Override
    default void close() {}

    /** A report that also gives its rows, if they have fields, to another. */
    default Report and(Report other) {
        Report first = this;
        return new Report() {
            @Override
            public void add(Row row) {
                first.add(row);
                if (!row.fields().isEmpty()) {
                    other.add(row);
                }
            }

            @Override
            public void footer(String text) {
                first.footer(text);
            }

            @Override
            public void close() {
                first.close();
                other.close();
            }
        };
    }
}
