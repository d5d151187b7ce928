package pantograph.io.zarr;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import pantograph.io.publish.Disk;
import pantograph.io.write.Journal;

/** Notes on an unfinished result, as files that end in their checksum. */
final class ZarrJournal implements Journal, Closeable {
  /**
   * Some disks report a flush a moment before it is done. So a note waits for one that is this much
   * later, and the chunks that a stopped run wrote last are always written again.
   */
  private static final long NANOS_TO_WAIT = 50_000_000;

  private final ResultFolder folder;

  private final String notes;

  private Path open;
  private CheckedOutputStream output;

  /** Whole notes that have no name yet, the oldest first. */
  private final Deque<Note> waiting = new ArrayDeque<>();

  private static final class Note {
    final long completed = System.nanoTime();
    final String name;
    final Path file;

    Note(String name, Path file) {
      this.name = name;
      this.file = file;
    }
  }

  ZarrJournal(ResultFolder folder, String name) {
    this.folder = folder;
    this.notes = ResultFolder.JOB + name + "/";
  }

  @Override
  public String agree(String proposal) throws IOException {
    return folder.agree(notes + "sections", proposal);
  }

  @Override
  public void append(byte[] bytes) throws IOException {
    if (output == null) {
      open = folder.newFile();
      output = new CheckedOutputStream(Files.newOutputStream(open), new CRC32());
    }
    for (int done = 0; done < bytes.length; done += Disk.MAX_TRANSFER) {
      output.write(bytes, done, Math.min(Disk.MAX_TRANSFER, bytes.length - done));
    }
  }

  @Override
  public void complete(String name) throws IOException {
    int checksum = (int) output.getChecksum().getValue();
    append(ByteBuffer.allocate(Integer.BYTES).putInt(checksum).array());
    close();
    waiting.add(new Note(name, open));
    while (waiting.getLast().completed - waiting.getFirst().completed > NANOS_TO_WAIT) {
      keep(waiting.remove());
    }
  }

  /** A task calls this when its share is done. */
  void keepAll() throws IOException {
    while (!waiting.isEmpty()) {
      keep(waiting.remove());
    }
  }

  private void keep(Note note) throws IOException {
    folder.putLast(notes + note.name, note.file);
  }

  @Override
  public boolean hasNote(String name) throws IOException {
    long left = folder.path().resolve(notes + name).toFile().length() - Integer.BYTES;
    if (left <= 0) {
      return false;
    }
    CRC32 sum = new CRC32();
    try (DataInputStream note = new DataInputStream(new CheckedInputStream(read(name), sum))) {
      for (byte[] part = new byte[1 << 14]; left > 0; left -= part.length) {
        note.readFully(part, 0, (int) Math.min(left, part.length));
      }
      return (int) sum.getValue() == note.readInt();
    }
  }

  @Override
  public InputStream read(String name) throws IOException {
    return new BufferedInputStream(Files.newInputStream(folder.path().resolve(notes + name)));
  }

  @Override
  public void close() throws IOException {
    if (output != null) {
      output.close();
      output = null;
    }
  }
}
