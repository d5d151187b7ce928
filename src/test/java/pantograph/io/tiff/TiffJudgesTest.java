package pantograph.io.tiff;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.io.common.Compression;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.testing.Fixtures;
import pantograph.testing.Images;
import pantograph.testing.OtherPrograms;
import pantograph.testing.RealFiles;

/** Other programs write what we read, and read what we write. */
public class TiffJudgesTest extends TiffFiles {
  /** {@code expect} notes a file's values as doubles, in the order frame, channel, slice. */
  private static final String PRELUDE =
      """
      import itertools, os, subprocess, sys, numpy as np, tifffile
      os.chdir(sys.argv[1])
      random = np.random.default_rng(1)
      def expect(name, values):
          values = values.reshape((1,) * (5 - values.ndim) + values.shape)
          np.concatenate([values.shape, values.ravel()]).astype('>f8').tofile(name + '.values')
      def packed(rgb):
          return rgb.astype(int) @ [65536, 256, 1]
      def run(*command):
          subprocess.run(command, check=True, stderr=subprocess.DEVNULL)
      """;

  private void assertReadsAsExpected(int count, double tolerance, String script) throws Exception {
    OtherPrograms.python("tifffile", PRELUDE + script, path("").toString());
    File[] notes = temporary.getRoot().listFiles((folder, name) -> name.endsWith(".values"));
    assertEquals(count, notes.length);
    for (File note : notes) {
      String name = note.getName().replace(".values", "");
      DoubleBuffer expected = ByteBuffer.wrap(Files.readAllBytes(note.toPath())).asDoubleBuffer();
      Picture picture = read(path(name)).exact();
      for (int length :
          new int[] {
            picture.frames(), picture.channels(), picture.depth(), picture.height(), picture.width()
          }) {
        assertEquals(name, expected.get(), length, 0);
      }
      double[] plane = new double[picture.width() * picture.height()];
      for (int i = 0; i < picture.planes(); i++) {
        expected.get(plane);
        assertArrayEquals(name, plane, values(picture, i), tolerance);
      }
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  public void everyTypeByteOrderAndLayout() throws Exception {
    assertReadsAsExpected(
        132,
        0,
        """
        for kind, order, (n, layout) in itertools.product(
                'u1 i1 u2 i2 u4 i4 u8 i8 f2 f4 f8'.split(), '<>', enumerate([
                    {}, {'rowsperstrip': 5, 'bigtiff': True}, {'tile': (16, 32)},
                    {'compression': 'zlib', 'rowsperstrip': 4}, {'compression': 'zlib', 'tile': (16, 16)}, None])):
            top = {'1': 127, '2': 2000}.get(kind[1], 2**23 if kind[0] == 'f' else 2**31 - 1)
            values = random.integers(0 if kind[0] == 'u' else -top, top, (2, 21, 37)).astype(kind)
            name = f'{kind}{order == "<"}{n}.tif'
            if layout is None:
                layout = {'truncate': True}
            tifffile.imwrite(name, values, byteorder=order, **layout)
            expect(name, values)
        """);
  }

  @Test
  public void libtiffsCompressionsAndPredictors() throws Exception {
    assertReadsAsExpected(
        96,
        0,
        """
        ramp = np.add.outer(np.arange(150), np.arange(210)) + random.integers(0, 3, (150, 210))
        rgb = np.dstack([ramp, ramp // 2, ramp // 3]).astype('u1')
        for kind, values in {'u2': ramp.astype('u2') * 90, 'u4': ramp.astype('u4') * 9999999, 'f4': ramp.astype('f4') / 7, 'rgb': rgb}.items():
            tifffile.imwrite('source.tif', values)
            predictor = ':3' if kind == 'f4' else ':2'
            for codec, (n, layout) in itertools.product(
                    ['packbits', 'lzw', 'zstd', 'lzw' + predictor, 'zip' + predictor, 'zstd' + predictor],
                    enumerate(['-r 7', '-t -w 64 -l 32', '-r 150 -f lsb2msb', '-p separate' if kind == 'rgb' else '-8' if kind == 'f4' else '-B'])):
                name = f'{kind}-{codec.replace(":", "")}-{n}.tif'
                run('tiffcp', '-c', codec, *layout.split(), 'source.tif', name)
                expect(name, packed(values) if kind == 'rgb' else values)
        """);
  }

  @Test
  public void faxesWithEveryRunLength() throws Exception {
    assertReadsAsExpected(
        6,
        0,
        """
        lengths = np.array([*range(130), *range(130, 5400, 59)])
        bits = np.arange(5400) < lengths[:, None]
        bits = np.vstack([bits, ~bits, random.random((20, 5400)) < 0.3])
        tifffile.imwrite('source.tif', bits, photometric='miniswhite')
        for n, codec in enumerate(['g4 -r 1', 'g4 -f lsb2msb', 'g4 -t', 'g3', 'g3:2d', 'g3:2d:fill']):
            run('tiffcp', '-c', *codec.split(), 'source.tif', f'{n}.tif')
            expect(f'{n}.tif', ~bits * 255)
        """);
    write(read(path("0.tif")), "ours.tif", Format.G4, new WriteOptions());
    assertEquals(
        "",
        OtherPrograms.run(
            "tiffcp", "-c", "none", path("ours.tif").toString(), path("back.tif").toString()));
    assertArrayEquals(values(read(path("source.tif")), 0), values(read(path("back.tif")), 0), 0);
  }

  @Test
  public void axesAndSamplesAreWhatTheFileSays() throws Exception {
    assertReadsAsExpected(
        22,
        0,
        """
        volume = random.integers(0, 60000, (2, 3, 4, 6, 7)).astype('u2')
        for axes, ome in itertools.product(itertools.permutations(range(3)), (False, True)):
            letters = ''.join('TCZ'[axis] for axis in axes) + 'YX'
            name = letters + ('.ome.tif' if ome else '.tif')
            tifffile.imwrite(name, volume.transpose(*axes, 3, 4), photometric='minisblack', metadata={'axes': letters})
            expect(name, volume)
        for name, options in {'imagej.tif': {}, 'one.tif': {'truncate': True}, 'zip.tif': {'compression': 'zlib'}}.items():
            tifffile.imwrite(name, volume.swapaxes(1, 2), imagej=True, **options)
            expect(name, volume)
        # tifffile stores three or four planes as the samples of a color page.
        tifffile.imwrite('slices.tif', volume[0], photometric='rgb', planarconfig='separate', metadata={'axes': 'CZYX'})
        expect('slices.tif', volume[0])
        five = volume.reshape(-1, 1, 6, 7)[:5]
        tifffile.imwrite('planar.tif', five[:, 0], photometric='minisblack', planarconfig='separate')
        tifffile.imwrite('chunky.tif', np.dstack(five[:, 0]), photometric='minisblack', planarconfig='contig')
        expect('planar.tif', five)
        expect('chunky.tif', five)
        rgb = random.integers(0, 256, (2, 6, 7, 3)).astype('u1')
        tifffile.imwrite('rgb.ome.tif', rgb, photometric='rgb', metadata={'axes': 'ZYXS'})
        expect('rgb.ome.tif', packed(rgb))
        for name in ('thumbnail.ome.tif', 'thumbnail.tif'):
            with tifffile.TiffWriter(name) as file:
                file.write(volume, photometric='minisblack', metadata={'axes': 'TCZYX'})
                file.write(rgb[0, :2, :2], photometric='rgb', subfiletype=1, metadata={'Name': 'thumbnail'})
            expect(name, volume)
        tifffile.imwrite('deep.tif', np.dstack(volume[0, :, 0]), photometric='rgb')
        expect('deep.tif', volume[0, :, :1])
        """);
  }

  @Test
  public void aperioSlideIsWhatOpenSlideDecodes() throws Exception {
    Path slide = RealFiles.find("real/CMU-1-Small-Region.svs");
    Picture picture = read(slide);
    assertEquals(0.499, picture.grid().x().pixelSize(), 0);
    String difference =
        OtherPrograms.python(
            "tifffile openslide",
            """
        import sys, numpy as np, openslide, tifffile
        slide = openslide.OpenSlide(sys.argv[1])
        theirs = np.asarray(slide.read_region((0, 0), 0, slide.dimensions))[..., :3]
        print(abs(theirs.astype(int) - tifffile.imread(sys.argv[2])).max())
        """,
            slide.toString(),
            write(picture, "a.tif").toString());
    assertTrue(difference, Integer.parseInt(difference.trim()) <= 2);
  }

  @Test
  public void libtiffDecodesEveryKindOfResultQuietlyAndAlike() throws Exception {
    List<Picture> pictures = new ArrayList<>();
    for (PixelType type : PixelType.values()) {
      pictures.add(random(type, 3));
    }
    for (int samples = 2; samples <= 4; samples++) {
      pictures.add(read(Fixtures.encode("tiff", Fixtures.noise(samples, 8))));
      pictures.add(read(Fixtures.encode("tiff", Fixtures.noise(samples, 16))));
    }
    pictures.add(read(Fixtures.encode("tiff", Fixtures.noise(BufferedImage.TYPE_BYTE_INDEXED))));
    for (Picture picture : pictures) {
      for (Compression compression :
          List.of(Compression.NONE, Compression.DEFLATE, Compression.LZW, Compression.ZSTD)) {
        Picture back = throughLibtiff(write(scale(picture, "sample scale=1"), compression));
        int last = (int) picture.planes() - 1;
        assertArrayEquals(values(picture, last), values(back, last), 0);
      }
    }
    Picture flat = picture(Images.stack(Images.rgb("c86432")));
    int color =
        (int)
            values(throughLibtiff(write(scale(flat, "replicate factor=37"), Compression.JPEG)), 0)[
                999];
    assertArrayEquals(
        new double[] {200, 100, 50}, new double[] {color >> 16, color >> 8 & 255, color & 255}, 2);
  }

  /** libtiff does not know the two private tags in which ImageJ keeps the Info, labels and LUTs. */
  private Picture throughLibtiff(Path file) throws Exception {
    String report = OtherPrograms.run("tiffinfo", "-D", file.toString());
    assertEquals(
        List.of(),
        report
            .lines()
            .filter(
                line ->
                    line.matches("(?i).*(warning|error).*") && !line.matches(".*tag 5083[89].*"))
            .toList());
    Path copy = temporary.newFile().toPath();
    OtherPrograms.run("tiffcp", "-c", "none", file.toString(), copy.toString());
    return read(copy);
  }
}
