package org.hinfmin.io.archive.internal;

import org.hinfmin.io.Head;

/** The ways in which a file may wrap others. */
enum Packing {
  GZIP,
  BZIP2,
  ZIP,
  TAR,
  NONE;

  private static final int TAR_SIGNATURE = 257;

  static Packing of(byte[] head) {
    if (Head.has(head, 0, "\037\213\010")) {
      return GZIP;
    }
    if (Head.has(head, 0, "BZh") && Head.has(head, 4, "1AY&SY")) {
      return BZIP2;
    }
    if (Head.has(head, 0, "PK\3\4") || Head.has(head, 0, "PK\5\6")) {
      return ZIP;
    }
    return Head.has(head, TAR_SIGNATURE, "ustar\0") || Head.has(head, TAR_SIGNATURE, "ustar  \0")
        ? TAR
        : NONE;
  }
}
