package org.hinfmin.sirius;

import java.io.StringReader;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EClass;
import org.hinfmin.model.emf.HinfPackage;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/**
 * Looks up what an .odesign names, without Sirius: classes, features, services, links and icons.
 */
final class Description {
  private static final Pattern TYPE =
      Pattern.compile("(?<![\\w:])" + HinfPackage.eNAME + "::(\\w+)");
  private static final Pattern STEP = Pattern.compile("(\\w*)\\.(\\w+)(\\()?");
  private static final Pattern SEGMENT = Pattern.compile("@(\\w+)(?:\\[name='(.*)']|\\.(\\d+))?");
  private static final Set<String> CLASS_ATTRIBUTES = Set.of("domainClass", "targetClass");

  /** What the viewpoint uses of AQL and of Sirius's own model. */
  private static final Set<String> BUILT_IN = Set.of("oclAsType", "targetNode", "target");

  private final Element root;
  private final List<Method> services = new ArrayList<>();
  private final Set<String> called = new TreeSet<>();
  private final List<String> faults = new ArrayList<>();

  Description(String xml) throws Exception {
    root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getDocumentElement();
    for (Element extension : elements(root.getElementsByTagName("ownedJavaExtensions"))) {
      load(extension.getAttribute("qualifiedClassName"));
    }
    for (Element element : elements(root.getElementsByTagName("*"))) {
      NamedNodeMap attributes = element.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        check(element, attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
      }
    }
  }

  List<String> faults() {
    return faults;
  }

  List<String> unusedServices() {
    return services.stream().map(Method::getName).filter(name -> !called.contains(name)).toList();
  }

  private void load(String name) {
    try {
      Arrays.stream(Class.forName(name).getConstructor().getDeclaringClass().getMethods())
          .filter(method -> method.getDeclaringClass() != Object.class)
          .forEach(services::add);
    } catch (ReflectiveOperationException e) {
      faults.add("no class with a default constructor: " + name);
    }
  }

  private void check(Element element, String attribute, String value) {
    if (CLASS_ATTRIBUTES.contains(attribute)) {
      require(classOf(value).isPresent(), "no domain class " + value);
    } else if (value.startsWith("aql:")) {
      checkExpression(value.replaceAll("'[^']*'", "''"), selfOf(element, attribute));
    } else if (attribute.endsWith("Expression") || attribute.equals("precondition")) {
      require(value.matches("\\d+"), "not AQL: " + value);
    } else if (value.startsWith("//@")) {
      for (String path : value.split("\\s+", -1)) {
        require(resolves(path), "nothing at " + path);
      }
    } else if (attribute.equals("iconPath")) {
      require(
          Files.exists(Path.of(System.getProperty("hinfmin.root"), "bundles", value)),
          "no icon " + value);
    } else if (element.getTagName().equals("metamodel")) {
      require(value.equals(HinfPackage.eNS_URI + "#/"), "no package " + value);
    }
  }

  private void checkExpression(String expression, EClass self) {
    TYPE.matcher(expression)
        .results()
        .forEach(
            type -> require(classOf(type.group()).isPresent(), "no domain class " + type.group()));
    for (MatchResult step : STEP.matcher(expression).results().toList()) {
      String name = step.group(2);
      boolean onSelf = step.group(1).equals("self");
      if (step.group(3) == null) {
        require(
            onSelf ? self.getEStructuralFeature(name) != null : BUILT_IN.contains(name),
            "no feature " + step.group());
      } else if (!BUILT_IN.contains(name)) {
        int count = 1 + argumentCount(expression.substring(step.end()));
        called.add(name);
        require(
            services.stream()
                .filter(
                    service ->
                        service.getName().equals(name) && service.getParameterCount() == count)
                .anyMatch(
                    service ->
                        !onSelf
                            || service.getParameterTypes()[0].isAssignableFrom(
                                self.getInstanceClass())),
            "no service " + step.group() + ") of " + count + " arguments");
      }
    }
  }

  /** The arguments of a call whose opening bracket has been read. */
  private static int argumentCount(String rest) {
    int count = rest.startsWith(")") ? 0 : 1;
    for (int i = 0, depth = 0; depth >= 0; i++) {
      depth += rest.charAt(i) == '(' ? 1 : rest.charAt(i) == ')' ? -1 : 0;
      count += depth == 0 && rest.charAt(i) == ',' ? 1 : 0;
    }
    return count;
  }

  /**
   * Candidates are sought from the parent's object. Tools, edges and styles apply to any element.
   */
  private static EClass selfOf(Element element, String attribute) {
    Node node =
        attribute.equals("semanticCandidatesExpression") ? element.getParentNode() : element;
    for (; node instanceof Element around; node = node.getParentNode()) {
      String name = around.getAttribute("domainClass") + around.getAttribute("targetClass");
      if (around.getTagName().equals("intersection")) {
        return HinfPackage.Literals.TERM_SPEC;
      }
      if (!name.isEmpty()
          || around.getTagName().matches("toolSections|edgeMappings|customization")) {
        return classOf(name).orElse(HinfPackage.Literals.ELEMENT);
      }
    }
    throw new IllegalArgumentException(attribute + " is outside every representation");
  }

  private static Optional<EClass> classOf(String name) {
    Matcher type = TYPE.matcher(name);
    return Optional.ofNullable(
        type.matches() ? (EClass) HinfPackage.eINSTANCE.getEClassifier(type.group(1)) : null);
  }

  private boolean resolves(String path) {
    Optional<Element> found = Optional.of(root);
    for (MatchResult segment :
        Arrays.stream(path.split("/")).flatMap(part -> SEGMENT.matcher(part).results()).toList()) {
      found =
          found.flatMap(
              parent ->
                  elements(parent.getChildNodes()).stream()
                      .filter(child -> child.getTagName().equals(segment.group(1)))
                      .filter(
                          child ->
                              segment.group(2) == null
                                  || child.getAttribute("name").equals(segment.group(2)))
                      .skip(segment.group(3) == null ? 0 : Integer.parseInt(segment.group(3)))
                      .findFirst());
    }
    return found.isPresent();
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }
}
