package org.lipfield.lib.diagnostics;

/** The greatest and the least principal value of a stress or a strain. */
record Principal(double greatest, double least) {
  /** Finds them from the Lode angle, for the components xx, yy, zz, xy, yz and xz. */
  static Principal of(double[] tensor) {
    double mean = (tensor[0] + tensor[1] + tensor[2]) / 3;
    double xx = tensor[0] - mean;
    double yy = tensor[1] - mean;
    double zz = tensor[2] - mean;
    double xy = tensor[3];
    double yz = tensor[4];
    double xz = tensor[5];
    double j2 = (xx * xx + yy * yy + zz * zz) / 2 + xy * xy + yz * yz + xz * xz;
    double j3 = xx * yy * zz + 2 * xy * yz * xz - xx * yz * yz - yy * xz * xz - zz * xy * xy;
    double radius = 2 * Math.sqrt(j2 / 3);
    double cube = radius * radius * radius;
    double angle = cube > 0 ? Math.acos(Math.max(-1, Math.min(1, 4 * j3 / cube))) / 3 : 0;
    return new Principal(
        mean + radius * Math.cos(angle), mean + radius * Math.cos(angle + 2 * Math.PI / 3));
  }
}
