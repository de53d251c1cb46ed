package org.hinfmin.model.internal.equation;

/** What a part of an equation stands for. */
public sealed interface Value permits Scalar, MatrixSum {}
