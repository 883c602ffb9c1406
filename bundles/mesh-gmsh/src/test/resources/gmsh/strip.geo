// Two unit squares: triangles on the left, and clockwise quadrilaterals on the right.
// Each mesh here comes from `gmsh -2 strip.geo` (4.8.4) with the options in its name:
// -format msh1|msh22|msh40|msh41, -bin, -order N, -save_parametric, -part 2 -part_ghosts, -part_split.
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {1, 1, 0};
Point(4) = {0, 1, 0}; Point(5) = {2, 0, 0}; Point(6) = {2, 1, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Line(5) = {2, 5}; Line(6) = {5, 6}; Line(7) = {6, 3};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
Curve Loop(2) = {2, -7, -6, -5}; Plane Surface(2) = {2};
Transfinite Curve{1:7} = 3; Transfinite Surface{1, 2}; Recombine Surface{2};
Physical Point("corner", 1) = {1};
Physical Curve("bottom edge", 1) = {1, -5};
Physical Curve(7) = {2};
Physical Surface("all", 1) = {1, 2};
Physical Surface("côté", 2) = {2};
