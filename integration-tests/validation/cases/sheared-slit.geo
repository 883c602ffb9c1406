// A unit square in 50 by 50 squares, slit from its left side to its centre.
For k In {0:8}
  Point(k + 1) = {k % 3 / 2, Floor(k / 3) / 2, 0};
EndFor
Point(10) = {0, 0.5, 0};
from[] = {1, 2, 4, 5, 7, 8, 1, 2, 3, 10, 5, 6, 10};
to[] = {2, 3, 5, 6, 8, 9, 4, 5, 6, 7, 8, 9, 5};
For k In {0:12}
  Line(k + 1) = {from[k], to[k]};
EndFor
Curve Loop(1) = {1, 8, -3, -7};
Curve Loop(2) = {2, 9, -4, -8};
Curve Loop(3) = {13, 11, -5, -10};
Curve Loop(4) = {4, 12, -6, -11};
For k In {1:4}
  Plane Surface(k) = {k};
EndFor
Transfinite Curve {1:13} = 26;
Transfinite Surface {1:4};
Recombine Surface {1:4};
Physical Surface("glass") = {1:4};
