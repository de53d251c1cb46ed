package org.hinfmin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hinfmin.api.spi.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpansionTest {
  private static final long MOST_OF_THE_ALLOWANCE = 700L << 20;

  private static List<Variable> readTwoMembers() throws Damage {
    for (int member = 0; member < 2; member++) {
      Expansion expansion = Expansion.ofArrays();
      expansion.consumed(1 << 22);
      expansion.produced(MOST_OF_THE_ALLOWANCE);
    }
    return List.of();
  }

  @Test
  void theMembersOfAnArchiveShareOneAllowance(@TempDir Path folder) throws IOException {
    Path archive = Files.write(folder.resolve("small.zip"), new byte[100]);
    assertThatThrownBy(() -> Expansion.asOneFile(archive, ExpansionTest::readTwoMembers))
        .hasMessageContaining("decompression bomb");
    assertThat(readTwoMembers()).isEmpty();
  }
}
