// A slab of 4 by 4 mm, fine under the face y = 0 that is quenched.
DefineConstant[h = 0.025];
x[] = {0, 4, 4, 0};
y[] = {-4, -4, 0, 0};
For i In {0:3}
  Point(i + 1) = {x[i], y[i], 0, 0.4};
EndFor
For i In {1:4}
  Line(i) = {i, i % 4 + 1};
EndFor
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};
Field[1] = MathEval;
Field[1].F = Sprintf("%g + 0.25 * Max(-y - 0.9, 0)", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.Algorithm = 5;
Physical Curve("bottom") = {1};
Physical Curve("ends") = {2, 4};
Physical Surface("alumina") = {1};
