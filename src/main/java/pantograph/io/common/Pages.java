package pantograph.io.common;

import pantograph.picture.Picture;

/** The pictures that go into one file. Nearly always there is one, which may be a stack. */
public interface Pages {
  int count();

  /** Plans a picture. A writer asks for each once, when it is done with the one before. */
  Picture get(int index);

  static Pages of(Picture... pictures) {
    return new Pages() {
      @Override
      public int count() {
        return pictures.length;
      }

      @Override
      public Picture get(int index) {
        return pictures[index];
      }
    };
  }
}
