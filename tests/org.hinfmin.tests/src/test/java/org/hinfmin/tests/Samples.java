package org.hinfmin.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.spi.Variable;

/** Small data files of every format. Unless told otherwise, each holds {@link #MATRIX}. */
final class Samples {
  static final double[][] MATRIX = {{1.5, 0, -2}, {0, 3e-7, 0}};

  static final String MARKET =
      "%%MatrixMarket matrix coordinate real general\n2 3 3\n1 1 1.5\n2 2 3e-7\n1 3 -2\n";

  static final String BOEING =
      """
      A title                                                                 KEY
                   3             1             1             1             0
      RUA                        2             3             3             0
      (4I1)           (3I1)           (1P,3D10.3)
      1234
      121
       1.500D+00 3.000D-07-2.000D+00
      """;

  /** The symmetric [4 -1; -1 3], with the load [7; 8]. */
  static final String ANSYS =
      """
      Stiffness matrix
                   11              3              3              3              2
      RSA                         2              2              3              0
      (I15)           (I15)           (d25.15)            (d25.15)
      F                           1              2
                    1
                    3
                    4
                    1
                    2
                    2
          0.400000000000000D+01
         -0.100000000000000D+01
          0.300000000000000D+01
          0.700000000000000D+01
          0.800000000000000D+01
      """;

  /** Two springs in a row, of stiffness 1 and 2. */
  static final String ELEMENTS =
      "Springs\n"
          + "3 1 1 1\n"
          + "rse 3 2 4 6\n"
          + "(3I2) (4I2) (6F5.1)\n"
          + " 1 3 5\n"
          + " 1 2 2 3\n"
          + "  1.0 -1.0  1.0  2.0 -2.0  2.0\n";

  /** A dense column, and two sparse ones. */
  static final String OP4 =
      """
             3       2       2       2KAA     1P,5E16.9
             1       1       2
       1.500000000E+00 0.000000000E+00
             2       0       3
        196610
       3.000000000E-07
             3       0       3
        196609
      -2.000000000E+00
             4       1       1
       1.000000000E+00
      """;

  /** The lower triangle of [4 0 -1; 0 2 0; -1 0 3], with an internal node. */
  static final String ABAQUS =
      """
      -1,1, -1,1,  4.000000000000000e+00
      10,1, -1,1, -1.000000000000000e+00
      10,1, 10,1,  3.000000000000000e+00
      9,6, 9,6,  2.000000000000000e+00
      """;

  static final String SUBSTRUCTURE =
      """
      ** SUBSTRUCTURE
      *USER ELEMENT, NODES=        1, LINEAR
      ** ELEMENT NODES
      **         7
               1,         2
      *MATRIX,TYPE=STIFFNESS
       0.40000000000000E+01,
       -.10000000000000E+01, 0.30000000000000E+01
      """;

  private Samples() {}

  /** The matrix [1.5+2i 0 -2; 0 -3i 0] in each format that can hold it. */
  static Map<String, byte[]> complex() throws IOException {
    var samples = new TreeMap<String, byte[]>();
    for (String form :
        List.of(
            "octave.text",
            "octave.binary",
            "octave.hdf5",
            "octave.v4",
            "octave.v6",
            "matlab.v73")) {
      samples.put("complex " + form, stored("complex-" + form));
    }
    ByteBuffer pairs = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
    pairs.asFloatBuffer().put(new float[] {1.5f, 2, 0, 0, -2, 0, 0, 0, 0, -3, 0, 0});
    samples.put("complex npy", npy("<c8", "2, 3", pairs.array()));
    samples.put("complex table", bytes("1.5+2i,0,(-2+0j)\n0,-3j,0\n"));
    samples.put(
        "complex market",
        bytes(
            "%%MatrixMarket matrix coordinate complex general\n"
                + "2 3 3\n"
                + "1 1 1.5 2\n"
                + "2 2 0 -3\n"
                + "1 3 -2 0\n"));
    samples.put(
        "complex boeing",
        bytes(
            """
            title
            3 1 1 1
            CRA 2 3 3
            (4I2) (3I2) (6F5.1)
             1 2 3 4
             1 2 1
              1.5  2.0  0.0 -3.0 -2.0  0.0
            """));
    samples.put(
        "complex op4",
        bytes(
            """
            3 2 2 4Z 1P,5E16.9
            1 1 2
            1.5E+00 2.0E+00
            2 2 2
            0.0E+00 -3.0E+00
            3 1 2
            -2.0E+00 0.0E+00
            4 1 1
            1.0E+00
            """));
    return samples;
  }

