/** What providers must do, as abstract JUnit 5 tests. A provider's test extends one. */
@NullMarked
package org.hinfmin.contracts;

import org.jspecify.annotations.NullMarked;
