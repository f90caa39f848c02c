package org.rotula.dsl.syntax;

import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.rotula.dsl.parser.antlr.MechParser;
import org.rotula.dsl.parser.antlr.internal.InternalMechParser;

/** The language's parser: the generated one, which goes on at the next statement after an error. */
public class RecoveringParser extends MechParser {
    @Override
    protected InternalMechParser createParser(XtextTokenStream stream) {
        return new StatementParser(stream, getGrammarAccess());
    }

    /** Whether a word is a unit depends on the text before it, so a part of the text cannot be parsed alone. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
