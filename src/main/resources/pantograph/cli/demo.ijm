// What "pantograph demo" runs. The argument is the folder for the pictures.
var folder = getArgument() + File.separator;
print("Writing to " + folder);

run("Open Pantograph Sample...", "sample=photo");
keep("sample.png", "the sample");
run("Scale Linear...", "scale=4");
keep("linear-4x.png", "linear scale=4");
run("Scale to Binary...", "method=floyd-steinberg");
keep("dithered-4x.png", "linear scale=4 | to-binary method=floyd-steinberg");

selectImage("sample.png");
run("Scale by Area...", "scale=0.37 light=srgb");
keep("area-0.37.png", "area scale=0.37 light=srgb");

run("Open Pantograph Sample...", "sample=text");
keep("text.png", "a black and white page");
run("Scale to Gray...", "factor=3");
keep("text-to-gray.png", "to-gray factor=3");

selectImage("text.png");
run("Scale by Sampling...", "factor=3");
keep("text-sampled.png", "sample factor=3, which breaks the letters");

run("Open Pantograph Sample...", "sample=labels");
keep("labels.tif", "a label image");

function keep(name, what) {
    format = "PNG";
    if (endsWith(name, ".tif")) format = "Tiff";
    saveAs(format, folder + name);
    rename(name);
    print("  " + name + ": " + what + " (" + getWidth() + " x " + getHeight() + ")");
}
