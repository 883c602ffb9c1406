/** VTK's XML unstructured grids, as ParaView and meshio read them. */
@NullMarked
package org.lipfield.lib.resultfiles.vtk;

import org.jspecify.annotations.NullMarked;
