package org.rotula.generator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the Java of the Ecore models. */
final class ModelCode {
    private ModelCode() {}

    /** Returns where the completed generator model was saved, for Xtext to find the classes in. */
    static URI generate(Path work) throws IOException {
        Map<String, Object> factories = Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap();
        factories.put("ecore", new EcoreResourceFactoryImpl());
        factories.put("genmodel", new EcoreResourceFactoryImpl());
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);

        URI settings = URI.createPlatformResourceURI(Generate.MODEL + "/model/rotula.genmodel", true);
        Resource resource = new ResourceSetImpl().getResource(settings, true);
        GenModel model = (GenModel) resource.getContents().get(0);
        model.setCanGenerate(true);
        model.reconcile();

        Generator generator = new Generator();
        generator.setInput(model);
        for (GenPackage genPackage : model.getGenPackages()) {
            requireClean(Diagnostician.INSTANCE.validate(genPackage.getEcorePackage()));
            requireClean(
                    generator.generate(genPackage, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        }

        resource.setURI(URI.createFileURI(work.resolve("rotula.genmodel").toString()));
        resource.save(Map.of());
        return resource.getURI();
    }

    private static void requireClean(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.WARNING) {
            throw new IllegalStateException(diagnostic.toString());
        }
    }
}
