package pantograph.io.common;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static pantograph.testing.ImageAsserts.assertRefused;

import java.util.Set;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.testing.AnyOptions;

/** The typed set of file options. */
public class FileOptionsTest {
  @Test
  public void valuesAreTypedAndReadBack() {
    FileOptions options = AnyOptions.parse("overwrite tile=256 COMPRESS=Zstd background=white");
    assertEquals(Compression.ZSTD, options.get(FileKey.COMPRESS));
    assertEquals(256, (int) options.get(FileKey.TILE));
    assertEquals(90, (int) options.get(FileKey.QUALITY));
    assertFalse(options.has(FileKey.QUALITY));
    assertEquals("compress=zstd background=#ffffff tile=256 overwrite", options.toString());
    assertEquals(options.toString(), AnyOptions.parse(options.toString()).toString());
  }

  @Test
  public void aChangeMakesACheckedCopy() {
    assertEquals("background=#000000", FileOptions.DEFAULTS.with(FileKey.BACKGROUND, 0).toString());
    assertNull(FileOptions.DEFAULTS.get(FileKey.BACKGROUND));
    assertRefused(() -> FileOptions.DEFAULTS.with(FileKey.TILE, 3), "from 16 to 8192");
    assertRefused(() -> AnyOptions.parse("tiles=16"), "has no key 'tiles'");
  }

  @Test
  public void aFormatsOwnKeyIsRefusedForTheOthers() {
    FileOptions options = AnyOptions.parse("tile=64 level=1");
    Format.requireApplicable(options, Set.of(Format.PNG, Format.OME_TIF));
    assertRefused(
        () -> Format.requireApplicable(options, Set.of(Format.PNG)), "ome.tif or ome.zarr");
  }
}
