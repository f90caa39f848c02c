package org.rotula.dsl.syntax;

import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.rotula.model.mechanism.Block;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.Lines;

/** A syntax error, attached to the innermost block that it damages. */
public final class SyntaxFault extends AdapterImpl {
    private final int offset;
    private final int length;
    private final String message;

    SyntaxFault(int offset, int length, String message) {
        this.offset = offset;
        this.length = length;
        this.message = message;
    }

    /** The errors directly in a block, as problems in the given text. */
    public static List<Problem> of(Block block, Lines lines) {
        return block.eAdapters().stream()
                .filter(SyntaxFault.class::isInstance)
                .map(SyntaxFault.class::cast)
                .map(fault -> Problem.error(lines.locate(fault.offset, fault.length), "syntax", fault.message))
                .toList();
    }

    String message() {
        return message;
    }
}
