/**
 * The Vector API back end. Lanes run across points, so a point's value never depends on the vector width.
 *
 * <p>Each hot loop is a small static method that takes and fills arrays. A helper that takes or returns a vector makes
 * C2 box the vectors as soon as it declines to inline it, which costs a factor of ten; hence the unrolled lines.
 */
@NullMarked
package org.revbound.internal.kernels.vector;

import org.jspecify.annotations.NullMarked;
