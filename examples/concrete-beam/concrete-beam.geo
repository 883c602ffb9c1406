// A notched concrete beam in four-point bending, in mm: span 450, depth 100, notch 50 by 5.
// h is the element size along the crack, and tip the width of the notch at its end.
DefineConstant[h = 1, tip = 5];
H = 12;
x[] = {-235, -215, -2.5, -tip / 2, tip / 2, 2.5, 215, 235, 235, 40, 20, -20, -40, -235};
y[] = {0, 0, 0, 50, 50, 0, 0, 0, 100, 100, 100, 100, 100, 100};
For i In {0:13}
  Point(i + 1) = {x[i], y[i], 0, H};
EndFor
For i In {1:14}
  Line(i) = {i, i % 14 + 1};
EndFor
Curve Loop(1) = {1:14};
Plane Surface(1) = {1};
Field[1] = Box;
Field[1].VIn = h; Field[1].VOut = H; Field[1].Thickness = 60;
Field[1].XMin = -12; Field[1].XMax = 12; Field[1].YMin = 44; Field[1].YMax = 100;
Background Field = 1;
Physical Curve("left") = {1};
Physical Curve("right") = {7};
Physical Curve("right-pad") = {10};
Physical Curve("left-pad") = {12};
Physical Surface("beam") = {1};
