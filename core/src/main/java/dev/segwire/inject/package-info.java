/** Segwire for applications that use Dagger. */
@NullMarked
package dev.segwire.inject;

import org.jspecify.annotations.NullMarked;
