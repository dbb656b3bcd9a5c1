/** From chunk sums to estimates with error bars. */
@NullMarked
package org.revbound.internal.estimate;

import org.jspecify.annotations.NullMarked;
