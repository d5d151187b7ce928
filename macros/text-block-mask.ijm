// A mask of the blocks of text on a 300 dpi black and white page.
// Works on the current image; with none open, on a sample.
if (nImages == 0) run("Open Pantograph Sample...", "sample=text");
size = "width=" + getWidth() + " height=" + getHeight();

// Level 1 keeps any ink in a 2x2 block, so five halvings join letters, words and lines.
run("Run Steps...", "steps=[binary-rank levels=1,1,1,1 foreground=black | binary-rank levels=1 foreground=black]");

// Back to the page's size, with black over the text.
run("Scale by Sampling...", size + " title=text-blocks");

print(getTitle() + ": " + getWidth() + " x " + getHeight());
