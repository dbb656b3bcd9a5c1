package org.revbound;

import java.util.Optional;

/**
 * What a mechanism earns on the complete rows of {@linkplain Values#readSamples samples} as they stand. Every other revenue takes
 * the goods as independent.
 *
 * @param samples the file and its goods, as a title
 * @param completeRows how many rows lack no value
 * @param rows how many rows paid: every complete one, or a random part of them where a long menu would take minutes on all
 * @param revenue their mean payment; NaN without any row
 * @param stdError its standard error, if the rows are a random sample of buyers; NaN with fewer than two rows
 * @param warning present if independent goods would hardly have paid that, unless the values {@linkplain Values#assumingIndependence assume independence}
 */
public record RowRevenue(
        String samples, int completeRows, int rows, double revenue, double stdError, Optional<String> warning) {}
