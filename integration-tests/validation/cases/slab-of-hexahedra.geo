// The slab with a hole, in layers of hexahedra on an unstructured mesh of quadrilaterals.
SetFactory("OpenCASCADE");
DefineConstant[h = 0.029, layers = 6];
Rectangle(1) = {-1, -1, 0, 2, 2};
Disk(2) = {0, 0, 0, 0.2};
BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;};
Recombine Surface{3};
Extrude {0, 0, 0.3} {Surface{3}; Layers{layers}; Recombine;}
Field[1] = Box;
Field[1].VIn = h; Field[1].VOut = 0.15; Field[1].Thickness = 0.4;
Field[1].XMin = -0.3; Field[1].XMax = 0.3; Field[1].YMin = -1; Field[1].YMax = 1; Field[1].ZMax = 0.3;
Background Field = 1;
e = 1e-4;
Physical Surface("left") = Surface In BoundingBox{-1 - e, -2, -1, -1 + e, 2, 1};
Physical Surface("right") = Surface In BoundingBox{1 - e, -2, -1, 1 + e, 2, 1};
Physical Surface("faces") = {Surface In BoundingBox{-2, -2, -e, 2, 2, e}, Surface In BoundingBox{-2, -2, 0.3 - e, 2, 2, 0.3 + e}};
Physical Volume("slab") = Volume{:};
