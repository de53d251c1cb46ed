package org.hinfmin.api.spi;

import org.hinfmin.api.InputException;

/** The matrix sE − A is singular for every s, so the system has no transfer function. */
public class SingularPencilException extends InputException {
  private static final long serialVersionUID = 1L;

  public SingularPencilException() {
    super(
        "sE - A is singular at every frequency, so the system has no transfer function. Look for"
            + " a row or column that is zero in both E and A, or an equation that is given twice.");
  }
}
