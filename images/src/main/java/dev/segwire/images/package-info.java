/** Reads PNG and GIF files as bitmaps for a matrix. */
@org.jspecify.annotations.NullMarked
package dev.segwire.images;
