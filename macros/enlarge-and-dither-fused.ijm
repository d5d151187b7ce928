// The same pixels as enlarge-and-dither.ijm from one command, which never holds
// the enlarged gray image. Works on the current image; with none open, on a sample.
if (nImages == 0) run("Open Pantograph Sample...", "sample=gray");

run("Scale to Binary...", "scale=4 method=floyd-steinberg");

print(getTitle() + ": " + getWidth() + " x " + getHeight());
