package org.hinfmin.engine.internal.explore;

import org.hinfmin.api.spi.Run;
import org.hinfmin.engine.internal.domain.TimeDomain;

/**
 * The full system of an exploration.
 *
 * @param reach the frequency above which it no longer stands for the user's system
 */
public record Subject(TimeDomain domain, Run run, double reach) {}
