package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.hinfmin.api.Model;
import org.hinfmin.api.Progress;
import org.hinfmin.engine.Result;
import org.hinfmin.examples.Example;
import org.hinfmin.examples.ExampleWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples with s and i, against minima that NumPy finds from their modes. */
class ExamplesTest {
  @TempDir Path folder;

  private Result minimize(String name) {
    Example example = Example.named(name);
    Model model =
        Systems.ENGINE.load(ExampleWriter.write(example, example.defaultOrder(), folder, false));
    return Systems.ENGINE.minimize(model.system(), model.options(), Progress.NONE);
  }

  @Test
  void theShaftsRubberIsTuned() {
    Result result = minimize("shaft");
    assertThat(result.norm()).isCloseTo(7.26853945e-5, withinPercentage(1e-3));
    assertThat(result.parameters().get("k")).isCloseTo(4922.0, withinPercentage(1));
    assertThat(result.parameters().get("loss")).isCloseTo(0.4427, withinPercentage(1));
    assertThat(result.stability().stable()).isNull();
  }

  @Test
  void theCraneFollowsItsLoadAQuarterOfAPeriodLate() {
    Result result = minimize("crane");
    assertThat(result.norm()).isCloseTo(6.246257395, withinPercentage(1e-3));

    assertThat(result.parameters().get("delay")).isCloseTo(2.2511, withinPercentage(1));
    assertThat(result.stability().stable()).isTrue();
  }
}
