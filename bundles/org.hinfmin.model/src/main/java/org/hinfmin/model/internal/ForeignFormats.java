package org.hinfmin.model.internal;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;

/** Files that users bring but no importer reads, and what to do with each. */
final class ForeignFormats {
  private static final String UNPACK = " archive. Unpack it, or pack it as zip or tar.gz.";
  private static final String PICKLE =
      "a Python pickle, which HinfMin never loads. Save the matrices with numpy.savez or"
          + " scipy.sparse.save_npz.";

  /** By first bytes. */
  private static final Map<String, String> ADVICE =
      Map.of(
          "\3757zXZ",
          "an xz" + UNPACK,
          "7z\274\257",
          "a 7z" + UNPACK,
          "Rar!",
          "a RAR" + UNPACK,
          "\050\265\057\375",
          "a Zstandard" + UNPACK,
          "\320\317\021\340",
          "an Excel or other Office file. Save each matrix from it as a CSV file.",
          "\200\004\225",
          PICKLE,
          "\200\005\225",
          PICKLE,
          "d\0\0\0\0\0\0\200",
          "a binary ANSYS file. In /AUX2, export each matrix as text: HBMAT,K,txt,,ASCII,STIFF",
          "DMIG",
          "Nastran bulk data. Write the matrices with OUTPUT4.",
          "version https://git-lfs",
          "only a pointer to a file in Git LFS. Get that with: git lfs pull");

  private ForeignFormats() {}

  /** What a file with these first bytes is, and the cure, as the end of a sentence. */
  static Optional<String> describe(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    return ADVICE.entrySet().stream()
        .filter(entry -> start.startsWith(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
