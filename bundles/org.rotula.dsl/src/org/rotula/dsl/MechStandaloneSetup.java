package org.rotula.dsl;

import com.google.inject.Injector;
import java.util.Objects;
import org.rotula.model.mechanism.MechanismPackage;

/** Registers the language and its model with EMF. */
public class MechStandaloneSetup extends MechStandaloneSetupGenerated {
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        // Reading the instance registers the package, which the grammar refers to.
        Objects.requireNonNull(MechanismPackage.eINSTANCE);
        return super.createInjectorAndDoEMFRegistration();
    }
}
