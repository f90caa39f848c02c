package org.rotula.dsl.syntax;

/**
 * A piece of a design's text.
 *
 * @param text as written; for a symbol, the grammar's form of it, such as {@code +-} for ±
 */
public record Lexeme(Kind kind, int offset, int length, String text) {
    /** What a piece is. */
    public enum Kind {
        /** A name, or the word of a setting. */
        WORD,
        /** A word of the grammar, which may still be in use as a name. */
        KEYWORD,
        NUMBER,
        UNIT,
        STRING,
        SYMBOL,
        LINE_COMMENT,
        BLOCK_COMMENT,
        SPACE,
        /** A character that the language has no use for, a number with a comma, or a text or comment that is not closed. */
        OTHER;

        /** Whether the parser passes over it. */
        public boolean isHidden() {
            return this == SPACE || this == LINE_COMMENT || this == BLOCK_COMMENT;
        }
    }

    /** The offset after its last character. */
    public int end() {
        return offset + length;
    }
}
