package org.rotula.generator;

import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.mwe.core.WorkflowContextDefaultImpl;
import org.eclipse.emf.mwe.core.issues.IssuesImpl;
import org.eclipse.emf.mwe.core.monitor.NullProgressMonitor;
import org.eclipse.xtext.xtext.generator.CodeConfig;
import org.eclipse.xtext.xtext.generator.DefaultGeneratorModule;
import org.eclipse.xtext.xtext.generator.XtextGenerator;
import org.eclipse.xtext.xtext.generator.XtextGeneratorLanguage;
import org.eclipse.xtext.xtext.generator.grammarAccess.GrammarAccessFragment2;
import org.eclipse.xtext.xtext.generator.model.project.XtextProjectConfig;
import org.eclipse.xtext.xtext.generator.parser.antlr.XtextAntlrGeneratorFragment2;
import org.eclipse.xtext.xtext.generator.resourceFactory.ResourceFactoryFragment2;
import org.eclipse.xtext.xtext.generator.serializer.SerializerFragment2;

/** Generates the parser and the rest of the language's infrastructure from the grammar. */
final class LanguageCode {
    private LanguageCode() {}

    static void generate(Path bundles, Path work, URI genModel) {
        Path dsl = bundles.resolve(Generate.DSL);
        XtextProjectConfig project = new XtextProjectConfig();
        project.getRuntime().setEnabled(true);
        project.getRuntime().setName(Generate.DSL);
        project.getRuntime().setRoot(dsl.toString());
        project.getRuntime().setSrcGen(dsl.resolve("src-gen").toString());
        // Xtext offers stubs for the classes that are written by us. They go where nothing reads them.
        project.getRuntime().setSrc(work.resolve("stubs").toString());

        CodeConfig code = new CodeConfig();
        code.setEncoding("UTF-8");
        code.setLineDelimiter("\n");
        code.setPreferXtendStubs(false);

        DefaultGeneratorModule configuration = new DefaultGeneratorModule();
        configuration.setProject(project);
        configuration.setCode(code);

        XtextGeneratorLanguage language = new XtextGeneratorLanguage();
        language.setName("org.rotula.dsl.Mech");
        language.setFileExtensions("mech");
        language.setGrammarUri(
                URI.createFileURI(dsl.resolve(Generate.GRAMMAR).toString()).toString());
        language.addReferencedResource(genModel.toString());
        language.addFragment(new GrammarAccessFragment2());
        language.addFragment(new ResourceFactoryFragment2());
        SerializerFragment2 serializer = new SerializerFragment2();
        serializer.setGenerateStub(false);
        language.addFragment(serializer);
        language.addFragment(new XtextAntlrGeneratorFragment2());

        XtextGenerator generator = new XtextGenerator();
        generator.setConfiguration(configuration);
        generator.addLanguage(language);
        generator.getCleaner().setEnabled(false);
        IssuesImpl issues = new IssuesImpl();
        generator.checkConfiguration(issues);
        generator.invoke(new WorkflowContextDefaultImpl(), new NullProgressMonitor(), issues);
        if (issues.hasErrors()) {
            throw new IllegalStateException(issues.toString());
        }
    }
}
