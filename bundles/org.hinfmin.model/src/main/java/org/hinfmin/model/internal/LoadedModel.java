package org.hinfmin.model.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.ParametricSystem;

record LoadedModel(
    String name,
    ParametricSystem system,
    List<Variable> matrices,
    List<Path> files,
    Options options,
    List<String> warnings,
    Map<String, String> equations)
    implements Model {}
