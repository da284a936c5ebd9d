/**
 * Exact linear algebra over finite abelian groups. Vectors are rows, and row j of a matrix is the
 * image of generator j.
 *
 * <p>There are two levels. The plain one takes and returns arrays of coefficients: {@link
 * org.ringcensus.linalg.internal.PrimeField} over F_p, and {@link
 * org.ringcensus.linalg.internal.AbelianGroup} for any orders below 2³¹. It splits its input by
 * primes and hands it to the packed level, {@link org.ringcensus.linalg.internal.PrimaryGroup},
 * where an element is a row over Z/p^e in the layout of a {@link
 * org.ringcensus.linalg.internal.Packing}.
 */
package org.ringcensus.linalg.internal;
