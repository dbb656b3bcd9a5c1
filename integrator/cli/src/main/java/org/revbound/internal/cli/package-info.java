/** The commands. They are clients of the API in {@code org.revbound}. */
@NullMarked
package org.revbound.internal.cli;

import org.jspecify.annotations.NullMarked;
