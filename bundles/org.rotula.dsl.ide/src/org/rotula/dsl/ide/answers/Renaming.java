package org.rotula.dsl.ide.answers;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rotula.model.text.Edit;

/**
 * The outcome of a wish to rename.
 *
 * @param edits by file; none where it is refused
 * @param refusal a sentence for the user
 */
public record Renaming(Map<Path, List<Edit>> edits, Optional<String> refusal) {
    /** Nothing changes, for this reason. */
    public static Renaming refused(String reason) {
        return new Renaming(Map.of(), Optional.of(reason));
    }
}
