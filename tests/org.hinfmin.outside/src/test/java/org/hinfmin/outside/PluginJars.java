package org.hinfmin.outside;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Manifest;

/** Makes faulty plug-ins out of the example's jar. */
final class PluginJars {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  private PluginJars() {}

  /** A copy under another name, with one more header changed. */
  static Path copy(Path folder, String name, String header, String value) throws IOException {
    Path jar = Files.copy(Built.PLUGIN, folder.resolve(name + ".jar"));
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      var manifest =
          new Manifest(new ByteArrayInputStream(Files.readAllBytes(zip.getPath(MANIFEST))));
      manifest.getMainAttributes().putValue("Bundle-SymbolicName", name);
      manifest.getMainAttributes().putValue(header, value);
      try (OutputStream out = Files.newOutputStream(zip.getPath(MANIFEST))) {
        manifest.write(out);
      }
    }
    return jar;
  }

  static void unresolvable(Path folder) throws IOException {
    copy(folder, "org.example.needy", "Require-Bundle", "org.example.absent");
  }

  static void repeatingTheId(Path folder) throws IOException {
    copy(folder, "org.example.twin", "Bundle-Name", "Twin");
  }

  static void throwingWhenCreated(Path folder) throws IOException {
    Class<?> provider = FaultyProvidersTest.Unborn.class;
    try (FileSystem zip =
        FileSystems.newFileSystem(copy(folder, "org.example.unborn", "Bundle-Name", "Unborn"))) {
      for (Class<?> type = provider; type != Object.class; type = type.getSuperclass()) {
        Path entry = zip.getPath("/" + type.getName().replace('.', '/') + ".class");
        Files.createDirectories(entry.getParent());
        try (InputStream in = type.getResourceAsStream(entry.toString())) {
          Files.copy(in, entry);
        }
      }
      Path component = Built.only(zip.getPath("OSGI-INF"), ".*\\.xml");
      Files.writeString(
          component,
          Files.readString(component)
              .replace(
                  "class=\"org.example.cmaes.CmaesOptimizer", "class=\"" + provider.getName()));
    }
  }

  static void lackingItsClass(Path folder) throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(copy(folder, "org.example.hollow", "Bundle-Name", "Hollow"))) {
      Files.delete(zip.getPath("org/example/cmaes/CmaesOptimizer.class"));
    }
  }
}
