package org.rotula.ui.editor;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;

/** Undoes and redoes one change to several documents as a whole. A document that was edited since is left alone. */
final class JointUndo implements IOperationHistoryListener {
    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final Map<IUndoableOperation, IUndoContext> steps = new HashMap<>();

    private JointUndo() {}

    /** Ties together the last change of each document. */
    static void tie(Collection<IDocument> documents) {
        JointUndo joint = new JointUndo();
        for (IDocument document : documents) {
            IUndoContext context =
                    DocumentUndoManagerRegistry.getDocumentUndoManager(document).getUndoContext();
            joint.steps.put(joint.history.getUndoOperation(context), context);
        }
        joint.history.addOperationHistoryListener(joint);
    }

    @Override
    public void historyNotification(OperationHistoryEvent event) {
        int type = event.getEventType();
        if (!steps.containsKey(event.getOperation())) {
            return;
        }
        if (type == OperationHistoryEvent.OPERATION_REMOVED) {
            steps.remove(event.getOperation());
            if (steps.size() < 2) {
                history.removeOperationHistoryListener(this);
            }
        } else if (type == OperationHistoryEvent.UNDONE || type == OperationHistoryEvent.REDONE) {
            Map.copyOf(steps).forEach((step, context) -> follow(step, context, type == OperationHistoryEvent.UNDONE));
        }
    }

    private void follow(IUndoableOperation step, IUndoContext context, boolean undo) {
        try {
            if (undo && step == history.getUndoOperation(context)) {
                history.undo(context, null, null);
            } else if (!undo && step == history.getRedoOperation(context)) {
                history.redo(context, null, null);
            }
        } catch (ExecutionException failure) {
            ILog.get().error("A rename could not be undone or redone in every file", failure);
        }
    }
}
