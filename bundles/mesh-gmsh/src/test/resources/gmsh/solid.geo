// Three unit cubes: a hexahedron, two wedges beside it, and on top of it tetrahedra, which
// meet it through a pyramid. Each solid-*.msh comes from `gmsh -3 solid.geo` (4.8.4) with the
// options in its name, as for strip.geo; "frame" sets Mesh.SecondOrderIncomplete = 1.
Point(1) = {0, 0, 0};
edge[] = Extrude {1, 0, 0} { Point{1}; Layers{1}; };
next[] = Extrude {1, 0, 0} { Point{edge[0]}; Layers{1}; };
square[] = Extrude {0, 1, 0} { Curve{edge[1]}; Layers{1}; Recombine; };
halves[] = Extrude {0, 1, 0} { Curve{next[1]}; Layers{1}; };
cube[] = Extrude {0, 0, 1} { Surface{square[1]}; Layers{1}; Recombine; };
wedges[] = Extrude {0, 0, 1} { Surface{halves[1]}; Layers{1}; Recombine; };
free[] = Extrude {0, 0, 1} { Surface{cube[0]}; };
Mesh.MeshSizeMin = 5;
Mesh.MeshSizeExtendFromBoundary = 0;
Physical Point("corner", 1) = {1};
Physical Curve("edge", 1) = {edge[1], next[1]};
Physical Surface("bottom", 1) = {square[1], halves[1]};
Physical Surface("inside", 2) = {cube[0]};
Physical Volume("all", 1) = {cube[1], wedges[1], free[1]};
Physical Volume("wedges", 2) = {wedges[1]};
