package org.hinfmin.model.emf.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.hinfmin.api.InputException;
import org.hinfmin.model.ModelText;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.jspecify.annotations.Nullable;

/**
 * A .hinf file as an EMF resource. It keeps the text that it read, and saving changes only those
 * entries whose objects have changed. An object's URI fragment is its key, which comes from names,
 * so that references to it outlast saving and edits to the text.
 */
public final class HinfResource extends ResourceImpl {
  public static final String EMPTY = "format: 1\n";

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private Charset charset = StandardCharsets.UTF_8;
  private String mark = "";
  private String text = EMPTY;
  private Origins origins = new Origins();

  /** Unloading asks for fragments when the model has already left the resource. */
  private @Nullable Map<Element, String> keysWhileUnloading;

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

  /**
   * All elements with their keys, such as {@code parameters.h}, {@code system.A}, {@code A:A1:1}.
   */
  public Map<Element, String> keys() {
    return getContents().isEmpty() ? Map.of() : Keys.of(model(), origins);
  }

  @Override
  public String getURIFragment(EObject object) {
    String key = (keysWhileUnloading == null ? keys() : keysWhileUnloading).get(object);
    return key == null ? super.getURIFragment(object) : key;
  }

  @Override
  protected @Nullable EObject getEObjectByID(String key) {
    return keys().entrySet().stream()
        .filter(entry -> entry.getValue().equals(key))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  @Override
  protected void doUnload() {
    keysWhileUnloading = keys();
    try {
      super.doUnload();
    } finally {
      keysWhileUnloading = null;
    }
  }

  private void read(String content) {
    origins = new Origins();
    getContents().add(new SpecReader(new YamlText(content), origins).read());
    text = content;
  }

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    try {
      byte[] bytes = in.readAllBytes();
      charset = ModelText.charset(bytes);
      String content = new String(bytes, charset);
      mark = content.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
      read(content.substring(mark.length()));
    } catch (InputException e) {
      throw new IOException(getURI() + ", " + e.getMessage(), e);
    }
  }

  @Override
  protected void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    String content = mark + commit();
    out.write(
        content.getBytes(
            charset.newEncoder().canEncode(content) ? charset : StandardCharsets.UTF_8));
  }
}
