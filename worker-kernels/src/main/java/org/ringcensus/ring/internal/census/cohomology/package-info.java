/**
 * The simple bimodules M of a ring Q, and the extensions 0 → M → R → Q → 0 with M² = 0.
 *
 * <p>Let Q have additive generators a_i of orders m_i, with a_i a_j = Σ w_ijk a_k. In R, their
 * lifts obey the same relations up to elements of M, the <em>tails</em>: m_i a_i = t_i, and a_i a_j
 * = Σ w_ijk a_k + t_ij. The tails that make R a ring are the cocycles Z, and those that come from
 * other lifts in the split extension are the coboundaries B. So H = Z/B is the second cohomology
 * group H²(Q, M) of Mac Lane, which in this degree is also Shukla's. Hochschild's is its subgroup
 * of the additively split extensions, where all t_i = 0.
 *
 * <p>For Q = M = F_2, with 1 acting as the identity, H has two elements: t_1 = 0 gives F_2[x]/(x²),
 * and t_1 = 1 gives Z/4.
 *
 * <p>May use: {@code arithmetic.internal}, {@code linalg.internal}, {@code linalg.internal.orbits},
 * {@code ring.internal.small}.
 */
package org.ringcensus.ring.internal.census.cohomology;
