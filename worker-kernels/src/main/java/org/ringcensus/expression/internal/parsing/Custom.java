package org.ringcensus.expression.internal.parsing;

/**
 * One place at which a name with a customary meaning is adjoined.
 *
 * @param name such as i or ω, or "i, j, k" for the quaternions
 * @param relation the polynomial that custom gives it, or that of i
 * @param scalars the plain form of the ring that it is adjoined to
 */
record Custom(int at, String name, String meaning, String relation, String scalars) {
  static final String QUATERNIONS = "i, j, k";

  boolean isQuaternions() {
    return name.equals(QUATERNIONS);
  }

  /** Returns whether it is i, which a relation may mention without making it a variable. */
  boolean isImaginary() {
    return name.equals("i") || isQuaternions();
  }

  /** Returns whether its use as a variable is rare enough for a note. */
  boolean isStrong() {
    return isImaginary() || CustomaryNames.isRootOfUnity(name) || CustomaryNames.isDual(name);
  }
}
