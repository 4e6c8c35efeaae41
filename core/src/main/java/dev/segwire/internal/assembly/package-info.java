/** Checks a config into a plan, and builds the display. */
@NullMarked
package dev.segwire.internal.assembly;

import org.jspecify.annotations.NullMarked;
