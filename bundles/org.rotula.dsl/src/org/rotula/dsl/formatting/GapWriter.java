package org.rotula.dsl.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rotula.dsl.Language;
import org.rotula.dsl.syntax.Lexeme;
import org.rotula.dsl.syntax.Scanner;
import org.rotula.model.text.Lines;

/** Writes anew what stands between two tokens. Each comment stays as it is, on its own line or after its token. */
final class GapWriter {
    static final String INDENT = "  ";
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    /** Two line ends leave one blank line. */
    private static final int MOST_LINE_ENDS = 2;
    /** The levels by which the rest of a statement is indented on a further line. */
    private static final int CONTINUATION = 2;

    /** The comments between two tokens, and the white space before, between and after them. */
    private record Gap(List<String> comments, List<String> spaces) {
        String lastSpace() {
            return spaces.get(comments.size());
        }
    }

    private final Scanner scanner = Language.get(Scanner.class);
    private final String text;
    private final String lineEnd;

    GapWriter(String text) {
        this.text = text;
        this.lineEnd = Lines.lineEnd(text);
    }

    boolean hasLineEnd(int start, int end) {
        return LINE_END.matcher(text).region(start, end).find();
    }

    /** Before the first statement. */
    String atStart(int end) {
        Gap gap = gap(0, end);
        if (gap.comments().isEmpty()) {
            return mark();
        }
        return mark()
                + comments(gap, 0, MOST_LINE_ENDS).stripLeading()
                + space(gap.lastSpace(), MOST_LINE_ENDS, 0, " ");
    }

    /** After the last statement, or in a file that has none. */
    String atEnd(int start) {
        Gap gap = gap(start, text.length());
        String comments = comments(gap, 0, MOST_LINE_ENDS);
        String ending = space(gap.lastSpace(), 1, 0, lineEnd);
        if (start > 0) {
            return comments + ending;
        }
        return comments.isEmpty() ? mark() : mark() + comments.stripLeading() + ending;
    }

    /** Before something that starts a line. No blank line follows an opening brace. */
    String newLine(int start, int end, int depth, boolean afterOpening) {
        Gap gap = gap(start, end);
        int most = afterOpening ? 1 : MOST_LINE_ENDS;
        String comments = comments(gap, depth, most);
        boolean onItsLine = LINE_END.matcher(comments).find();
        return comments
                + space(
                        gap.lastSpace(),
                        onItsLine ? MOST_LINE_ENDS : most,
                        depth,
                        onItsLine ? " " : lineEnd + INDENT.repeat(depth));
    }

    /** Before a closing brace on a line of its own. The depth is that within the braces. */
    String beforeClosing(int start, int end, int depth, boolean afterOpening) {
        Gap gap = gap(start, end);
        return comments(gap, depth, afterOpening ? 1 : MOST_LINE_ENDS)
                + space(gap.lastSpace(), 1, depth - 1, lineEnd + INDENT.repeat(depth - 1));
    }

    /** Within a statement, where the author's line ends stay. Only an opening brace moves up to its heading. */
    String within(int start, int end, int depth, String spaces, boolean beforeOpening) {
        Gap gap = gap(start, end);
        if (gap.comments().isEmpty()) {
            return beforeOpening ? spaces : space(gap.lastSpace(), 1, depth + CONTINUATION, spaces);
        }
        return comments(gap, depth + CONTINUATION, 1)
                + space(gap.lastSpace(), 1, beforeOpening ? depth : depth + CONTINUATION, " ");
    }

    /** The comments, each with the white space before it. The limit holds up to the first line end. */
    private String comments(Gap gap, int depth, int mostAtFirst) {
        StringBuilder result = new StringBuilder();
        int most = mostAtFirst;
        for (int i = 0; i < gap.comments().size(); i++) {
            String space = space(gap.spaces().get(i), most, depth, " ");
            most = space.equals(" ") ? most : MOST_LINE_ENDS;
            result.append(space).append(gap.comments().get(i));
        }
        return result.toString();
    }

    /** The line ends that were written, up to a limit, and the indentation; where there were none, the alternative. */
    private static String space(String written, int most, int depth, String otherwise) {
        String ends = LINE_END.matcher(written)
                .results()
                .limit(most)
                .map(MatchResult::group)
                .collect(Collectors.joining());
        return ends.isEmpty() ? otherwise : ends + INDENT.repeat(depth);
    }

    private Gap gap(int start, int end) {
        List<String> comments = new ArrayList<>();
        List<String> spaces = new ArrayList<>(List.of(""));
        for (Lexeme piece : scanner.scan(text.substring(start, end))) {
            if (piece.kind() == Lexeme.Kind.SPACE) {
                spaces.set(comments.size(), piece.text());
            } else {
                comments.add(piece.text());
                spaces.add("");
            }
        }
        return new Gap(comments, spaces);
    }

    /** An editor may hand over the byte-order mark with the text. */
    private String mark() {
        return text.startsWith("\uFEFF") ? "\uFEFF" : "";
    }
}
