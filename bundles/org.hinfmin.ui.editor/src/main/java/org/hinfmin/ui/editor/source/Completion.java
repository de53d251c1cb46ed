package org.hinfmin.ui.editor.source;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;

/** Proposes the words that may stand at the caret. */
record Completion(Glossary glossary) implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    Cursor cursor = Cursor.at(text, offset);
    String begun = text.substring(cursor.start(), offset);
    int end = cursor.start() + cursor.word().length();
    String suffix = cursor.isKey() && !text.startsWith(":", end) ? ": " : "";
    return glossary.at(cursor).entrySet().stream()
        .filter(entry -> entry.getKey().regionMatches(true, 0, begun, 0, begun.length()))
        .map(
            entry ->
                new CompletionProposal(
                    entry.getKey() + suffix,
                    cursor.start(),
                    cursor.word().length(),
                    (entry.getKey() + suffix).length(),
                    null,
                    entry.getKey()
                        + "  \u2013  "
                        + entry.getValue().replaceFirst("[.;] .*|\\.$", ""),
                    null,
                    null))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation @Nullable [] computeContextInformation(
      ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
    return null;
  }

  @Override
  public char @Nullable [] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
