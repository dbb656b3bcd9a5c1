/** Groups of options that several commands share. */
@NullMarked
package org.revbound.internal.cli.options;

import org.jspecify.annotations.NullMarked;
