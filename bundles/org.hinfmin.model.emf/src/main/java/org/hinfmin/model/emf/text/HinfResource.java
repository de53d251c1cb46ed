package org.hinfmin.model.emf.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.jspecify.annotations.Nullable;

/**
 * A .hinf file as an EMF resource. It keeps the text that it read, and saving changes only those
 * entries whose objects have changed. Objects keep their identity across saves.
 */
public final class HinfResource extends ResourceImpl {
  public static final String EMPTY = "format: 1\n";

  private String text = EMPTY;
  private Origins origins = new Origins();

  public HinfResource(URI uri) {
    super(uri);
  }

  /** A resource for a text; an {@link InputException} names the line if it cannot be read. */
  public static HinfResource of(String text) {
    var resource = new HinfResource(URI.createURI("model.hinf"));
    resource.read(text);
    return resource;
  }

  public ModelSpec model() {
    return (ModelSpec) getContents().get(0);
  }

  /** Whether a term is in the file. One that lacks its matrix or its slot cannot be. */
  public boolean isWritten(TermSpec term) {
    return origins.isWritten(term);
  }

  /** The text with all changes to the model, which is the text that later changes refer to. */
  public String commit() {
    text = new SpecWriter(new YamlText(text), origins).write(model());
    origins.record(model());
    return text;
  }

  /** A slot's equation as it would be written. */
  public String equation(SlotSpec slot) {
    return origins.equation(slot);
  }

  private void read(String content) {
    origins = new Origins();
    getContents().add(new SpecReader(new YamlText(content), origins).read());
    text = content;
  }

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    try {
      read(
          StandardCharsets.UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(in.readAllBytes()))
              .toString());
    } catch (InputException e) {
      throw new IOException(getURI() + ", " + e.getMessage(), e);
    }
  }

  @Override
  protected void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    out.write(commit().getBytes(StandardCharsets.UTF_8));
  }
}
