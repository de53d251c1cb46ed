import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Takes the build's own folders out of the p2 settings of the products in a folder. p2 needs none
 * of those repositories, and finds the installation's place anew at the first start.
 */
final class ForgetBuildPaths {
  private ForgetBuildPaths() {}

  public static void main(String[] arguments) throws IOException {
    Path products = Path.of(arguments[0]).toAbsolutePath().normalize();
    List<Path> files;
    try (Stream<Path> all = Files.walk(products)) {
      files = all.toList();
    }
    // A product's own folder is five levels down: product, system, windowing, processor, root.
    String installation = Pattern.quote(products.toString()) + "([/\\\\][^/\\\\'|]+){5}";
    for (Path file : files) {
      String name = file.getFileName().toString();
      if (name.matches("org\\.eclipse\\.equinox\\.p2\\..*\\.repository\\.prefs")) {
        Files.delete(file);
      } else if (name.endsWith(".profile.gz")) {
        replace(file, installation);
      }
    }
  }

  private static void replace(Path profile, String installation) throws IOException {
    String text;
    try (var in = new GZIPInputStream(Files.newInputStream(profile))) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    try (var out = new GZIPOutputStream(Files.newOutputStream(profile))) {
      out.write(text.replaceAll(installation, "/hinfmin").getBytes(StandardCharsets.UTF_8));
    }
  }
}
