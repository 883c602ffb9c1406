package org.lipfield.simulation.checkpoint;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.api.simulation.RunOptions.Existing;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.resultfiles.AtomicFile;
import org.lipfield.lib.resultfiles.ResultNames;
import org.lipfield.lib.resultfiles.Retry;
import org.lipfield.lib.text.Numbers;

/**
 * The folder of one run, locked. From the moment it is open it has a checkpoint, so a run that is
 * killed at any time can be resumed.
 */
public final class ResultsFolder implements Closeable {
  /** Loads that differ by less than this share of the largest are the same load. */
  private static final double SAME_LOAD = 1e-9;

  private final Path path;
  private final FolderLock lock;
  private final Checkpoint start;
  private final CheckpointWriter checkpoints;

  private ResultsFolder(Path path, FolderLock lock, Checkpoint start) {
    this.path = path;
    this.lock = lock;
    this.start = start;
    checkpoints = new CheckpointWriter(path.resolve(ResultNames.CHECKPOINT));
  }

  /**
   * Takes a folder for a run, and clears away what the run will not go on from.
   *
   * @param columns those of the case's history
   * @throws InputException if the folder cannot be used; no result in it has then changed
   */
  public static ResultsFolder open(
      Path path, Existing existing, BoundCase bound, List<String> columns) {
    Checkpoint fresh = Checkpoint.beforeFirstStep(Fingerprint.of(bound), columns);
    try {
      if (!Files.isDirectory(path)) { // Some JDKs refuse to "create" a link to a folder.
        Files.createDirectories(path);
      }
      if (!FolderLock.wasUsed(path)) {
        startOf(path, existing, fresh, bound.loading()); // A refusal leaves not even a lock file.
      }
      FolderLock lock = FolderLock.on(path);
      try {
        ResultsFolder folder =
            new ResultsFolder(path, lock, startOf(path, existing, fresh, bound.loading()));
        folder.clear();
        return folder;
      } catch (IOException | RuntimeException | Error e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException(
          path.toString(),
          "the results folder cannot be used: " + describe(e),
          hasCure(e)
              ? "Then try again, or name another folder with --out"
              : "Check the path, its permissions and the free space, or name another with --out");
    }
  }

  /** Returns a failure to write in a user's words, with its cure. */
  public static String explain(IOException failure) {
    return hasCure(failure)
        ? describe(failure)
        : describe(failure) + ". Check the disk's free space and the folder's permissions";
  }

  /** Tells a refusal of {@link Retry}, of which each bundle has its own copy, from the JDK's. */
  private static boolean hasCure(IOException failure) {
    return failure instanceof AccessDeniedException denied && denied.getReason() != null;
  }

  private static String describe(IOException failure) {
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    } else if (failure instanceof AccessDeniedException denied && !hasCure(denied)) {
      return denied.getFile() + " may not be written";
    }
    boolean onlyAPath = failure instanceof FileSystemException file && file.getReason() == null;
    return onlyAPath || failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }

  /** Returns the folder. */
  public Path path() {
    return path;
  }

  /** Returns what the run goes on from. */
  public Checkpoint start() {
    return start;
  }

  /** Returns what the user should know about the folder. */
  public List<String> warnings() {
    return lock.isEnforced()
        ? List.of()
        : List.of(
            "the disk of the results folder has no file locks, so nothing keeps a second run out of"
                + " it. Start no other run there, or name a local folder with --out");
  }

  /** Saves the checkpoint of the next step. If that fails, the last one stands. */
  public void save(Checkpoint checkpoint) throws IOException {
    checkpoints.save(checkpoint);
  }

  /**
   * Saves a run's last checkpoint with the notes of its end. The file is then the same whether or
   * not the run was ever resumed.
   */
  public void saveLast(Checkpoint last, Notes notes) throws IOException {
    if (checkpoints.hasGrown() || !notes.equals(last.notes())) {
      checkpoints.replace(last.with(notes));
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private void clear() throws IOException {
    int step = start.state().step();
    if (step == 0) {
      checkpoints.replace(
          start); // First, so that no checkpoint ever outlives the files of its steps.
    }
    List<Path> stale = new ArrayList<>(ResultFiles.stepsAfter(path, step));
    for (Path file : ResultFiles.in(path)) {
      if (AtomicFile.isUnfinished(file) || (step == 0 && !file.endsWith(ResultNames.CHECKPOINT))) {
        stale.add(file);
      }
    }
    for (Path file : stale) {
      Retry.delete(file);
    }
  }

  private static Checkpoint startOf(Path path, Existing existing, Checkpoint fresh, Loading loading)
      throws IOException {
    Path file = path.resolve(ResultNames.CHECKPOINT);
    if (existing == Existing.OVERWRITE
        || ResultFiles.in(path).stream().allMatch(AtomicFile::isUnfinished)) {
      return fresh;
    } else if (existing == Existing.KEEP) {
      throw new InputException(
          path.toString(),
          "the folder already holds results",
          "Go on from them with --resume, replace them with --overwrite, or name another folder with --out");
    } else if (!Files.exists(file)) {
      throw new InputException(
          path.toString(),
          "the folder holds results but no " + ResultNames.CHECKPOINT + " to resume from",
          "Start again with --overwrite, or name another folder with --out");
    }
    Checkpoint saved = CheckpointReader.read(file);
    String law = saved.notes().providers().getOrDefault(Services.LAW, "");
    Optional<String> change = saved.fingerprint().change(fresh.fingerprint(), law);
    if (change.isPresent()) {
      throw new InputException(
          path.toString(),
          "the run cannot resume, since " + change.get(),
          "Undo the change and repeat the first run's --set options, or start again with --overwrite");
    } else if (loading instanceof Loading.Program program) {
      requireSameStart(path, saved.history().column("load"), program.loads());
    }
    return saved;
  }

  private static void requireSameStart(Path path, double[] saved, double[] loads) {
    double tolerance = SAME_LOAD * Arrays.stream(saved).map(Math::abs).max().orElse(0);
    for (int k = 0; k < saved.length; k++) {
      if (k == loads.length || Math.abs(saved[k] - loads[k]) > tolerance) {
        throw new InputException(
            path.toString(),
            "the run cannot resume, since step %s was saved at the load %s and [loading] now %s"
                .formatted(
                    k + 1,
                    Numbers.brief(saved[k]),
                    k == loads.length ? "ends before it" : "puts it at " + Numbers.brief(loads[k])),
            "Keep the %s saved steps, which end at %s, and add targets to the arrays to and steps"
                .formatted(saved.length, Numbers.brief(saved[saved.length - 1])));
      }
    }
  }
}
