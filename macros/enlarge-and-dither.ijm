// Enlarges 4 times by linear interpolation, then dithers to black and white.
// Works on the current image; with none open, on a sample.
if (nImages == 0) run("Open Pantograph Sample...", "sample=gray");

run("Scale Linear...", "scale=4");
run("Scale to Binary...", "method=floyd-steinberg");

print(getTitle() + ": " + getWidth() + " x " + getHeight());
