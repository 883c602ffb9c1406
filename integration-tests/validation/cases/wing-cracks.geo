// A block of rock with an open flaw of 20 mm at 45 degrees.
SetFactory("OpenCASCADE");
DefineConstant[h = 0.8];
Rectangle(1) = {-30, -60, 0, 60, 120};
Disk(2) = {0, 0, 0, 10, 0.5};
Rotate {{0, 0, 1}, {0, 0, 0}, Pi / 4} { Surface{2}; }
BooleanDifference(3) = { Surface{1}; Delete; }{ Surface{2}; Delete; };
Field[1] = MathEval;
Field[1].F = Sprintf("Min(5, %g + 0.2 * Max(Abs(x) - 13, 0))", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.Algorithm = 5;
Physical Curve("top") = Curve In BoundingBox {-31, 59, -1, 31, 61, 1};
Physical Curve("bottom") = Curve In BoundingBox {-31, -61, -1, 31, -59, 1};
Physical Surface("rock") = {3};
