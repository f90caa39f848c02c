package org.rotula.dsl.syntax;

import com.google.inject.Inject;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.rotula.dsl.parser.antlr.internal.InternalMechLexer;
import org.rotula.model.text.Words;

/** Hands the scanner's pieces to ANTLR as its tokens. */
public final class ScannerLexer extends InternalMechLexer {
    private final Scanner scanner;
    private final Map<String, Integer> types = new HashMap<>();
    private Iterator<Lexeme> lexemes = Collections.emptyIterator();
    private int line;

    /** Made by the injector, once for each parse. */
    @Inject
    public ScannerLexer(Scanner scanner, ITokenDefProvider tokens) {
        this.scanner = scanner;
        tokens.getTokenDefMap().forEach((type, name) -> types.put(name, type));
    }

    @Override
    public void setCharStream(CharStream characters) {
        setCharStream(
                characters, scanner.scan(characters.size() == 0 ? "" : characters.substring(0, characters.size() - 1)));
    }

    /** For a text that has been scanned already. */
    void setCharStream(CharStream characters, List<Lexeme> pieces) {
        super.setCharStream(characters);
        lexemes = pieces.iterator();
        line = 1;
    }

    @Override
    public Token nextToken() {
        if (!lexemes.hasNext()) {
            return Token.EOF_TOKEN;
        }
        Lexeme lexeme = lexemes.next();
        CommonToken token =
                new CommonToken(input, type(lexeme), Token.DEFAULT_CHANNEL, lexeme.offset(), lexeme.end() - 1);
        token.setLine(line);
        if (lexeme.kind() == Lexeme.Kind.SYMBOL) {
            token.setText(lexeme.text());
        } else if (lexeme.kind() == Lexeme.Kind.WORD) {
            token.setText(Words.composed(lexeme.text()));
        } else if (lexeme.kind() == Lexeme.Kind.NUMBER) {
            token.setText(lexeme.text().replace('−', '-').replace('–', '-'));
        } else if (lexeme.kind().isHidden()) {
            line += (int) (lexeme.text() + " ").lines().count() - 1;
        }
        return token;
    }

    private int type(Lexeme lexeme) {
        return switch (lexeme.kind()) {
            case KEYWORD, SYMBOL -> types.get("'" + lexeme.text() + "'");
            case WORD -> RULE_ID;
            case NUMBER -> RULE_NUMBER;
            case UNIT -> RULE_UNIT;
            case STRING -> RULE_STRING;
            case LINE_COMMENT -> RULE_SL_COMMENT;
            case BLOCK_COMMENT -> RULE_ML_COMMENT;
            case SPACE -> RULE_WS;
            case OTHER -> RULE_ANY_OTHER;
        };
    }
}
