// Bar of 300 mm by 2 mm, 0.1% narrower at its middle so that it breaks there.
DefineConstant[h = 1];
Point(1) = {0, -1, 0}; Point(2) = {150, -0.999, 0}; Point(3) = {300, -1, 0};
Point(4) = {300, 1, 0}; Point(5) = {150, 0.999, 0}; Point(6) = {0, 1, 0};
For k In {1:6}
  Line(k) = {k, k % 6 + 1};
EndFor
Curve Loop(1) = {1:6}; Plane Surface(1) = {1};
Transfinite Curve{1, 2, 4, 5} = 150 / h + 1; Transfinite Curve{3, 6} = 3;
Transfinite Surface{1} = {1, 3, 4, 6};
Physical Curve("left") = {6}; Physical Curve("right") = {3};
Physical Surface("bar") = {1};
