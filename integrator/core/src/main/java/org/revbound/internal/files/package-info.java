/** Turns a file of any format into rows of cells. What the cells mean is decided in {@code table}. */
@NullMarked
package org.revbound.internal.files;

import org.jspecify.annotations.NullMarked;
