/** HTTP on the JDK's server, with its limits and guards. Nothing here knows a display. */
@org.jspecify.annotations.NullMarked
package dev.segwire.web.internal.http;
