package org.hinfmin.io.matlab.internal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipException;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.Variable;
import org.osgi.service.component.annotations.Component;

/**
 * MAT files of version 5 to 7, read by MathWorks' "MAT-File Format". The MAT File Library refuses
 * files that MATLAB itself writes: logical sparse matrices, and those with spare room for entries.
 */
@Component(service = Importer.class)
public final class MatImporter implements Importer {
  private static final int HEADER = 128;
  private static final int SUBSYSTEM_OFFSET = 116;
  private static final int VERSION = 124;
  private static final int HDF5_VERSION = 0x0200;
  private static final int BUFFER = 1 << 16;

  @Override
  public String id() {
    return "mat";
  }

  @Override
  public String description() {
    return "MATLAB MAT v5 to v7 (save -v7)";
  }

  @Override
  public boolean recognizes(byte[] head) {
    if (head.length < HEADER) {
      return new String(head, StandardCharsets.ISO_8859_1).startsWith("MATLAB ");
    }
    String end = new String(head, VERSION, HEADER - VERSION, StandardCharsets.ISO_8859_1);
    return List.of("\0\1IM", "\1\0MI", "\0\2IM", "\2\0MI").contains(end);
  }

  @Override
  public List<Variable> read(Path file) throws IOException {
    var reader = new ArrayReader();
    long offset = 0;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER)) {
      ByteBuffer header = new Elements(in, ByteOrder.LITTLE_ENDIAN, HEADER).bytes(HEADER);
      header.order(header.get(HEADER - 1) == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      if (header.getShort(VERSION) == HDF5_VERSION) {
        throw new InputException(
            file
                + " is a MAT v7.3 file, which this HinfMin does not read. In MATLAB, load it and"
                + " use: save('model.mat', '-v7')");
      }
      long size = Files.size(file);
      var elements = new Elements(in, header.order(), size - HEADER);
      // The subsystem holds the insides of objects and function handles, and is no variable.
      for (offset = HEADER;
          offset < size && offset != header.getLong(SUBSYSTEM_OFFSET);
          offset = size - elements.remaining()) {
        elements.variable(reader::readVariable);
      }
    } catch (EOFException e) {
      throw new InputException(
          file
              + " is cut short or damaged, in the part from byte "
              + offset
              + ". Copy or save it again.",
          e);
    } catch (Damage | ZipException e) {
      throw new InputException(
          file
              + " cannot be read from byte "
              + offset
              + " on: "
              + e.getMessage()
              + ". Save the matrices again, as in: save('model.mat', 'A', 'B', 'C', '-v7')",
          e);
    }
    return reader.variables();
  }
}
