package pantograph.io.bioformats;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import java.io.IOException;
import java.util.List;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.io.ImageFile;
import pantograph.io.common.Failures;

/** The files that need Bio-Formats, where there is none. */
public class AbsentBioFormatsTest extends BatchFixture {
  @Test
  public void withoutItEachSuchFileFailsWithTheWayToAddIt() throws IOException {
    List<String> names =
        List.of("a.mrc", "b.nii.gz", "c.ICS", "d.nrrd", "e.fake", "f.czi", "g.ome.xml");
    for (String name : names) {
      write("in/" + name, new byte[] {0, 1, 2});
    }
    write("in/h.vsi", new byte[] {'I', 'I', 42, 0, 8, 0, 0, 0});
    write("in/notes.bin", new byte[] {0, 1, 2});
    flat("in/z.png", 7);
    List<String> failures = run(request("area factor=2", path("in"), path("out")));
    assertEquals(names.size() + 1, failures.size());
    failures.forEach(failure -> assertTrue(failure, failure.endsWith(Failures.ADD_BIO_FORMATS)));
    assertEquals(List.of("z.png"), names("out"));
    assertEquals(
        List.of("a", "b", "c", "d", "e", "f", "g"),
        names.stream().map(ImageFile::withoutImageEnding).toList());
    assertEquals(List.of(), run(request("area factor=2", path("in/z.png"), path("result.mrc"))));
    assertEquals(List.of("z.png"), names("result.mrc"));
    assertRefused(
        () -> open(path("in/z.png"), "bioformats=[" + path("in") + "]"),
        "there is no Bio-Formats in");
  }
}
