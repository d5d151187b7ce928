package pantograph.kernel.rotate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.Lazy;
import pantograph.kernel.Plane;
import pantograph.kernel.Raster;
import pantograph.kernel.Renderer;

/** Whole planes in memory, of a source that can only be read from its top row down. */
public final class HeldPlanes {
  private final Raster source;
  private final int room;

  /** The least recently used first. */
  private final Map<Integer, Lazy<Plane>> planes = new LinkedHashMap<>(16, 0.75f, true);

  /** Keeps up to {@code room} planes for all views together. */
  public HeldPlanes(Raster source, int room) {
    this.source = source;
    this.room = room;
  }

  /**
   * The source's pixels, for one thread. A view also keeps the plane that it read last, so that
   * other threads cannot push that out while it is being worked on.
   */
  public Raster view() {
    IntFunction<Plane> latest =
        new IntFunction<Plane>() {
          private int number;
          private Plane plane;

          @Override
          public Plane apply(int wanted) {
            if (plane == null || wanted != number) {
              plane = null;
              plane = entry(wanted).get();
              number = wanted;
            }
            return plane;
          }
        };
    return new ArrayRaster(source.type(), source.width(), source.height(), source.depth(), latest);
  }

  private synchronized Lazy<Plane> entry(int number) {
    Lazy<Plane> entry =
        planes.computeIfAbsent(number, key -> new Lazy<>(() -> Renderer.render(source, key)));
    if (planes.size() > room) {
      planes.remove(planes.keySet().iterator().next());
    }
    return entry;
  }
}
