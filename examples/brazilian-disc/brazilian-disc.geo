// A disc of 100 mm, pressed on two arcs of 10 mm. A thickness above 0 makes it a solid.
DefineConstant[h = 1.5, thickness = 0];
R = 50; b = 5; y = Sqrt(R^2 - b^2);
Point(1) = {0, 0, 0};
Point(2) = {b, y, 0}; Point(3) = {-b, y, 0}; Point(4) = {-R, 0, 0};
Point(5) = {-b, -y, 0}; Point(6) = {b, -y, 0}; Point(7) = {R, 0, 0};
For i In {2:7}
  Circle(i) = {i, 1, (i - 1) % 6 + 2};
EndFor
Curve Loop(1) = {2:7};
Plane Surface(1) = {1};
Field[1] = MathEval;
Field[1].F = Sprintf("%g + 0.15 * Max(Abs(x) - 13, 0)", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.Algorithm = 5;
If (thickness == 0)
  Physical Curve("top") = {2};
  Physical Curve("bottom") = {5};
  Physical Surface("disc") = {1};
Else
  made[] = Extrude {0, 0, thickness} { Surface{1}; };
  Physical Surface("top") = {made[2]};
  Physical Surface("bottom") = {made[5]};
  Physical Volume("disc") = {made[1]};
EndIf
