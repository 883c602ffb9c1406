// Square of side 2 mm with two zero-width slits of length C, the left one lower than the right by a.
// Half a turn about the centre maps the mesh onto itself.
DefineConstant[h = 1 / 320, far = 0.03];
C = 0.95; a = 0.2; tip = 1 - C;
Point(1) = {0, 0, 0};
For half In {1:2}
  p = 10 * half; s = 3 - 2 * half;
  Point(p) = {-s * tip, -s * a / 2, 0}; Point(p + 1) = {-s, -s * a / 2, 0}; Point(p + 2) = {-s, -s, 0};
  Point(p + 3) = {-s * tip, -s, 0}; Point(p + 4) = {s, -s, 0}; Point(p + 5) = {s, s * a / 2, 0};
EndFor
For half In {1:2}
  p = 10 * half; q = 30 - p;
  For k In {0:3}
    Line(p + k) = {p + k, p + (k + 1) % 4};
  EndFor
  Line(p + 4) = {p + 3, p + 4}; Line(p + 5) = {p + 4, p + 5}; Line(p + 6) = {p + 5, q}; Line(p + 7) = {1, p};
EndFor
For half In {1:2}
  p = 10 * half; q = 30 - p;
  Curve Loop(p) = {p:p + 3}; Curve Loop(p + 1) = {p + 4:p + 6, -(q + 7), p + 7, -(p + 3)};
  Plane Surface(p) = {p}; Plane Surface(p + 1) = {p + 1};
EndFor
Periodic Surface{20} = {10} Rotate{{0, 0, 1}, {0, 0, 0}, Pi};
Periodic Surface{21} = {11} Rotate{{0, 0, 1}, {0, 0, 0}, Pi};
Field[1] = Box; Field[1].VIn = h; Field[1].VOut = far; Field[1].Thickness = 0.15;
Field[1].XMin = -0.24; Field[1].XMax = 0.24; Field[1].YMin = -0.135; Field[1].YMax = 0.135;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.Algorithm = 5; // Delaunay. The default lays triangles in rows, which the cracks would follow.
Physical Curve("bottom") = {12, 14}; Physical Curve("top") = {22, 24};
Physical Surface("square") = {10, 11, 20, 21};
