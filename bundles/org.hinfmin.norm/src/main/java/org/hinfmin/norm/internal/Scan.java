package org.hinfmin.norm.internal;

import java.util.List;

/**
 * The outcome of a search over all frequencies.
 *
 * @param check in a sentence, what it rests on
 */
record Scan(List<Candidate> candidates, boolean complete, String check) {
  static final String UNFINISHED =
      "the scan of all frequencies was not finished, so a higher peak may exist";
}
