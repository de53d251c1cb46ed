package org.hinfmin.io.nastran.internal;

import java.io.IOException;

/** The integers and numbers of a file, whether it is text or binary. */
interface Records {
  boolean hasMore() throws IOException;

  Header header() throws IOException;

  /** Begins a column, and gives its number, its first row or 0 if it is sparse, and its length. */
  long[] beginColumn() throws IOException;

  void endColumn() throws IOException;

  /** The integers before a run of entries. */
  long[] integers(int count) throws IOException;

  /** How many words a number counts for in the length of a dense or sparse column. */
  int wordsPerNumber(boolean sparse);

  double number() throws IOException;

  /** Passes the rest of the record that closes a matrix. */
  void endMatrix() throws IOException;
}
