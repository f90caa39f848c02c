package org.rotula.dsl.scoping;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.rotula.model.mechanism.Declaration;

/** Offers the name tables to Xtext's linker. */
public class MechScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject place, EReference reference) {
        Class<? extends Declaration> kind =
                reference.getEReferenceType().getInstanceClass().asSubclass(Declaration.class);
        return new AbstractScope(IScope.NULLSCOPE, false) {
            @Override
            protected Iterable<IEObjectDescription> getAllLocalElements() {
                return describe(NameTable.visible(place, kind).stream());
            }

            @Override
            protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
                return describe(NameTable.find(place, kind, name.toString()).stream());
            }
        };
    }

    private static List<IEObjectDescription> describe(Stream<? extends Declaration> declarations) {
        return declarations
                .map(declaration -> EObjectDescription.create(declaration.getName(), declaration))
                .toList();
    }
}
