// The upper half of Kalthoff and Winkler's plate, fine beyond the notch.
DefineConstant[h = 0.7];
x[] = {0, 100, 100, 0, 0, 50, 50, 0};
y[] = {0, 0, 100, 100, 25.25, 25.25, 24.75, 24.75};
For i In {0:7}
  Point(i + 1) = {x[i], y[i], 0, 1.6};
EndFor
For i In {1:8}
  Line(i) = {i, i % 8 + 1};
EndFor
Curve Loop(1) = {1:8};
Plane Surface(1) = {1};
Field[1] = MathEval;
Field[1].F = Sprintf("%g + 0.15 * Max(46 - x, 0)", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.Algorithm = 5;
Physical Curve("symmetry") = {1};
Physical Curve("impact") = {8};
Physical Surface("plate") = {1};
