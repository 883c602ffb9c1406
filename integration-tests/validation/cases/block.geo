// A block that the cases block*.toml tear along y = 0. Its section is extruded through the depth.
DefineConstant[h = 1, depth = 6, bottom = -7];
DefineConstant[grid = 0];        // 1 for a structured section
DefineConstant[recombined = 0];  // 1 for a section of quadrilaterals
DefineConstant[layered = 0];     // 1 to cut the depth into layers, and 2 to keep their prisms whole
Point(1) = {0, bottom, 0, h}; Point(2) = {26, bottom, 0, h}; Point(3) = {26, 7, 0, h}; Point(4) = {0, 7, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};
If (grid)
  Transfinite Surface{1};
EndIf
If (recombined)
  Recombine Surface{1};
EndIf
If (depth == 0)
  Physical Surface("block") = {1};
Else
  If (layered == 0)
    Extrude {0, 0, depth} {Surface{1};}
  ElseIf (layered == 1)
    Extrude {0, 0, depth} {Surface{1}; Layers{Round(depth / h)};}
  Else
    Extrude {0, 0, depth} {Surface{1}; Layers{Round(depth / h)}; Recombine;}
  EndIf
  Physical Volume("block") = {1};
EndIf
