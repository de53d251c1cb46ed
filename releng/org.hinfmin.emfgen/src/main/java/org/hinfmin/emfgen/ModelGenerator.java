package org.hinfmin.emfgen;

import java.io.File;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the model classes without Eclipse. It takes the .ecore file and the output folder. */
public final class ModelGenerator {
  private ModelGenerator() {}

  public static void main(String[] arguments) {
    URI ecore = URI.createFileURI(arguments[0]);
    var resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    EcorePlugin.getPlatformResourceMap()
        .put("out", URI.createFileURI(new File(arguments[1]).getAbsolutePath() + "/"));
    resources.getURIConverter().getURIMap().putAll(EcorePlugin.computePlatformURIMap(false));

    GenModel settings = GenModelFactory.eINSTANCE.createGenModel();
    resources
        .createResource(ecore.trimFileExtension().appendFileExtension("genmodel"))
        .getContents()
        .add(settings);
    settings.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
    settings.setModelDirectory("/out/java");
    settings.setModelName("Hinf");
    settings.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
    settings.initialize(
        List.of((EPackage) resources.getResource(ecore, true).getContents().get(0)));
    settings.getGenPackages().get(0).setBasePackage("org.hinfmin.model");
    settings.getGenPackages().get(0).setPrefix("Hinf");
    settings.setCanGenerate(true);

    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    var generator = new Generator();
    generator.setInput(settings);
    Diagnostic outcome =
        generator.generate(
            settings, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }
}
