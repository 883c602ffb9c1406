// A bar of 12 by 1.2 by 0.6 mm, with a slanted round notch in one side.
SetFactory("OpenCASCADE");
DefineConstant[h = 0.16];
Box(1) = {-6, 0, 0, 12, 1.2, 0.6};
Cylinder(2) = {0, 0, -0.1, 0.3, 0, 0.8, 0.3};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
Field[1] = Box;
Field[1].VIn = h; Field[1].VOut = 0.26; Field[1].Thickness = 0.5;
Field[1].XMin = -0.4; Field[1].XMax = 0.7; Field[1].YMax = 1.2; Field[1].ZMax = 0.6;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Physical Surface("left") = Surface In BoundingBox{-6.01, -1, -1, -5.99, 2, 1};
Physical Surface("right") = Surface In BoundingBox{5.99, -1, -1, 6.01, 2, 1};
Physical Volume("bar") = {3};
