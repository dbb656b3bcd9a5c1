/** The digits of the points, which every back end shares. */
@NullMarked
package org.revbound.internal.kernels.points;

import org.jspecify.annotations.NullMarked;
