package org.hinfmin.ui.help;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/** The text of a paragraph with its styles. A link's style holds its target. */
final class Spans extends AbstractVisitor {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final URI page;
  private StyleRange style = new StyleRange();

  Spans(Node paragraph, URI page) {
    this.page = page;
    visitChildren(paragraph);
  }

  static String plain(Node paragraph) {
    return new Spans(paragraph, URI.create("/")).text();
  }

  String text() {
    return text.toString();
  }

  StyleRange[] styles() {
    return styles.toArray(StyleRange[]::new);
  }

  private void add(String words) {
    var range = (StyleRange) style.clone();
    range.start = text.length();
    range.length = words.length();
    styles.add(range);
    text.append(words);
  }

  private void styled(Consumer<StyleRange> change, Runnable content) {
    StyleRange outer = style;
    style = (StyleRange) outer.clone();
    change.accept(style);
    content.run();
    style = outer;
  }

  @Override
  public void visit(org.commonmark.node.Text words) {
    add(words.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak space) {
    add(" ");
  }

  @Override
  public void visit(Code code) {
    styled(own -> own.font = JFaceResources.getTextFont(), () -> add(code.getLiteral()));
  }

  @Override
  public void visit(Emphasis words) {
    styled(own -> own.fontStyle |= SWT.ITALIC, () -> visitChildren(words));
  }

  @Override
  public void visit(StrongEmphasis words) {
    styled(own -> own.fontStyle |= SWT.BOLD, () -> visitChildren(words));
  }

  /** A link to a file of the sources is plain text here. */
  @Override
  public void visit(org.commonmark.node.Link link) {
    URI target = page.resolve(link.getDestination());
    boolean opens =
        target.isAbsolute()
            || (target.getPath().endsWith(".md") && Manual.read(target).isPresent());
    styled(
        own -> {
          own.underline = opens;
          own.data = opens ? target : null;
        },
        () -> visitChildren(link));
  }
}