  /** A matrix as in {@code [[1, 2]]}, or as in {@code [[1, 2]]+i[[0, 3]]} if it is complex. */
  static String shown(Variable matrix) {
    return matrix.parts().stream()
        .map(
            part ->
                Arrays.deepToString(
                    DConvertMatrixStruct.convert(part, (DMatrixRMaj) null).get2DData()))
        .collect(Collectors.joining("+i"))
        .replaceAll("\\.0\\b", "");
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** A file that the scripts beside it wrote. */
  static byte[] stored(String name) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream("files/" + name)) {
      return in.readAllBytes();
    }
  }

  /** The same text as different systems and editors save it. */
  static List<byte[]> savedForms(String text) {
    return List.of(
        bytes("\uFEFF" + text.replace("\n", "\r\n")),
        ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
        text.getBytes(StandardCharsets.UTF_16),
        bytes(text.replace('\n', '\r')),
        bytes(text.replace(' ', '\u00a0')),
        bytes(text.replaceAll(" +", "\t")),
        bytes("\n" + text.replace("\n", " \n\n")));
  }

  /** A binary OP4 file in the BIGMAT layout, with words of 4 or 8 bytes. */
  static byte[] op4(ByteOrder order, int word) {
    ByteBuffer file = ByteBuffer.allocate(400).order(order);
    int words = Double.BYTES / word;
    opRecord(file, word, bytes("KAA".concat(" ".repeat(2 * word - 3))), 3, -2, 2, 2);
    for (int j = 0; j < 3; j++) {
      byte[] value = ByteBuffer.allocate(8).order(order).putDouble(MATRIX[j % 2][j]).array();
      opRecord(file, word, value, j + 1, 0, words + 2, words + 1, j % 2 + 1);
    }
    opRecord(file, word, new byte[8], 4, 1, 1);
    return Arrays.copyOf(file.array(), file.position());
  }

  private static void opRecord(ByteBuffer file, int word, byte[] tail, int... integers) {
    int length = word * integers.length + tail.length;
    file.putInt(length);
    for (int integer : integers) {
      if (word == Long.BYTES) {
        file.putLong(integer);
      } else {
        file.putInt(integer);
      }
    }
    file.put(tail).putInt(length);
  }

  static byte[] npy(String type, String shape, byte[] data) {
    byte[] header =
        bytes("{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n");
    return ByteBuffer.allocate(10 + header.length + data.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) 0x93)
        .put(bytes("NUMPY\1\0"))
        .putShort((short) header.length)
        .put(header)
        .put(data)
        .array();
  }

  static byte[] npy(String shape, double... values) {
    ByteBuffer data = ByteBuffer.allocate(8 * values.length);
    data.asDoubleBuffer().put(values);
    return npy(">f8", shape, data.array());
  }

  static byte[] npy() {
    return npy("2, 3", 1.5, 0, -2, 0, 3e-7, 0);
  }

  /** The members of an .npz file with compressed rows. */
  static Map<String, byte[]> sparseRows() {
    return new TreeMap<>(
        Map.of(
            "format.npy", npy("|S3", "", bytes("csr")),
            "shape.npy", npy("|i1", "2,", new byte[] {2, 3}),
            "indptr.npy", npy("|i1", "3,", new byte[] {0, 2, 3}),
            "indices.npy", npy("|i1", "3,", new byte[] {2, 0, 1}),
            "data.npy", npy("3,", -2, 1.5, 3e-7)));
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var member : new TreeMap<>(members).entrySet()) {
        var entry = new ZipEntry(member.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static byte[] tar(Map<String, byte[]> members) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
      for (var member : new TreeMap<>(members).entrySet()) {
        var entry = new TarArchiveEntry(member.getKey(), true);
        entry.setSize(member.getValue().length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(member.getValue());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  static byte[] gzip(byte[] content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] bzip2(byte[] content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new BZip2CompressorOutputStream(bytes, 1)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }
}
