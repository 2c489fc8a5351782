import java.io.File;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates src-gen from model/study.genmodel. Its one argument is the bundle's folder. */
public final class Generate {
  private static final String BUNDLE = "org.tubeworks.model";

  private Generate() {}

  public static void main(String[] args) {
    File folder = new File(args[0]).getAbsoluteFile();
    EcorePlugin.getPlatformResourceMap().put(BUNDLE, URI.createFileURI(folder + "/"));
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    URI uri = URI.createPlatformResourceURI(BUNDLE + "/model/study.genmodel", true);
    GenModel model = (GenModel) new ResourceSetImpl().getResource(uri, true).getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    Generator generator = new Generator();
    generator.setInput(model);
    Diagnostic outcome =
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }
}
