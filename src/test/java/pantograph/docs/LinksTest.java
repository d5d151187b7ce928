package pantograph.docs;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import org.junit.Test;

/** The manual holds together. Links to the web are not followed. */
public class LinksTest {
  @Test
  public void everyLinkReachesAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Page page : Page.all()) {
      for (MatchResult link : page.find("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)")) {
        Path target = page.resolve(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target)
            || (anchor != null && !new Page(target).anchors().contains(anchor))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  public void theReadmeListsEveryPage() throws IOException {
    List<Page> pages = Page.all();
    String readme = pages.get(0).text();
    for (Page page : pages.subList(1, pages.size())) {
      assertTrue(page.toString(), readme.contains("(docs/" + page.path().getFileName() + ") |"));
    }
  }
}
