package org.rotula.dsl.ide.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotula.dsl.Language;
import org.rotula.dsl.syntax.Lexeme;
import org.rotula.dsl.syntax.Scanner;
import org.rotula.dsl.syntax.StatementType;
import org.rotula.model.mechanism.Block;

/**
 * One of the forms that a kind of statement shows in its example. Templates and fitting units are taken from these.
 *
 * @param tokens up to the opening brace, where the statement is a block
 */
public record Example(StatementType type, String text, List<Lexeme> tokens, boolean hasBlock) {
    private static final List<Example> ALL = StatementType.all().stream()
            .flatMap(type -> Stream.of(type.example().split(", or: ")).map(text -> read(type, text)))
            .toList();

    /** In the order of the kinds of statement. */
    public static List<Example> all() {
        return ALL;
    }

    /** What the token at an index is to its statement. */
    public List<Slot> slotsAt(int index) {
        return Slots.after(tokens.subList(0, index)).stream()
                .filter(slot -> slot.start() == 0 && slot.statement() == type.type())
                .toList();
    }

    /** The same without what can be left off its end, such as the rate of a swing; nothing where all is needed. */
    public Optional<Example> shortened() {
        return IntStream.range(1, hasBlock ? 0 : tokens.size())
                .filter(end -> tokens.get(end).kind() == Lexeme.Kind.KEYWORD
                        || tokens.get(end).text().equals(".."))
                .filter(end -> Slots.after(tokens.subList(0, end)).stream().anyMatch(slot -> slot.start() == end))
                .mapToObj(end ->
                        read(type, text.substring(0, tokens.get(end - 1).end())))
                .findFirst();
    }

    private static Example read(StatementType type, String text) {
        boolean hasBlock = Block.class.isAssignableFrom(type.type()) && text.contains("{");
        String heading = hasBlock ? text.substring(0, text.indexOf('{')).strip() : text;
        List<Lexeme> tokens = Language.get(Scanner.class).scan(heading).stream()
                .filter(lexeme -> !lexeme.kind().isHidden())
                .toList();
        return new Example(type, heading, tokens, hasBlock);
    }
}
