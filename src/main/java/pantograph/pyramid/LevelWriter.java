package pantograph.pyramid;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.ChunkSink;
import pantograph.io.write.Journal;
import pantograph.kernel.work.Box;
import pantograph.kernel.work.Scheduler;
import pantograph.step.ScalingException;

/** Computes the chunks of all levels for a sink, in one pass over the source. */
final class LevelWriter {
  private static final int PIECES_AHEAD = 3;

  private final ResultLevels levels;
  private final ChunkSink sink;
  private final Journal journal;
  private final WriteOptions options;
  private final double memory;
  private final Partition partition;
  private final int firstShared;
  private final ChunkGatherer gatherer;

  /** The sections of this task that an earlier run has done, and that have a note. */
  private final Set<Box> noted = ConcurrentHashMap.newKeySet();

  /** Those that the sink has whole, at all levels. */
  private final Set<Box> whole = ConcurrentHashMap.newKeySet();

  /** {@code memory} is what to plan with. It has no bearing on the pixels. */
  LevelWriter(ResultLevels levels, ChunkSink sink, WriteOptions options, double memory)
      throws IOException {
    this.levels = levels;
    this.sink = sink;
    this.journal = sink.journal();
    this.options = options;
    this.memory = memory;
    this.partition = new Partition(levels, sink, options, newReduction(), memory);
    this.firstShared = partition.firstShared();
    this.gatherer = new ChunkGatherer(levels, sink);
  }

  /** One of several tasks leaves the shared levels to a run that has all sections. */
  void run() throws IOException {
    List<Box> sections = new ArrayList<>();
    levels.full().box().split(partition::rank, partition.section).forEach(sections::add);
    sections = options.task.partOf(sections);
    if (journal != null) {
      new Scheduler<IOException>(options.threads, options.monitor::proceed, 0)
          .run(sections, () -> (section, turn) -> survey(section));
    }
    List<Box> items = new ArrayList<>();
    double work = 0;
    for (Box section : sections) {
      if (noted.contains(section) && options.task.count == 1 && firstShared <= levels.last()) {
        items.add(section);
      } else if (!noted.contains(section) && !whole.contains(section)) {
        section.split(partition::rank, partition.piece).forEach(items::add);
        work += section.pixels() * sourcePixels();
      }
    }
    try {
      new Scheduler<IOException>(options.threads, options.monitor::proceed, work)
          .limit(partition.workers, PIECES_AHEAD * partition.workers - 1)
          .run(items, this::newWorker);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (gatherer.hasGaps()) {
      throw new ScalingException("Chunks of the result went missing meanwhile: run it again.");
    }
  }

  private void survey(Box section) throws IOException {
    if (allFiles(section, levels.last() + 1, sink::has)) {
      whole.add(section);
    } else if (journal.hasNote(nameOf(section)) && allFiles(section, firstShared, sink::hasFile)) {
      noted.add(section);
    }
  }

  private boolean allFiles(Box section, int levelCount, BiPredicate<Integer, Box> test) {
    for (int level = 0; level < levelCount; level++) {
      for (Box box : levels.over(section, level).split(sink.file(level))) {
        if (!test.test(level, box)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The name of the note of the section that holds a box. */
  private String nameOf(Box box) {
    long number = 0;
    for (int axis = Box.STACKS; axis >= Box.X; axis--) {
      number *= Box.parts(levels.full().box().size(axis), partition.section.size(axis));
      number += box.index(axis, partition.section);
    }
    return number / 1000 + "/" + number;
  }

  private Reduction newReduction() {
    Reduction cascaded = CascadedReduction.of(levels);
    return cascaded != null
        ? cascaded
        : new SteppedReduction(levels, sink.chunk(0).height, memory / 2);
  }

  private Scheduler.Worker<Box, IOException> newWorker() {
    Reduction reduction = newReduction();
    return (box, turn) -> {
      if (noted.contains(box)) {
        replay(box, turn);
      } else {
        compute(box, reduction, turn);
      }
    };
  }

  private void replay(Box section, Scheduler<IOException>.Turn turn) throws IOException {
    try (DataInputStream note = new DataInputStream(journal.read(nameOf(section)))) {
      for (double left = section.pixels(); left > 0; turn.advance(0)) {
        Contribution contribution = Contribution.read(note, levels, firstShared);
        contribution.passTo(gatherer.inlet(turn));
        left -= contribution.piece().pixels();
      }
    }
  }

  private void compute(Box piece, Reduction reduction, Scheduler<IOException>.Turn turn) {
    RowSink chunks = gatherer.inlet(turn);
    Contribution contribution = new Contribution(levels, piece, firstShared);
    double[] work = new double[levels.last() + 1];
    Arrays.setAll(
        work,
        level ->
            sourcePixels() * piece.pixels() / levels.over(piece, level).pixels() / work.length);
    RowSink router =
        (level, box, slice, y, rows) -> {
          (level < firstShared ? chunks : contribution).put(level, box, slice, y, rows);
          turn.advance(box.width * work[level]);
        };
    for (int stack = piece.stack; stack < piece.end(Box.STACKS); stack++) {
      reduction.compute(piece.with(Box.STACKS, stack, 1), router);
    }
    if (options.task.count == 1) {
      contribution.passTo(chunks);
    }
    if (journal != null) {
      turn.inOrder(() -> note(contribution));
    }
  }

  private void note(Contribution contribution) throws IOException {
    journal.append(contribution.toBytes());
    Box piece = contribution.piece();
    // Of a section's pieces, that in its far corner comes last.
    if (IntStream.range(0, Box.AXES)
        .allMatch(
            axis ->
                piece.end(axis) % partition.section.size(axis) == 0
                    || piece.end(axis) == levels.full().box().size(axis))) {
      journal.complete(nameOf(piece));
    }
  }

  /** How many pixels of the source one of level 0 draws on. */
  private double sourcePixels() {
    return levels.full().grid().x().pitch() * levels.full().grid().y().pitch();
  }
}
