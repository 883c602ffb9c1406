package org.lipfield.mesh.abaqus;

import org.lipfield.lib.meshreading.Labels;

/** The labels of a scope's nodes or elements, which lie side by side in the listing. */
record Numbering(Labels labels, int first) {
  /** Returns the listing's index for a label, which is the next free one if the label is new. */
  int add(long label) {
    return first + labels.add(label);
  }

  /** Returns the listing's index for a label, or {@link Labels#ABSENT}. */
  int indexOf(long label) {
    int index = labels.indexOf(label);
    return index == Labels.ABSENT ? Labels.ABSENT : first + index;
  }
}
