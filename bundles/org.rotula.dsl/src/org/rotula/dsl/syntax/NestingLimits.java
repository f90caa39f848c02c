package org.rotula.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.rotula.dsl.syntax.Lexeme.Kind;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.Lines;

/** Refuses a text that would overflow the stack of the parser, before it is parsed. */
public final class NestingLimits {
    private static final int DEEPEST = 50;
    private static final int MOST_OPERATORS = 200;

    private NestingLimits() {}

    /** The first place at which a limit is passed. */
    public static Optional<Problem> check(List<Lexeme> lexemes, Lines lines) {
        int braces = 0;
        int brackets = 0;
        int operators = 0;
        boolean afterOperand = false;
        for (Lexeme lexeme : lexemes) {
            if (lexeme.kind().isHidden()) {
                continue;
            }
            String symbol = lexeme.kind() == Kind.SYMBOL ? lexeme.text() : "";
            if (afterOperand && (lexeme.kind() == Kind.KEYWORD || lexeme.kind() == Kind.WORD)) {
                brackets = 0;
                operators = 0;
            }
            switch (symbol) {
                case "{" -> braces++;
                case "}" -> braces = Math.max(0, braces - 1);
                case "(" -> brackets++;
                case ")" -> brackets = Math.max(0, brackets - 1);
                case "," -> operators = brackets == 0 ? 0 : operators;
                case "+", "-", "*", "/", "^" -> operators++;
                default -> {
                    // Nothing else nests.
                }
            }
            afterOperand = symbol.isEmpty() || symbol.equals(")") || symbol.equals("}");
            if (braces > DEEPEST || brackets > DEEPEST || operators > MOST_OPERATORS) {
                return Optional.of(refusal(lines.locate(lexeme.offset(), lexeme.length()), operators));
            }
        }
        return Optional.empty();
    }

    private static Problem refusal(Location location, int operators) {
        String message = operators > MOST_OPERATORS
                ? "This expression has more than " + MOST_OPERATORS + " operators. Split it with 'let'."
                : "Brackets or braces are nested more than " + DEEPEST + " deep here.";
        return Problem.error(location, "limit-exceeded", message);
    }
}
