package org.hinfmin.io.numpy.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.hinfmin.io.Damage;
import org.hinfmin.io.TextInput;
import org.hinfmin.io.ZipMembers;

/** The arrays in an .npz file, by their keys. */
final class NpzArrays {
  /** Takes the data of an array. */
  interface Use<T> {
    T of(NpyArray array) throws IOException;
  }

  private final ZipMembers zip;
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

  NpzArrays(ZipMembers zip) {
    this.zip = zip;
    for (ZipEntry entry : zip.entries()) {
      String name = entry.getName();
      entries.put(name.endsWith(".npy") ? name.substring(0, name.lastIndexOf('.')) : name, entry);
    }
  }

  Set<String> names() {
    return entries.keySet();
  }

  <T> T read(String name, Use<T> use) throws IOException {
    ZipEntry entry = entries.get(name);
    if (entry == null) {
      throw new Damage("the sparse matrix lacks its array '" + name + "'");
    }
    try (InputStream in = zip.open(entry)) {
      T result = use.of(new NpyArray(in));
      // The checksum is verified at the end.
      in.transferTo(OutputStream.nullOutputStream());
      return result;
    } catch (IOException e) {
      throw Damage.in("the array " + TextInput.quote(name), e);
    }
  }
}
