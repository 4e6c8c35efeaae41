/** Lays out the Debian package's files during the build. */
@NullMarked
package dev.segwire.debian;

import org.jspecify.annotations.NullMarked;
