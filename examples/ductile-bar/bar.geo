// The section of a round bar, 10 mm across and 12 mm long, with a round notch down to 6 mm.
DefineConstant[h = 0.25];
x[] = {0, 5, 5, 3, 5, 5, 0, 5};
y[] = {-6, -6, -2, 0, 2, 6, 6, 0};
For i In {0:7}
  Point(i + 1) = {x[i], y[i], 0, 4 * h};
EndFor
Line(1) = {1, 2};
Line(2) = {2, 3};
Circle(3) = {3, 8, 4};
Circle(4) = {4, 8, 5};
Line(5) = {5, 6};
Line(6) = {6, 7};
Line(7) = {7, 1};
Curve Loop(1) = {1:7};
Plane Surface(1) = {1};
Field[1] = MathEval;
Field[1].F = Sprintf("%g * (1 + Max(Abs(y) - 1.8, 0))", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.RecombineAll = 1;
Physical Curve("bottom") = {1};
Physical Curve("top") = {6};
Physical Surface("steel") = {1};
