/**
 * What a plugin implements: a {@link dev.segwire.spi.Chip}, a {@link dev.segwire.spi.Transport}, a
 * {@link dev.segwire.spi.Font} or a {@link dev.segwire.spi.NamedLayout}. These interfaces grow only by default
 * methods.
 */
@NullMarked
package dev.segwire.spi;

import org.jspecify.annotations.NullMarked;
