package pantograph.io.common;

import java.util.function.IntFunction;
import pantograph.picture.Picture;

/** The pictures that go into one file. Nearly always there is one, which may be a stack. */
public interface Pages {
  int count();

  /** Plans a picture. A writer asks for each once, when it is done with the one before. */
  Picture get(int index);

  static Pages of(Picture... pictures) {
    return of(pictures.length, index -> pictures[index]);
  }

  static Pages of(int count, IntFunction<Picture> plan) {
    return new Pages() {
      @Override
      public int count() {
        return count;
      }

      @Override
      public Picture get(int index) {
        return plan.apply(index);
      }
    };
  }
}
