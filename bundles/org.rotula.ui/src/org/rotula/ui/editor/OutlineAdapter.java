package org.rotula.ui.editor;

import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Gives the Outline view a page for the editor of a design. */
public final class OutlineAdapter implements IAdapterFactory {
    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        ITextEditor editor = (ITextEditor) adaptable;
        Optional<OpenDesign> design = DesignEditor.designOf(editor);
        return type.cast(design.isPresent() ? new OutlinePage(editor, design.get()) : null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
