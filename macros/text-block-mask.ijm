// A mask of the blocks of text on a 300 dpi black and white page.
// Works on the current image; with none open, on a sample.
if (nImages == 0) run("Open Pantograph Sample...", "sample=text");
width = getWidth();
height = getHeight();

// Level 1 keeps any ink in a 2x2 block, so five halvings join letters, words and lines.
run("Run Steps...", "steps=[binary-rank levels=1,1,1,1 foreground=black | binary-rank levels=1 foreground=black]");

// Back over the page, with black on the text. The last blocks reach beyond its edge.
run("Expand by Replication...", "factor=32 title=text-blocks");
makeRectangle(0, 0, width, height);
run("Crop");

print(getTitle() + ": " + getWidth() + " x " + getHeight());
