package org.hinfmin.io.matrixmarket.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.Variable;
import org.osgi.service.component.annotations.Component;

/** Matrix Market files, in coordinate and array form, with any symmetry. */
@Component(service = Importer.class)
public final class MatrixMarketImporter implements Importer {
  private static final Pattern BANNER =
      Pattern.compile("\\W*matrixmarket\\s", Pattern.CASE_INSENSITIVE);

  @Override
  public String id() {
    return "matrix-market";
  }

  @Override
  public String description() {
    return "Matrix Market (.mtx)";
  }

  @Override
  public boolean recognizes(byte[] head) {
    // Without its zero bytes, UTF-16 reads like ASCII.
    return BANNER
        .matcher(new String(head, StandardCharsets.ISO_8859_1).replace("\0", ""))
        .lookingAt();
  }

  @Override
  public List<Variable> read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      var tokens = new Tokens(file, in);
      Header header = Header.read(tokens, Files.size(file));
      return List.of(
          header.field().equals("complex")
              ? Variable.other("", "a complex matrix")
              : Variable.of("", readEntries(tokens, header)));
    }
  }

  private static DMatrixSparseCSC readEntries(Tokens tokens, Header header) throws IOException {
    var entries = new Entries(header, tokens);
    int row = header.firstStoredRow(0);
    int column = 0;
    boolean pattern = header.field().equals("pattern");
    for (long count = 0; count < header.entries(); count++) {
      if (!tokens.nextDataLine()) {
        throw tokens.fault(
            "the file ends after "
                + count
                + " of "
                + header.entries()
                + " entries. It is cut short; copy or export it again.");
      }
      if (header.coordinate()) {
        row = tokens.index("row", header.rows());
        column = header.vector() ? 0 : tokens.index("column", header.columns());
      }
      entries.add(row, column, pattern ? 1 : tokens.number());
      tokens.endLine();
      if (!header.coordinate() && ++row == header.rows()) {
        row = header.firstStoredRow(++column);
      }
    }
    if (tokens.nextDataLine()) {
      throw tokens.fault(
          "there are more entries than the "
              + header.entries()
              + " that the size line gives. Correct that line.");
    }
    return entries.toMatrix();
  }
}
