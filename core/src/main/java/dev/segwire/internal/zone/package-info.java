/** Finds the system's time zone as the C library does. */
@org.jspecify.annotations.NullMarked
package dev.segwire.internal.zone;
