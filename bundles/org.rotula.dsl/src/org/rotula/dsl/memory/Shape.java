package org.rotula.dsl.memory;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rotula.model.problems.Location;

/** The components of a class of records. They are found by reflection, so that one added later cannot be forgotten. */
final class Shape {
    private static final ClassValue<Shape> KNOWN = new Shapes();

    private final Field[] fields;
    private final boolean[] placed;
    private final Constructor<?> constructor;

    private Shape(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        fields = new Field[components.length];
        placed = new boolean[components.length];
        Class<?>[] types = new Class<?>[components.length];
        for (int index = 0; index < components.length; index++) {
            fields[index] = type.getDeclaredField(components[index].getName());
            fields[index].setAccessible(true);
            placed[index] = mayHoldPlace(components[index].getGenericType(), new HashSet<>());
            types[index] = components[index].getType();
        }
        constructor = type.getDeclaredConstructor(types);
        constructor.setAccessible(true);
    }

    static Shape of(Record value) {
        return KNOWN.get(value.getClass());
    }

    int size() {
        return fields.length;
    }

    /** False where the component's type rules out a place in it, so that nobody has to search it for one. */
    boolean mayHoldPlace(int index) {
        return placed[index];
    }

    Object get(Record value, int index) {
        try {
            return fields[index].get(value);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    Object make(Object[] components) {
        try {
            return constructor.newInstance(components);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static boolean mayHoldPlace(Type type, Set<Class<?>> seen) {
        if (type instanceof ParameterizedType generic) {
            return ((Class<?>) generic.getRawType()).isRecord()
                    || Stream.of(generic.getActualTypeArguments()).anyMatch(each -> mayHoldPlace(each, seen));
        }
        if (!(type instanceof Class<?> plain) || plain == Location.class) {
            return true;
        }
        if (plain.isRecord()) {
            return seen.add(plain)
                    && Stream.of(plain.getRecordComponents())
                            .anyMatch(component -> mayHoldPlace(component.getGenericType(), seen));
        }
        return !plain.isEnum() && !Modifier.isFinal(plain.getModifiers());
    }

    @NonNullByDefault({})
    private static final class Shapes extends ClassValue<Shape> {
        @Override
        protected Shape computeValue(Class<?> type) {
            try {
                return new Shape(type);
            } catch (ReflectiveOperationException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
    }
}
