// The section of a cylinder of radius 200 with a penny-shaped slit of radius a at its centre.
DefineConstant[h = 0.04, a = 10];
x[] = {0, 200, 200, 0, 0, a, 0};
y[] = {-200, -200, 200, 200, 0.01, 0, -0.01};
For i In {0:6}
  Point(i + 1) = {x[i], y[i], 0, 40};
EndFor
For i In {1:7}
  Line(i) = {i, i % 7 + 1};
EndFor
Curve Loop(1) = {1:7};
Plane Surface(1) = {1};
Field[1] = MathEval;
Field[1].F = Sprintf("%g + 0.08 * Sqrt(Max(Abs(x - %g) - 0.6, 0)^2 + Max(Abs(y) - 0.25, 0)^2)", h, a + 0.4);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.Algorithm = 5;
Physical Curve("bottom") = {1};
Physical Curve("top") = {3};
Physical Surface("glass") = {1};
