package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files made to exhaust time or memory are refused by a command line that has 512 MB. */
class LimitsTest {
  private static final int BLOCK = 1 << 22;

  @TempDir Path folder;

  static Stream<Arguments> files() throws IOException {
    String banner = "%%MatrixMarket matrix coordinate real general\n";
    String doubling =
        IntStream.range(1, 24)
            .mapToObj(i -> "  a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("more than the file holds", Samples.bytes(banner + "9 9 999999999\n1 1 1\n")),
        Arguments.of(
            "-Xmx",
            Samples.bytes(
                "# name: A\n# type: sparse matrix\n# nnz: 0\n# rows: 1\n# columns: 100000000\n"
                    .repeat(3))),
        Arguments.of("decompression bomb", gzipBomb(banner)),
        Arguments.of("decompression bomb", matBomb()),
        Arguments.of(
            "aliases", Samples.bytes("format: 1\nmatrices:\n  a0: &a0 [1, 1]\n" + doubling)),
        Arguments.of("nested", Samples.bytes("format: 1\nmatrices: {a: " + "[".repeat(100_000))),
        Arguments.of(
            "too many", Samples.bytes("format: 1\nmatrices: {a: [[" + "1,".repeat(3_000_000))),
        Arguments.of("nested", Samples.bytes("format: 1\nsystem:\n  D: " + "(".repeat(90_000))));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("files")
  void isRefused(String words, byte[] bytes) throws Exception {
    Files.write(folder.resolve("data"), bytes);
    ProcessBuilder builder = Program.builder(folder, "inspect", "data");
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    builder.environment().put("JAVA_OPTS", "-Xmx512m -Djava.io.tmpdir=scratch");
    Program run = Program.finish(builder.start());
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains("data", words).doesNotContain("\tat ");
    assertThat(scratch).isEmptyDirectory();
  }

  /** Eight gigabytes of blank lines. */
  private static byte[] gzipBomb(String banner) throws IOException {
    var file = new ByteArrayOutputStream();
    file.write(Samples.gzip(Samples.bytes(banner)));
    byte[] part = Samples.gzip(Samples.bytes("\n".repeat(BLOCK)));
    for (int i = 0; i < 2000; i++) {
      file.write(part);
    }
    return file.toByteArray();
  }

  /** The start of a compressed matrix of two gigabytes. */
  private static byte[] matBomb() throws IOException {
    ByteBuffer array = ByteBuffer.allocate(BLOCK);
    array
        .asIntBuffer()
        .put(
            new int[] {
              14,
              2_000_000_048,
              6,
              8,
              6,
              0,
              5,
              8,
              40_000,
              50_000,
              0x10001,
              'A' << 24,
              2,
              2_000_000_000
            });
    var packed = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(packed)) {
      out.write(array.array());
    }
    return ByteBuffer.allocate(136 + packed.size())
        .put(Samples.bytes("%-124s\1\0MI".formatted("MATLAB 5.0 MAT-file")))
        .putInt(15)
        .putInt(packed.size())
        .put(packed.toByteArray())
        .array();
  }
}
