// A square of 400 mm with a slit of 20 mm at its centre, fine where the cracks will run.
DefineConstant[h = 0.0625];
x[] = {-200, 200, 200, -200, -10, 0, 10, 0};
y[] = {-200, -200, 200, 200, 0, -0.01, 0, 0.01};
For i In {0:7}
  Point(i + 1) = {x[i], y[i], 0, 40};
EndFor
For i In {1:4}
  Line(i) = {i, i % 4 + 1};
  Line(i + 4) = {i + 4, i % 4 + 5};
EndFor
Curve Loop(1) = {1:4};
Curve Loop(2) = {5:8};
Plane Surface(1) = {1, 2};
Field[1] = MathEval;
Field[1].F = Sprintf("%g + 0.13 * Sqrt(Max(Abs(Abs(x) - 11.5) - 2, 0)^2 + Max(Abs(y) - 0.4, 0)^2)", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.Algorithm = 5;
Physical Curve("slit") = {5:8};
Physical Surface("glass") = {1};
