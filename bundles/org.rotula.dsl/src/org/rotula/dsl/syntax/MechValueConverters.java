package org.rotula.dsl.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Text in quotes is taken as it stands, with no escapes, so that a Windows path needs none. */
@Singleton
public class MechValueConverters extends AbstractDeclarativeValueConverterService {
    /** Xtext would gather the converters at their first use, which several threads may have at once. */
    @Inject
    void gather() {
        getConverters();
    }

    /** Takes the quotes off, and puts them on. */
    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return new IValueConverter<>() {
            @Override
            public String toValue(String quoted, INode node) {
                return quoted.substring(1, quoted.length() - 1);
            }

            @Override
            public String toString(String text) {
                return '"' + text + '"';
            }
        };
    }
}
