package org.lipfield.lib.arrayfiles;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.message.FilterPipelineMessage;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.Limits;

/** Loads the values of an HDF5 dataset, once it is clear that the file can hold them. */
final class Hdf5Values {
  /** Deflate cannot pack more bytes than this into one. */
  private static final int MOST_PACKED = 1032;

  /** Deflate, shuffle, the Fletcher checksum and LZF. */
  private static final Set<Integer> FILTERS = Set.of(1, 2, 3, 32000);

  private Hdf5Values() {}

  /** Returns the values, or nothing if none were written. */
  static Optional<StoredArray> of(String place, Dataset dataset, int fileSize) {
    if (!Hdf5Faults.inHeaders(place, () -> isStored(place, dataset, fileSize))) {
      return Optional.empty();
    }
    return Optional.of(Hdf5Faults.inValues(place, () -> load(place, dataset)));
  }

  private static boolean isStored(String place, Dataset dataset, int fileSize) {
    if (dataset.isEmpty()) {
      return false;
    }
    double bytes = bytes(dataset, dataset.getDimensions());
    double room = fileSize;
    if (dataset instanceof ChunkedDataset chunked) {
      bytes = Math.max(bytes, bytes(dataset, chunked.getChunkDimensions()));
      room *= hasFilters(place, (DatasetBase) dataset) ? MOST_PACKED : 1;
    }
    if (bytes > room) {
      throw new InputException(
          place, "the array claims more values than the file can hold", Hdf5Node.DAMAGED);
    }
    if (bytes > (long) Limits.MEBIBYTES << 20) {
      throw Limits.exceeded(place, Limits.MEBIBYTES, "MiB for an array, once unpacked");
    }
    return bytes > 0;
  }

  private static double bytes(Dataset dataset, int[] shape) {
    double bytes = dataset.getDataType().getSize();
    for (int length : shape) {
      bytes *= (double) Integer.toUnsignedLong(length);
    }
    return bytes;
  }

  private static boolean hasFilters(String place, DatasetBase dataset) {
    List<Integer> ids =
        dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
            .flatMap(message -> message.getFilters().stream())
            .map(FilterPipelineMessage.FilterInfo::getId)
            .toList();
    if (!FILTERS.containsAll(ids)) {
      throw new InputException(
          place,
          "the array is compressed in a way that is not read (HDF5 filters " + ids + ")",
          "Export the mesh with no compression or with zlib, or run h5repack -f NONE");
    }
    return !ids.isEmpty();
  }

  /** Strings, and the arrays of bytes that stand for them in MED, come as single characters. */
  private static StoredArray load(String place, Dataset dataset) {
    DataType type = dataset.getDataType();
    boolean real = type instanceof FloatingPoint;
    int width = real || type instanceof FixedPoint ? type.getSize() : 1;
    if (dataset.isVariableLength() || !(real ? Set.of(4, 8) : Set.of(1, 2, 4, 8)).contains(width)) {
      throw new InputException(place, "the array's type is not the usual", Hdf5Node.DAMAGED);
    }
    ByteBuffer bytes = ((DatasetBase) dataset).getDataBuffer();
    if (bytes.remaining() != dataset.getSizeInBytes()) {
      throw new InputException(place, "the array is not of its stated size", Hdf5Node.DAMAGED);
    }
    if (type instanceof OrderedDataType ordered) {
      bytes.order(ordered.getByteOrder());
    }
    StoredArray.Content content = real ? StoredArray.Content.REALS : StoredArray.Content.INTEGERS;
    return new StoredArray(place, dataset.getDimensions(), content, width, bytes);
  }
}
