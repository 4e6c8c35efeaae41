/**
 * Displays and keypads. Start at {@link dev.segwire.Segwire}. Segwire implements the interfaces of this package and
 * may add methods to them: call them, but do not implement them.
 */
@NullMarked
package dev.segwire;

import org.jspecify.annotations.NullMarked;
