package org.rotula.dsl.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rotula.model.mechanism.Block;
import org.rotula.model.mechanism.Body;
import org.rotula.model.mechanism.Declaration;
import org.rotula.model.mechanism.Design;
import org.rotula.model.mechanism.Let;
import org.rotula.model.mechanism.LoadCase;
import org.rotula.model.mechanism.Statement;
import org.rotula.model.text.Words;

/**
 * The names that a block declares, and for a file those that it imports. Values, load cases, points, bodies and joints each have names
 * of their own, and the innermost declaration wins.
 */
public final class NameTable extends AdapterImpl {
    private record Key(Class<?> kind, String name) {
        static Key of(Declaration declaration) {
            Class<?> kind = declaration instanceof Body
                    ? Body.class
                    : declaration.eClass().getInstanceClass();
            return new Key(kind, declaration.getName());
        }
    }

    /** A suggestion compares a name with all others, which for thousands of unknown names would take minutes. */
    private static final int MOST_SUGGESTIONS = 100;

    private final Map<Key, Declaration> own = new LinkedHashMap<>();
    private final Map<Key, Declaration> imported = new LinkedHashMap<>();
    private int suggestions;

    private NameTable(Block block) {
        for (Statement statement : block.getStatements()) {
            if (statement instanceof Declaration declaration && declaration.getName() != null) {
                own.putIfAbsent(Key.of(declaration), declaration);
            }
        }
    }

    /** The declaration that a name stands for at a place in a design. */
    public static <T extends Declaration> Optional<T> find(EObject place, Class<T> kind, String name) {
        Key key = new Key(kind, Words.composed(name));
        return around(place)
                .map(table -> table.own.getOrDefault(key, table.imported.get(key)))
                .filter(Objects::nonNull)
                .map(kind::cast)
                .findFirst();
    }

    /** Every declaration of a kind that can be seen from a place, the inner ones first. */
    public static <T extends Declaration> List<T> visible(EObject place, Class<T> kind) {
        return around(place)
                .flatMap(table -> table.all().values().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The question that offers the visible names which are nearest to an unknown one. */
    public static String didYouMean(EObject place, Class<? extends Declaration> kind, String name) {
        if (of((Block) EcoreUtil.getRootContainer(place)).suggestions++ >= MOST_SUGGESTIONS) {
            return "";
        }
        return Words.didYouMean(
                name, visible(place, kind).stream().map(Declaration::getName).toList());
    }

    /** Makes one file's values and load cases visible in another. Returns the names that an earlier import also has. */
    public static List<String> importInto(Design design, Design from) {
        NameTable table = of(design);
        List<String> clashes = new ArrayList<>();
        of(from).all().forEach((key, declaration) -> {
            if (declaration instanceof Let || declaration instanceof LoadCase) {
                Declaration earlier = table.imported.putIfAbsent(key, declaration);
                if (earlier != null && earlier != declaration && !table.own.containsKey(key)) {
                    clashes.add(key.name());
                }
            }
        });
        return clashes;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == NameTable.class;
    }

    private Map<Key, Declaration> all() {
        Map<Key, Declaration> all = new LinkedHashMap<>(own);
        imported.forEach(all::putIfAbsent);
        return all;
    }

    private static Stream<NameTable> around(EObject place) {
        return Stream.iterate(place, Objects::nonNull, EObject::eContainer)
                .filter(Block.class::isInstance)
                .map(block -> of((Block) block));
    }

    private static NameTable of(Block block) {
        if (EcoreUtil.getExistingAdapter(block, NameTable.class) instanceof NameTable known) {
            return known;
        }
        NameTable table = new NameTable(block);
        block.eAdapters().add(table);
        return table;
    }
}
