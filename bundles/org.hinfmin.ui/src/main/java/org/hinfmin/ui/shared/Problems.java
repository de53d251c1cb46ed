package org.hinfmin.ui.shared;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;

/** The markers that the builder leaves. */
public final class Problems {
  public static final String TYPE = "org.hinfmin.ui.problem";

  /** The attribute that holds the model file's entry, as in {@code system.A}. */
  public static final String KEY = "key";

  private Problems() {}

  /** Whether an entry, such as {@code controller.DK}, belongs to the node with this key. */
  public static boolean concerns(String entry, String key) {
    return (entry + ".").startsWith(key + ".");
  }

  /** The messages of a file's errors, by entry. */
  public static Map<String, String> errors(IFile file) {
    var errors = new HashMap<String, String>();
    try {
      for (IMarker marker :
          file.exists() ? file.findMarkers(TYPE, false, IResource.DEPTH_ZERO) : new IMarker[0]) {
        if (marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR) {
          errors.put(marker.getAttribute(KEY, ""), marker.getAttribute(IMarker.MESSAGE, ""));
        }
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    return errors;
  }
}
