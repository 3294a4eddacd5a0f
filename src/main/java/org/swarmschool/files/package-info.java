/**
 * Reading and writing users' files: any common encoding in, whole files or none out, and a clear message for each
 * fault.
 */
@NullMarked
package org.swarmschool.files;

import org.jspecify.annotations.NullMarked;
