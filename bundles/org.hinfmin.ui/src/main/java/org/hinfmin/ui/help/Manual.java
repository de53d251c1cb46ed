package org.hinfmin.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.PlainInput;
import org.hinfmin.ui.shared.ReadOnlyEditor;
import org.jspecify.annotations.Nullable;

/** The manual's pages, which the build has put into this bundle, beside a list of them. */
public final class Manual extends ReadOnlyEditor {
  private static final String ID = "org.hinfmin.ui.manual";
  private static final URI FIRST = URI.create("/manual/README.md");
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private final Map<URI, String> titles = new LinkedHashMap<>();
  private @Nullable Table contents;
  private @Nullable ScrolledComposite scroller;

  public static void open() {
    Parts.open(new PlainInput("Manual", "model", ID), ID);
  }

  static Optional<byte[]> read(URI place) {
    try (InputStream in =
        place.isAbsolute() ? null : Manual.class.getResourceAsStream(place.getPath())) {
      return in == null || place.getPath().endsWith("/")
          ? Optional.empty()
          : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<Node> page(URI place) {
    return read(place).map(bytes -> PARSER.parse(new String(bytes, StandardCharsets.UTF_8)));
  }

  @Override
  public void createPartControl(Composite parent) {
    var sash = new SashForm(parent, SWT.HORIZONTAL);
    var list = new Table(sash, SWT.SINGLE);
    contents = list;
    scroller = new ScrolledComposite(sash, SWT.V_SCROLL);
    sash.setWeights(24, 76);
    listPages();
    titles.values().forEach(title -> new TableItem(list, SWT.NONE).setText(title));
    list.addListener(
        SWT.Selection, event -> go(List.copyOf(titles.keySet()).get(list.getSelectionIndex())));
    go(FIRST.resolve("docs/workbench.md"));
  }

  /** The first page, and the others in the order of its table of contents. */
  private void listPages() {
    titles.put(FIRST, "Overview");
    page(FIRST)
        .orElseThrow()
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(org.commonmark.node.Link link) {
                URI place = FIRST.resolve(link.getDestination().replaceFirst("#.*", ""));
                if (link.getParent() instanceof TableCell cell && cell.getPrevious() == null) {
                  page(place)
                      .ifPresent(
                          page -> titles.putIfAbsent(place, Spans.plain(page.getFirstChild())));
                }
              }
            });
  }

  private void go(URI place) {
    if (place.isAbsolute()) {
      Program.launch(place.toString());
      return;
    }
    URI file = URI.create(place.getPath());
    ScrolledComposite view = Objects.requireNonNull(scroller);
    Optional.ofNullable(view.getContent()).ifPresent(Control::dispose);
    var page =
        new ManualPage(
            view, page(file).orElseThrow(), file, next -> Parts.later(view, () -> go(next)));
    page.reveal(Objects.toString(place.getFragment(), ""));
    Objects.requireNonNull(contents).setSelection(List.copyOf(titles.keySet()).indexOf(file));
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(contents).setFocus();
  }
}
