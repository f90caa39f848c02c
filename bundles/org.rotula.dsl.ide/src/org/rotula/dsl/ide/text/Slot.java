package org.rotula.dsl.ide.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.rotula.model.mechanism.Declaration;

/**
 * A token that the grammar can take next.
 *
 * @param statement the kind of statement that it would be part of
 * @param start the index of that statement's first token
 * @param features the way from the statement to the token, such as course, levels, share, digits
 */
public record Slot(AbstractElement token, Class<?> statement, int start, List<String> features) {

    /** The word or symbol, where the token is a fixed one. */
    public Optional<String> keyword() {
        return token instanceof Keyword keyword ? Optional.of(keyword.getValue()) : Optional.empty();
    }

    /** Whether the token is one of a rule, such as NUMBER or Name. */
    public boolean takes(String rule) {
        return token instanceof RuleCall call && call.getRule().getName().equals(rule);
    }

    /** The kind of declaration, where the token is the name of one. */
    public Optional<Class<? extends Declaration>> refersTo() {
        return token instanceof CrossReference reference
                ? Optional.of(
                        reference.getType().getClassifier().getInstanceClass().asSubclass(Declaration.class))
                : Optional.empty();
    }

    /** Whether the token is itself that feature of its statement. */
    public boolean is(String feature) {
        return features.equals(List.of(feature));
    }

    /** Whether a number here is a whole value, and not an operand whose dimension may be any. */
    public boolean isWholeValue() {
        return !features.contains("right") && !features.contains("arguments");
    }
}
