package org.ringcensus.internal.census;

import java.io.IOException;

/** A list of rings or near-rings has failed its certificate, so it is not complete or not right. */
public final class CertificateException extends IOException {
  private static final long serialVersionUID = 1L;

  CertificateException(String subject, String evidence) {
    super("the certificate of " + subject + " fails: " + evidence);
  }
}
