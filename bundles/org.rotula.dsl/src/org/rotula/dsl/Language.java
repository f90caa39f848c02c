package org.rotula.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.IGrammarAccess;

/** The services of the language, set up once in a process. */
public final class Language {
    private static final Injector INJECTOR = setUp();

    private Language() {}

    /** The service of that type. */
    public static <T> T get(Class<T> type) {
        return INJECTOR.getInstance(type);
    }

    /** The grammar's references are resolved here, so that threads which parse at once only read it. */
    private static Injector setUp() {
        Injector injector = new MechStandaloneSetup().createInjectorAndDoEMFRegistration();
        EcoreUtil.resolveAll(injector.getInstance(IGrammarAccess.class).getGrammar());
        return injector;
    }
}
