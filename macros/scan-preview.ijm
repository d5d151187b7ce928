// A gray 100 dpi preview of a black and white scan, in which small print stays readable.
// A scan that does not state its resolution is taken to have 300 dpi.
// Works on the current image; with none open, on a sample.
if (nImages == 0) run("Open Pantograph Sample...", "sample=text");

run("Scale to Gray...", "dpi=100 assume=300");

print(getTitle() + ": " + getWidth() + " x " + getHeight());
