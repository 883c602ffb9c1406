package org.lipfield.mesh.abaqus;

import org.lipfield.lib.meshreading.Source;

/**
 * Some lines of one file.
 *
 * @param base the position of the file's first byte, when all files are counted end to end
 */
record Span(Source source, int base, int from, int to) {}
