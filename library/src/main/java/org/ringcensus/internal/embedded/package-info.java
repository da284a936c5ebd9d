/**
 * What a program that holds the JVM, such as the Python package, needs beside the public library:
 * the commands' readers, and their answers as values.
 *
 * <p>May use: {@code group}, {@code internal.input}, {@code internal.text}, {@code
 * internal.workbench}, {@code nearring}, {@code ring}, {@code ring.internal.comparison}.
 */
package org.ringcensus.internal.embedded;
