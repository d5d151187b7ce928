package pantograph.image;

import ij.io.FileInfo;
import pantograph.picture.Annotation;

/** The file or the window from which a virtual stack goes on reading its planes. */
public interface LiveSource extends Annotation {
  /** The file's folder and name as ImageJ states them, or null if there is no file. */
  FileInfo file();

  /** Refuses to go on if the source can no longer give the planes that it had. */
  void requireIntact();

  /** Called before ImageJ opens a file to save the stack, which may be the source's own file. */
  void prepareForSaving();
}
