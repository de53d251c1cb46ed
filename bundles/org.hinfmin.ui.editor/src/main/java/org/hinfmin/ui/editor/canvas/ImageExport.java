package org.hinfmin.ui.editor.canvas;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.ui.editor.figure.Scene;
import org.hinfmin.ui.editor.figure.Theme;

/** The whole diagram as a PNG file, on white and at twice its size. */
final class ImageExport {
  private static final int SCALE = 2;

  private ImageExport() {}

  static void write(Scene scene, Display display, Path file) {
    var image = new Image(display, SCALE * scene.extent().x, SCALE * scene.extent().y);
    var graphics = new GC(image);
    var transform = new Transform(display, SCALE, 0, 0, SCALE, 0, 0);
    try {
      var theme = new Theme(false);
      graphics.setBackground(theme.paper());
      graphics.fillRectangle(image.getBounds());
      graphics.setTransform(transform);
      scene.paint(graphics, theme, Set.of());
      var loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      var bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      AtomicFile.write(file, bytes.toByteArray());
    } finally {
      transform.dispose();
      graphics.dispose();
      image.dispose();
    }
  }
}
