package pantograph.plugin.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.Prefs;
import org.junit.After;
import org.junit.Test;
import pantograph.io.common.FileKey;

/** What the fields of Scale Folder... start with. */
public class FolderDialogTest {
  private static FolderDialog after(String lastOptions) {
    Prefs.set("pantograph.scale-folder", lastOptions);
    return new FolderDialog(new FolderForecaster());
  }

  @After
  public void forget() {
    Prefs.set("pantograph.scale-folder", null);
  }

  @Test
  public void areaIsPreselectedAndAMacroStillNamesItsSteps() {
    assertEquals("steps=[area scale=0.5] input=[] output=[]", after("").options());
    assertRefused(() -> FolderSettings.request("input=a output=b", null), "needs 'steps='");
  }

  @Test
  public void allButOverwritingIsRemembered() {
    String last =
        "steps=[auto scale=2] input=a output=b format=ome.zarr compress=zstd tile=64 ngff=0.5 level=1 recursive";
    assertEquals(last, after(last + " overwrite").options());
    assertEquals(last + " resume", after(last + " resume").options());
  }

  @Test
  public void whatTheFormatDoesNotTakeIsLeftOut() {
    String start = "steps=area input=a output=b format=ome.zarr";
    assertEquals(start, after(start + " compress=jpeg quality=50").options());
  }

  @Test
  public void everyKeyHasARow() {
    String help = after("").help();
    for (FileKey<?> key : FileKey.of(FileKey.Door.SCALE_FOLDER)) {
      boolean isExisting = key == FileKey.OVERWRITE || key == FileKey.RESUME;
      assertTrue(key.name(), help.contains(isExisting ? "Existing results" : key.help()));
    }
  }
}
