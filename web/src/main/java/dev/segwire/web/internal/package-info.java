/** The routes, the page and the browser transport. */
@org.jspecify.annotations.NullMarked
package dev.segwire.web.internal;
