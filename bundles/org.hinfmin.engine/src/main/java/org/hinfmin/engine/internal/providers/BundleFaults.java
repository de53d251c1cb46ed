package org.hinfmin.engine.internal.providers;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Finds the plug-ins that never became services, of which the framework tells the user nothing. */
public record BundleFaults(BundleContext context, ServiceComponentRuntime components) {
  private static final String API = "org.hinfmin.api";

  public List<String> find() {
    var faults = new ArrayList<String>();
    var names = new HashSet<String>();
    for (Bundle bundle : context.getBundles()) {
      names.add(bundle.getSymbolicName());
      if (usesApi(header -> bundle.getHeaders("").get(header))) {
        reasons(bundle)
            .forEach(
                reason ->
                    faults.add(
                        "The plug-in "
                            + bundle.getSymbolicName()
                            + " is set aside: "
                            + reason
                            + "."));
      }
    }
    for (File jar : droppedIn()) {
      if (wasLeftOut(jar, names)) {
        faults.add(
            "The plug-in "
                + jar
                + " was not installed: it is damaged, or needs a bundle that is missing. For the"
                + " reason, run: hinfmin plugins --plugins \""
                + jar.getParent()
                + "\"");
      }
    }
    return faults;
  }

  private static boolean usesApi(Function<String, @Nullable String> headers) {
    return (headers.apply(Constants.IMPORT_PACKAGE) + " " + headers.apply(Constants.REQUIRE_BUNDLE))
        .contains(API);
  }

  private List<String> reasons(Bundle bundle) {
    if (bundle.getState() == Bundle.INSTALLED) {
      return List.of(
          "it does not resolve" + missing(bundle) + ". Install what it needs, or remove it");
    }
    if (bundle.getState() == Bundle.RESOLVED
        && bundle.getHeaders("").get("Service-Component") != null
        && bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) == null) {
      return List.of("it has not been started. Its manifest needs 'Bundle-ActivationPolicy: lazy'");
    }
    var reasons = new ArrayList<String>();
    for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
      failure(bundle, component)
          .ifPresent(
              cause ->
                  reasons.add(
                      component.implementationClass
                          + " could not be created ("
                          + cause
                          + "). Remove it, or ask its author to mend it"));
    }
    return reasons;
  }

  private Optional<String> failure(Bundle bundle, ComponentDescriptionDTO component) {
    try {
      // The runtime records no failure for a class that is missing, or compiled for a later Java.
      bundle.loadClass(component.implementationClass);
    } catch (ClassNotFoundException | LinkageError | IllegalStateException e) {
      return Optional.of(e.toString());
    }
    return components.getComponentConfigurationDTOs(component).stream()
        .filter(configuration -> configuration.state == ComponentConfigurationDTO.FAILED_ACTIVATION)
        .map(configuration -> rootCause(configuration.failure))
        .findFirst();
  }

  private String missing(Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    FrameworkWiring wiring =
        context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    return revision == null
        ? ""
        : revision.getRequirements(null).stream()
            .filter(
                need ->
                    !need.getDirectives().containsKey(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE)
                        && wiring.findProviders(need).isEmpty())
            .map(
                need ->
                    " without " + need.getDirectives().get(Namespace.REQUIREMENT_FILTER_DIRECTIVE))
            .findFirst()
            .orElse("");
  }

  private static String rootCause(String trace) {
    String cause = "Caused by: ";
    int last = trace.lastIndexOf(cause);
    return trace.substring(last < 0 ? 0 : last + cause.length()).lines().findFirst().orElse("");
  }

  /**
   * The jars in an Eclipse installation's dropins folder; p2 skips those that would not resolve.
   */
  private List<File> droppedIn() {
    String area = context.getProperty("osgi.install.area");
    if (area == null
        || !area.startsWith("file:")
        || context.getProperty("eclipse.p2.profile") == null) {
      return List.of();
    }
    // Equinox does not encode this URL.
    File[] jars =
        new File(area.substring("file:".length()), "dropins")
            .listFiles((folder, name) -> name.endsWith(".jar"));
    return jars == null ? List.of() : Arrays.stream(jars).sorted().toList();
  }

  private static boolean wasLeftOut(File jar, Set<String> installed) {
    try (var file = new JarFile(jar, false)) {
      Manifest manifest = file.getManifest();
      String name =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
      return manifest == null
          || name == null
          || (usesApi(manifest.getMainAttributes()::getValue)
              && !installed.contains(name.split(";", -1)[0].strip()));
    } catch (IOException e) {
      return true;
    }
  }
}
