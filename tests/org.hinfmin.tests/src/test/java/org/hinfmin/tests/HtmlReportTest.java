package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.hinfmin.api.Model;
import org.hinfmin.api.Progress;
import org.hinfmin.engine.Result;
import org.hinfmin.report.HtmlReport;
import org.hinfmin.report.ResponseSection;
import org.hinfmin.report.ResultFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  private static final String HOSTILE = "</title><script>alert(\"1\")</script>&amp;";

  @TempDir Path folder;

  /** Stores the result of a model, and returns its file. */
  private Path store(String text) throws IOException {
    Model model =
        Systems.ENGINE.load(Files.writeString(folder.resolve("m.hinf"), "format: 1\n" + text));
    Result result = Systems.ENGINE.minimize(model.system(), model.options(), Progress.NONE);
    return Systems.store(model, result, folder.resolve("m.hinfresult"));
  }

  private String page(Path result) throws IOException {
    HtmlReport.write(folder.resolve("report.html"), result, ResponseSection.without(""));
    return Files.readString(folder.resolve("report.html"));
  }

  @Test
  void showsTheModelAndTheResultWithUsersTextAsText() throws IOException {
    String page =
        page(
            store(
                "name: '"
                    + HOSTILE
                    + "'\nparameters: {h: {min: 1, max: 2, unit: '"
                    + HOSTILE
                    + "'}}\nsystem: {A: -h, B: 3, C: [[1]]}"));
    assertThat(page)
        .contains(
            "<h1>&lt;/title&gt;&lt;script&gt;alert(&quot;1&quot;)&lt;/script&gt;&amp;amp;</h1>")
        .contains(
            "<dt>H-infinity norm</dt><dd>1.5</dd>",
            "at the upper bound",
            "<code>= -h</code>",
            "<h2>Evidence</h2>")
        .doesNotContain("<script", "href=", "Controller", "have changed");
    List<String> links =
        Pattern.compile("src=\"([^\"]*)\"")
            .matcher(page)
            .results()
            .map(link -> link.group(1))
            .toList();
    assertThat(links).isNotEmpty();
    for (String link : links) {
      byte[] png = Base64.getDecoder().decode(link.replace("data:image/png;base64,", ""));
      assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isGreaterThan(1000);
    }
  }

  @Test
  void comparesTheLoopBeforeAndAfter() throws IOException {
    assertThat(
            page(
                store(
                    "plant: {A: 1, B1: 1, B2: 1, C1: 1, C2: 1}\n"
                        + "controller: {order: 0, bounds: [-5, 5]}")))
        .contains("<table class=\"matrix\"><tr><td>-5</td></tr></table>")
        .contains("Before: open loop</th><td>1</td><td>0 rad/s</td><td>no</td>")
        .contains("After: closed loop</th><td>0.25</td><td>0 rad/s</td><td>yes</td>");
  }

  @Test
  void showsAPlantThatIsOneSystem() throws IOException {
    assertThat(
            page(
                store(
                    "plant: {A: 1, B: [[1, 1]], C: [[1], [1]], measurements: 1, controls: 1}\n"
                        + "controller: {bounds: [-5, 5]}")))
        .contains("= A x + B [w; u]", "[z; y] = C x<", "plant measurements")
        .doesNotContain("B<sub>1</sub>");
  }

  @Test
  void aResultWithoutEquationsShowsItsModelFileUnlessThatHasChanged() throws IOException {
    Path file = store("system: {A: -2, B: 1, C: 1} # <mine>");
    Files.writeString(file, ResultFile.read(file).with("equations", Map.of()).toString());
    assertThat(page(file)).contains("{A: -2, B: 1, C: 1} # &lt;mine&gt;");
    Files.writeString(folder.resolve("m.hinf"), "format: 1\nsystem: {A: -7, B: 1, C: 1}");
    assertThat(page(file))
        .contains("have changed since this result was computed: m.hinf")
        .doesNotContain("A: -7");
  }
}
