package org.rotula.ui.editor;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Proposes what can be written at the caret. It has no trigger characters, so the list opens only when asked for. */
public final class Completer implements IContentAssistProcessor {
    /** The Generic Editor calls this in the background. */
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return OpenDesign.of(viewer.getDocument()).stream()
                .flatMap(design -> {
                    String text = design.document().get();
                    return design
                            .answer(text, () -> false, services -> services.completions(offset))
                            .orElse(List.of())
                            .stream()
                            .map(completion -> new Proposal(completion, text, offset));
                })
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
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
