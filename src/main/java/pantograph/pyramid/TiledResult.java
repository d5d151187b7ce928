package pantograph.pyramid;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import pantograph.io.Format;
import pantograph.io.common.AtomicFile;
import pantograph.io.common.WriteOptions;
import pantograph.io.tiff.write.OmeTiffSink;
import pantograph.io.zarr.ZarrSink;
import pantograph.kernel.Axis;
import pantograph.picture.Picture;
import pantograph.step.Labels;
import pantograph.step.Sample;
import pantograph.step.Step;

/** An OME-TIFF or an OME-Zarr to be written, which no reader takes for whole until it is. */
public final class TiledResult {
  private final Path path;
  private final Format format;

  public boolean overwrite;

  /** Whether the chunks of an earlier run on an OME-Zarr are kept. */
  public boolean resume;

  /** Text that differs if the source or the keys do. Null if no later run can continue this one. */
  public String identity;

  /** Which share of an OME-Zarr, from 0, this run does. With several it stays unfinished. */
  public int share;

  public int shares = 1;

  /** The format is one that {@link Format#isTiled()}. */
  public TiledResult(Path path, Format format) {
    this.path = path;
    this.format = format;
  }

  public void write(ResultLevels levels, WriteOptions options) throws IOException {
    if (levels.roundsSource()) {
      options.warnings.accept(
          "Its values become 32-bit floats, in level 0 too, which keep about seven digits. If they are IDs, use method=labels.");
    }
    if (format == Format.OME_TIF) {
      writeTiff(levels, options);
    } else if (overwrite && ZarrSink.isWhole(path)) {
      replaceZarr(levels, options);
    } else {
      writeZarr(path, levels, options, identity != null);
    }
  }

  private void writeTiff(ResultLevels levels, WriteOptions options) throws IOException {
    try (AtomicFile result = new AtomicFile(path)) {
      try (OmeTiffSink sink = OmeTiffSink.open(result.path(), levels.pictures, options)) {
        new Tiling(levels, sink, options).run(0, 1);
        sink.finish();
      }
      result.publish(overwrite);
    }
  }

  /** The old image stays until the new one is whole. The next try clears a killed run's draft. */
  private void replaceZarr(ResultLevels levels, WriteOptions options) throws IOException {
    ZarrSink.requireReplaceable(path);
    Path old = path.toRealPath();
    byte[] name = old.getFileName().toString().getBytes(StandardCharsets.UTF_8);
    Path draft = old.resolveSibling(".pantograph-" + UUID.nameUUIDFromBytes(name) + ".zarr.part");
    writeZarr(draft, levels, options, false);
    ZarrSink.open(old, levels.pictures, options, layout(levels)).discard();
    Files.move(draft, old);
  }

  /** A run that is cancelled, or that meets a full disk, leaves its chunks for the next one. */
  private void writeZarr(Path folder, ResultLevels levels, WriteOptions options, boolean resumable)
      throws IOException {
    ZarrSink.Layout layout = layout(levels);
    try (ZarrSink sink = ZarrSink.open(folder, levels.pictures, options, layout)) {
      try {
        Tiling tiling = new Tiling(levels, sink, options);
        tiling.notes = notesIn(sink);
        tiling.continues = layout.continues;
        tiling.run(share, shares);
        if (shares == 1) {
          sink.finish();
        }
      } catch (IOException | RuntimeException | Error e) {
        boolean interrupted = e instanceof IOException || e instanceof CancellationException;
        if (!layout.continues && !(resumable && interrupted)) {
          sink.discard();
        }
        throw e;
      }
    }
  }

  private static Tiling.Notes notesIn(ZarrSink sink) {
    return new Tiling.Notes() {
      @Override
      public void put(String name, byte[] bytes) throws IOException {
        sink.putPartial(name, bytes);
      }

      @Override
      public byte[] get(String name) throws IOException {
        return sink.getPartial(name);
      }
    };
  }

  private ZarrSink.Layout layout(ResultLevels levels) {
    ZarrSink.Layout layout = new ZarrSink.Layout();
    Step method = levels.method();
    layout.identity = identity == null ? UUID.randomUUID().toString() : identity;
    layout.continues = resume || shares > 1;
    layout.overwrite = overwrite;
    if (method != null) {
      layout.method = method.name();
      layout.labels = method.family() == Labels.STEP.family();
      layout.offsets = method.family() == Sample.STEP.family() ? sampleOffsets(levels) : null;
    }
    return layout;
  }

  /** A block of an even size has no middle pixel, so its sample lies half a pixel further on. */
  private static double[][] sampleOffsets(ResultLevels levels) {
    Picture full = levels.full();
    double[][] offsets = new double[levels.last() + 1][];
    for (int level = 0; level < offsets.length; level++) {
      offsets[level] =
          new double[] {
            Axis.blocks(full.depth(), levels.zFactor(level), true).center(0),
            Axis.blocks(full.height(), 1 << level, true).center(0),
            Axis.blocks(full.width(), 1 << level, true).center(0)
          };
    }
    return offsets;
  }
}
