package org.hinfmin.io.matlab.internal;

import java.io.IOException;

/** The file breaks the format or a limit. */
final class Damage extends IOException {
  private static final long serialVersionUID = 1L;

  Damage(String what) {
    super(what);
  }
}
