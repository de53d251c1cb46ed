package org.hinfmin.norm.internal.krylov;

import java.util.List;
import org.hinfmin.api.Band;

/**
 * The outcome of a search over all frequencies.
 *
 * @param open the bands that it gave up on
 * @param check in a sentence, what it rests on
 */
public record Scan(List<Candidate> candidates, List<Band> open, String check) {}
