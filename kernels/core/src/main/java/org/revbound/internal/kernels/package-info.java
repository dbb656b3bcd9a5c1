/**
 * The back-end contract: "sum this kernel over this range of points". Like everything under {@code
 * org.revbound.internal}, it is not part of the API and may change in any release.
 */
@NullMarked
package org.revbound.internal.kernels;

import org.jspecify.annotations.NullMarked;
