package org.rotula.dsl.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rotula.dsl.syntax.StatementType;
import org.rotula.model.mechanism.Block;
import org.rotula.model.mechanism.LoadCase;
import org.rotula.model.mechanism.Setting;
import org.rotula.model.mechanism.Statement;

/** Picks statements out of blocks. */
public final class Blocks {
    private Blocks() {}

    /** The statements of a kind that stand directly in a block. */
    public static <T> List<T> all(Block block, Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Statement statement : block.getStatements()) {
            if (kind.isInstance(statement)) {
                found.add(kind.cast(statement));
            }
        }
        return found;
    }

    /** The first statement of a kind that stands directly in a block. */
    public static <T> Optional<T> first(Block block, Class<T> kind) {
        List<T> found = all(block, kind);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    /** The setting of one or two words that stands directly in a block. */
    public static Optional<Setting> setting(Block block, String name) {
        for (Setting setting : all(block, Setting.class)) {
            if (name(setting).equals(name)) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }

    /** A block and all those within it, in the order of the text. */
    public static Stream<Block> within(Block block) {
        return Stream.concat(Stream.of(block), all(block, Block.class).stream().flatMap(Blocks::within));
    }

    /** The word for a block in messages and in the places of a statement. */
    public static String place(Block block) {
        if (block instanceof LoadCase) {
            return "case";
        }
        return block instanceof Statement statement
                ? StatementType.of(statement).orElseThrow().keyword()
                : "file";
    }

    /** The one or two words of a setting. */
    public static String name(Setting setting) {
        return setting.getSubject() == null ? setting.getName() : setting.getSubject() + " " + setting.getName();
    }
}
